import {
  canCompile,
  runSlotLoop,
  type DataType,
  type StructType,
  type Vector,
} from "@foldframe/core/data";
import { inputKey, openCursor, openInput } from "./compiled-cursor";
import type { Cursor } from "./cursor";
import type { MutableAggregationBuffer, Row } from "./row";
import { RowStore, type RowLayout } from "./row-store";

/** A legacy aggregate as the engine calls it: always as methods of this object. */
export interface LegacyCode {
  readonly inputSchema: StructType;
  readonly bufferSchema: StructType;
  readonly dataType: DataType;
  readonly deterministic?: boolean;
  readonly initialize: (buffer: MutableAggregationBuffer) => unknown;
  readonly update: (buffer: MutableAggregationBuffer, input: Row) => unknown;
  readonly merge: (into: MutableAggregationBuffer, from: Row) => unknown;
  readonly evaluate: (buffer: Row) => unknown;
}

/** Makes the error for what row `i` threw. */
type Fail = (i: number, thrown: unknown) => unknown;

/** Calls `update` with buffer `slots[i]` and row `i` of `args`. */
export function updateBuffers(
  code: LegacyCode,
  store: RowStore,
  slots: Int32Array,
  input: RowLayout,
  args: readonly Vector[],
  fail: Fail,
): void {
  const row = openInput(input, args);
  if (!canCompile()) return foldPlainly(code, "update", store, slots, row, (i) => i, fail);
  const extras = { code, store, given: openCursor(store, true), row };
  const batch = { state: store.numbers, slots, columns: [], extras, fail };
  const variant = `update ${store.layout.kinds} ${inputKey(input, args)}`;
  runSlotLoop(code.update, variant, batch, (staged) => {
    const own = staged && new RowStore(store.layout, staged);
    const buffer = own ? "own" : "given";
    return {
      body: `row.at = i;
        ${buffer}.at = (slots[i] * ${store.layout.types.length}) | 0;
        code.update(${buffer}, row);`,
      bindings: { own: own && openCursor(own, true) },
      enter({ store }) {
        if (own) [own.layout, own.boxes] = [store.layout, store.boxes];
      },
    };
  });
}

/** Calls `merge` with buffer `into[i]` of `store` and buffer `from[i]` of `other`. */
export function mergeBuffers(
  code: LegacyCode,
  store: RowStore,
  into: Int32Array,
  other: RowStore,
  from: Int32Array,
  fail: Fail,
): void {
  const [row, width] = [openCursor(other, false), store.layout.types.length];
  if (!canCompile())
    return foldPlainly(code, "merge", store, into, row, (i) => from[i] * width, fail);
  const extras = { code, buffer: openCursor(store, true), row };
  // The cursors reach the buffers by themselves, so the loop is given no state to copy.
  const batch = { state: [], slots: into, columns: [from], extras, fail };
  runSlotLoop(code.merge, `merge ${width}`, batch, () => ({
    body: `buffer.at = slots[i] * ${width}; row.at = c0[i] * ${width}; code.merge(buffer, row);`,
    bindings: {},
  }));
}

function foldPlainly(
  code: LegacyCode,
  method: "update" | "merge",
  store: RowStore,
  slots: Int32Array,
  row: Cursor,
  rowAt: (i: number) => number,
  fail: Fail,
): void {
  const buffer = openCursor(store, true);
  slots.forEach((slot, i) => {
    [buffer.at, row.at] = [slot * buffer.length, rowAt(i)];
    try {
      code[method](buffer, row);
    } catch (thrown) {
      throw fail(i, thrown);
    }
  });
}
