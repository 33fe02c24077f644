// Once V8 has inlined the user's function into a flat loop, it never allocates the state's object.
import {
  canCompile,
  rowsPerTurn,
  runSlotLoop,
  type FromJs,
  type SlotBatch,
  type VectorBuilder,
} from "@foldframe/core/data";
import { QUICK_REDUCE, type TypedCode } from "./code";
import { SourceWriter, structureKey } from "./source-writer";
import { assemble, type FlatLayout, type Structure } from "./structure";

/** Looks at a state that the user's code returned, and throws if it is not one. */
export type Check = (state: unknown) => void;

/** Loops belong to the user's functions, which all instances of a class share: so `code` varies. */
type Batch<Extras = unknown> = SlotBatch<{ code: TypedCode; reject: Check } & Extras>;

/**
 * Reduces flat states. The `careful` loop also counts each state's fields, which is slow; the
 * other shows `reject` only the states whose fields have a wrong type.
 */
export function reduceFlat(
  batch: Batch,
  layout: FlatLayout,
  input: Structure,
  careful: boolean,
): void {
  const method = !careful && QUICK_REDUCE in batch.extras.code ? QUICK_REDUCE : "reduce";
  const variant = `reduce ${careful} ${layoutKey(layout)} ${structureKey(input)}`;
  runSlotLoop(batch.extras.code.reduce, variant, batch, (staged) => {
    const writer = new SourceWriter(staged);
    const source = writer.finish(`const at = (slots[i] * ${layout.leaves.length}) | 0;
      const next = code["${method}"](${writer.load(layout, "state", "at")}, ${writer.make(input, cell)});
      ${writer.store(layout, "next", careful)}`);
    const simple = method === "reduce" && !careful;
    return { ...source, unroll: simple ? rowsFor(batch, writer) : 1 };
  });
}

/** The one column holds the slots of `other` to merge from. */
export function mergeFlat(
  batch: Batch<{ other: Float64Array }>,
  layout: FlatLayout,
  careful: boolean,
): void {
  // The loop may work on a copy of `state`, which must then be the source too.
  const source = batch.extras.other === batch.state ? "state" : "other";
  const variant = `merge ${careful} ${source} ${layoutKey(layout)}`;
  runSlotLoop(batch.extras.code.merge, variant, batch, () => {
    const writer = new SourceWriter();
    const width = layout.leaves.length;
    const states = [writer.load(layout, "state", "at"), writer.load(layout, source, "from")];
    return writer.finish(`const at = slots[i] * ${width}, from = c0[i] * ${width};
      const next = code.merge(${states.join(", ")});
      ${writer.store(layout, "next", careful)}`);
  });
}

export function finishFlat(
  batch: SlotBatch<{ code: TypedCode; builder: VectorBuilder; result: FromJs }>,
  layout: FlatLayout,
): void {
  runSlotLoop(batch.extras.code.finish, `finish ${layoutKey(layout)}`, batch, () => {
    const writer = new SourceWriter();
    return writer.finish(`const at = slots[i] * ${layout.leaves.length};
      builder.append(result(code.finish(${writer.load(layout, "state", "at")})));`);
  });
}

/** Reduces live states. It shows `reject` each state that is `undefined`; the plain twin, all. */
export function reduceLive(batch: Batch, input: Structure): void {
  if (!canCompile()) return reducePlainly(batch, input);
  runSlotLoop(batch.extras.code.reduce, `live ${structureKey(input)}`, batch, () => {
    const writer = new SourceWriter();
    const source = writer.finish(`const slot = slots[i], last = state[slot];
      const next = code.reduce(last, ${writer.make(input, cell)});
      if (next === undefined) reject(next);
      if (typeof next !== "object" || next !== last) state[slot] = next;`);
    return { ...source, unroll: rowsFor(batch, writer) };
  });
}

function reducePlainly({ state, slots, columns, extras, fail }: Batch, input: Structure): void {
  const states = state as unknown[];
  slots.forEach((slot, i) => {
    let column = 0;
    try {
      const row = assemble(input, () => columns[column++][i]);
      extras.reject((states[slot] = extras.code.reduce(states[slot], row)));
    } catch (thrown) {
      throw fail!(i, thrown);
    }
  });
}

function rowsFor({ extras }: Batch, writer: SourceWriter): number {
  return rowsPerTurn(extras.code.reduce, !writer.makesInstances);
}

function cell(column: number): string {
  return `c${column}[i]`;
}

function layoutKey({ structure, leaves }: FlatLayout): string {
  return `${structureKey(structure)} ${leaves.join()}`;
}
