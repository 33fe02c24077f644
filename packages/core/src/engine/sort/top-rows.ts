import { TICK, type Job } from "../../base";
import {
  batchBytes,
  concatBatches,
  createTable,
  postable,
  rowRange,
  takeBatch,
  valueReader,
  type Batch,
  type DataType,
  type Value,
  type Vector,
} from "../../data";
import type { Task, TaskContext } from "../../plan";
import type { Fragment } from "../fragment/fragment";
import { readFragment } from "../fragment/read-fragment";
import { compareDirected } from "./compare-directed";
import { orderKeys, type SortColumn } from "./order-key";
import { radixSort } from "./radix-sort";
import { RecordKeys, recordWidth, writeRecords } from "./records";

export const OPERATOR = "Sort";

export interface TopInput {
  readonly fragment: Fragment;
  readonly keys: readonly SortColumn[];
  /** At least 1. */
  readonly limit: number;
}

/** The first `limit` rows of a fragment once sorted. It holds about twice that many at a time. */
export const topTask: Task<TopInput, Batch> = {
  name: "sort top",
  *run(input, context) {
    const { fragment, keys, limit } = input;
    const types = fragment.output.map(({ type }) => type);
    const memory = context.account(OPERATOR);
    let held: Batch[] = [];
    let rows = 0;
    let contenders = (batch: Batch): Batch => batch;
    for (const batch of readFragment(fragment, context)) {
      const some = contenders(batch);
      if (some.length > 0) held.push(some);
      memory.add(batchBytes(some));
      rows += some.length;
      if (rows >= 2 * limit) {
        const best = yield* firstRows(held, types, input, context);
        [held, rows, contenders] = [[best], limit, aheadOfLast(best, keys)];
        memory.set(batchBytes(best));
      }
      yield TICK;
    }
    return postable(yield* firstRows(held, types, input, context));
  },
};

function* firstRows(
  batches: readonly Batch[],
  types: readonly DataType[],
  { keys: columns, limit }: TopInput,
  context: TaskContext,
): Job<Batch> {
  const all = concatBatches(batches, types);
  const table = createTable(
    {
      length: all.length,
      columns: columns.map(({ column }) => withOwnStrings(all.columns[column])),
    },
    columns.map(({ type }) => type),
  );
  const keys = yield* orderKeys(
    table,
    columns.map((key, column) => ({ ...key, column })),
  );
  const width = recordWidth(keys);
  const memory = context.account(OPERATOR);
  memory.set(batchBytes(all) + all.length * 4 * (width + 4));
  const records = new Int32Array(all.length * width);
  writeRecords(keys, 0, records);
  const order = yield* radixSort(new RecordKeys(records, width), all.length);
  memory.set(0);
  return takeBatch(all, order.subarray(0, Math.min(limit, all.length)));
}

/** Has `createTable` make a dictionary of just these rows, rather than rank a larger one again. */
function withOwnStrings(vector: Vector): Vector {
  if (vector.kind !== "string" || vector.dictionary.size <= vector.length) return vector;
  return { ...vector, dictionary: { ...vector.dictionary, distinct: false } };
}

/** Keeps the rows that sort before the last of `best`. One that ties with it came later, and loses. */
function aheadOfLast(best: Batch, keys: readonly SortColumn[]): (batch: Batch) => Batch {
  const readers = ({ columns }: Batch) => keys.map((k) => valueReader(columns[k.column], k.type));
  const bar = readers(best).map((read) => read(best.length - 1));
  return (batch) => {
    const reads = readers(batch);
    const rows: number[] = [];
    const open = notClearlyAfter(batch.columns[keys[0].column], bar[0], keys[0].ascending);
    for (let i = 0; i < open.length; i++) {
      const row = open[i];
      let order = 0;
      for (let k = 0; order === 0 && k < keys.length; k++) {
        order = compareDirected(reads[k](row), bar[k], keys[k]);
      }
      if (order < 0) rows.push(row);
    }
    return rows.length === batch.length ? batch : takeBatch(batch, Int32Array.from(rows));
  };
}

/** Most rows lose by their first key. For numbers, that takes one comparison. */
function notClearlyAfter(vector: Vector, bar: Value, ascending: boolean): Int32Array {
  if (vector.kind !== "number" || typeof bar !== "number") return rowRange(0, vector.length);
  const { values, validity } = vector;
  const sign = ascending ? 1 : -1;
  const rows: number[] = [];
  for (let row = 0; row < values.length; row++) {
    if (!(sign * values[row] > sign * bar) || validity?.[row] === 0) rows.push(row);
  }
  return Int32Array.from(rows);
}
