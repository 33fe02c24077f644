import {
  canCompile,
  LOOP_ROWS,
  runSlotLoop,
  sliceVector,
  type DataType,
  type StructType,
  type Vector,
} from "@foldframe/core";
import { openCursor } from "./compiled-cursor";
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
  if (!canCompile()) {
    return foldPlainly(code, "update", store, slots, RowStore.of(input, args), undefined, fail);
  }
  const extras = { code, store, given: openCursor(store, true), input, args };
  const batch = { state: store.numbers, slots, columns: [], extras, fail };
  runSlotLoop(code.update, `update ${kindsOf(store.layout)} ${kindsOf(input)}`, batch, (staged) => {
    const own = staged && new RowStore(store.layout, staged);
    const rows = new RowStore(input, new Float64Array(args.length * LOOP_ROWS), LOOP_ROWS);
    const buffer = own ? "own" : "given";
    return {
      body: `${buffer}.at = slots[i] * ${store.layout.types.length};
        row.at = i;
        code.update(${buffer}, row);`,
      bindings: { own: own && openCursor(own, true), row: openCursor(rows, false) },
      enter({ store, input, args }, start, end) {
        if (own) [own.layout, own.boxes] = [store.layout, store.boxes];
        rows.layout = input;
        rows.load(args.map((arg) => sliceVector(arg, start, end)));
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
  if (!canCompile()) return foldPlainly(code, "merge", store, into, other, from, fail);
  const extras = { code, buffer: openCursor(store, true), row: openCursor(other, false) };
  const width = store.layout.types.length;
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
  other: RowStore,
  rows: Int32Array | undefined,
  fail: Fail,
): void {
  const [buffer, row] = [openCursor(store, true), openCursor(other, false)];
  slots.forEach((slot, i) => {
    [buffer.at, row.at] = [slot * buffer.length, (rows?.[i] ?? i) * row.length];
    try {
      code[method](buffer, row);
    } catch (thrown) {
      throw fail(i, thrown);
    }
  });
}

function kindsOf({ types }: RowLayout): string {
  return types.map(({ kind }) => kind).join();
}
