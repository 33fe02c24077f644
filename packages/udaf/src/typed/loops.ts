// One loop for each aggregator: V8 inlines `reduce` only while the call site has seen no other
// function. Once inlined, the state object of a flat loop is never allocated.
import { canCompile, LoopCache } from "@foldframe/core";
import type { TypedCode } from "./code";
import { SourceWriter, structureKey } from "./source-writer";
import { assemble, type FlatLayout, type Structure } from "./structure";

/** Makes the error for what row `i` threw. */
export type Fail = (i: number, thrown: unknown) => unknown;

/** Looks at a state that the user's code returned, and throws if it is not one. */
export type Check = (state: unknown) => void;

type Columns = readonly ArrayLike<unknown>[];

type ReduceLoop<States> = (
  code: TypedCode,
  state: States,
  slots: Int32Array,
  columns: Columns,
  reject: Check,
  fail: Fail,
) => void;

type MergeLoop = (
  code: TypedCode,
  state: Float64Array,
  slots: Int32Array,
  other: Float64Array,
  from: Int32Array,
  reject: Check,
  fail: Fail,
) => void;

type FinishLoop = (
  code: TypedCode,
  state: Float64Array,
  slots: Int32Array,
  emit: (result: unknown) => void,
  fail: Fail,
) => void;

/** By the user's function, which all instances of a class share. */
const loops = new LoopCache<object>();

/**
 * Reduces flat states. The `careful` loop shows every state to `reject`, which is slow; the other
 * shows only those whose fields have a wrong type.
 */
export function flatReduceLoop(
  code: TypedCode,
  layout: FlatLayout,
  input: Structure,
  columns: Columns,
  careful: boolean,
): ReduceLoop<Float64Array> {
  const variant = `flat ${careful} ${layoutKey(layout)} ${inputKey(input, columns)}`;
  return loops.get(code.reduce, variant, () => {
    const writer = new SourceWriter();
    return writer.loop(
      ["code", "state", "slots", columnNames(columns), "reject", "fail"],
      `const at = slots[i] * ${layout.leaves.length};
      const next = code.reduce(${writer.load(layout, "state", "at")}, ${writer.make(input, cell)});
      ${careful ? "reject(next);" : ""}
      ${writer.store(layout, "next")}`,
    );
  });
}

export function flatMergeLoop(code: TypedCode, layout: FlatLayout, careful: boolean): MergeLoop {
  return loops.get(code.merge, `merge ${careful} ${layoutKey(layout)}`, () => {
    const writer = new SourceWriter();
    const states = [writer.load(layout, "state", "at"), writer.load(layout, "other", "otherAt")];
    return writer.loop(
      ["code", "state", "slots", "other", "from", "reject", "fail"],
      `const at = slots[i] * ${layout.leaves.length}, otherAt = from[i] * ${layout.leaves.length};
      const next = code.merge(${states.join(", ")});
      ${careful ? "reject(next);" : ""}
      ${writer.store(layout, "next")}`,
    );
  });
}

export function flatFinishLoop(code: TypedCode, layout: FlatLayout): FinishLoop {
  return loops.get(code.finish, `finish ${layoutKey(layout)}`, () => {
    const writer = new SourceWriter();
    return writer.loop(
      ["code", "state", "slots", "emit", "fail"],
      `const at = slots[i] * ${layout.leaves.length};
      emit(code.finish(${writer.load(layout, "state", "at")}));`,
    );
  });
}

/** Reduces live states. It shows `reject` each state that is `undefined`; the plain twin, all. */
export function liveReduceLoop(
  code: TypedCode,
  input: Structure,
  columns: Columns,
): ReduceLoop<unknown[]> {
  if (!canCompile()) return plainReduceLoop(input);
  return loops.get(code.reduce, `live ${inputKey(input, columns)}`, () => {
    const writer = new SourceWriter();
    return writer.loop(
      ["code", "state", "slots", columnNames(columns), "reject", "fail"],
      `const slot = slots[i], last = state[slot];
      const next = code.reduce(last, ${writer.make(input, cell)});
      if (next === undefined) reject(next);
      state[slot] = next;`,
    );
  });
}

function plainReduceLoop(input: Structure): ReduceLoop<unknown[]> {
  return (code, state, slots, columns, reject, fail) => {
    slots.forEach((slot, i) => {
      let column = 0;
      try {
        const row = assemble(input, () => columns[column++][i]);
        reject((state[slot] = code.reduce(state[slot], row)));
      } catch (thrown) {
        throw fail(i, thrown);
      }
    });
  };
}

function cell(column: number): string {
  return `c${column}[i]`;
}

function columnNames(columns: Columns): string {
  return `[${columns.map((_, i) => `c${i}`).join(", ")}]`;
}

function inputKey(input: Structure, columns: Columns): string {
  return `${structureKey(input)} ${columns.map((column) => column.constructor.name).join()}`;
}

function layoutKey({ structure, leaves }: FlatLayout): string {
  return `${structureKey(structure)} ${leaves.join()}`;
}
