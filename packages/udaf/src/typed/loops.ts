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

/** Reduces flat states. It shows `reject` each one that does not fit. */
export function reduceFlat(batch: Batch, layout: FlatLayout, input: Structure): void {
  const quick = Reflect.get(batch.extras.code, QUICK_REDUCE) as TypedCode["reduce"] | undefined;
  const variant = `reduce ${layoutKey(layout)} ${structureKey(input)}`;
  // V8 cannot do without an array that is read in a loop, and to fill an old one is quicker than to make one.
  const lists = longTuples(layout.structure).map(({ length }) => Array.from({ length }, () => 0.5));
  runSlotLoop(
    batch.extras.code.reduce,
    variant,
    { ...batch, extras: { ...batch.extras, lists } },
    (staged) => {
      const writer = new SourceWriter(staged);
      const source = writer.finish(`const at = (slots[i] * ${layout.leaves.length}) | 0;
      const next = ${quick ? writer.bind(quick) : "code.reduce"}(${writer.load(layout, "state", "at", isLong)}, ${writer.make(input, cell)});
      ${writer.store(layout, "next")}`);
      return { ...source, unroll: quick ? 1 : rowsFor(batch, writer) };
    },
  );
}

/** The one column holds the slots of `other` to merge from. */
export function mergeFlat(batch: Batch<{ other: Float64Array }>, layout: FlatLayout): void {
  // The loop may work on a copy of `state`, which must then be the source too.
  const source = batch.extras.other === batch.state ? "state" : "other";
  const variant = `merge ${source} ${layoutKey(layout)}`;
  runSlotLoop(batch.extras.code.merge, variant, batch, () => {
    const writer = new SourceWriter();
    const width = layout.leaves.length;
    const states = [writer.load(layout, "state", "at"), writer.load(layout, source, "from")];
    return writer.finish(`const at = slots[i] * ${width}, from = c0[i] * ${width};
      const next = code.merge(${states.join(", ")});
      ${writer.store(layout, "next")}`);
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

/**
 * Reduces live states. It shows `reject` each one that is `undefined`, or does not fit a `declared`
 * layout; the plain twin shows it all.
 */
export function reduceLive(batch: Batch, input: Structure, declared: FlatLayout | undefined): void {
  if (!canCompile()) return reducePlainly(batch, input);
  const variant = `live ${structureKey(input)} ${declared && layoutKey(declared)}`;
  runSlotLoop(batch.extras.code.reduce, variant, batch, () => {
    const writer = new SourceWriter();
    const source = writer.finish(`const slot = slots[i], last = state[slot];
      const next = code.reduce(last, ${writer.make(input, cell)});
      ${declared ? writer.check(declared, "next")[0] : "if (next === undefined) reject(next);"}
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

function isLong(structure: Structure): boolean {
  return structure.kind === "tuple" && structure.parts.length > 2;
}

/** The parts of each, in the order in which a state is made. */
function longTuples(structure: Structure): (readonly Structure[])[] {
  if (structure.kind === "leaf") return [];
  return [...structure.parts.flatMap(longTuples), ...(isLong(structure) ? [structure.parts] : [])];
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
