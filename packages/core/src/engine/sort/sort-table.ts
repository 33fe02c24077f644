import { drain, TICK, type Job } from "../../base";
import {
  batchBytes,
  selectLoop,
  takeBatch,
  type Batch,
  type NumberVector,
  type StringVector,
  type Table,
  type Vector,
} from "../../data";
import type { Coordinator } from "../threads/coordinator";
import { gatherTask, recordsIn } from "./gather";
import { bitsOf, orderKeys, type SortColumn } from "./order-key";
import { recordWidth, sortedOrder } from "./records";
import { chooseSplitters, scatterTask, type Scattered } from "./scatter";

export interface SortRequest {
  /** Who answers for the memory. */
  readonly operator: string;
  readonly table: Table;
  /** At least one. */
  readonly keys: readonly SortColumn[];
  /** What to put in order: any vectors as long as the table. */
  readonly columns: readonly Vector[];
  /** If set, rows that agree in this many first keys come out in one batch. */
  readonly wholeKeys?: number;
}

const BATCHES_IN_BUCKET = 4;
const MOST_BUCKET_BITS = 12;

/**
 * A stable sample sort. One round of tasks cuts the rows into ranges of keys, and a second sorts and
 * copies each range, so nothing is left to merge. No batch of the result is empty.
 */
export function* sortTable(request: SortRequest, query: Coordinator): Job<Batch[]> {
  const { operator, table, columns, wholeKeys } = request;
  const { length } = table;
  if (length === 0) return [];
  const { batchRows, morselRows } = query.settings.tuning;
  const threads = query.threadsFor(length);
  const pieceRows = Math.min(morselRows, Math.ceil(length / threads));
  const keys = yield* orderKeys(table, yield* decidingKeys(request));
  const width = recordWidth(keys);
  const [working, result] = [query.account(operator), query.account(operator)];
  working.set(length * width * 4 + batchBytes({ length, columns }));

  if (length <= batchRows) {
    const sorted = takeBatch({ length, columns }, yield* sortedOrder(keys, length));
    result.add(batchBytes(sorted));
    working.set(0);
    return [sorted];
  }

  const bucketBits = Math.ceil(Math.log2(length / (batchRows * BATCHES_IN_BUCKET)));
  const buckets = 2 ** Math.max(0, Math.min(MOST_BUCKET_BITS, bucketBits));
  const wholeBits = wholeKeys === undefined ? Infinity : bitsOf(keys.slice(0, wholeKeys));
  const splitters = chooseSplitters(keys, length, buckets, wholeBits);
  const input = { operator, batch: { length, columns }, pieceRows, keys, splitters };
  const scattered = yield* query.runAll(scatterTask, input, Math.ceil(length / pieceRows), threads);
  const runs = scattered.map((run) => withDictionariesOf(columns, run));
  const cuts = cutBuckets(runs, pieceRows);
  const batches: Batch[] = [];
  const pieces = cuts.length - 1;
  yield* drain(
    query.stream(gatherTask, { operator, runs, cuts, width }, pieces, threads, pieces),
    ({ output }) => {
      result.add(batchBytes(output));
      batches.push(output);
    },
  );
  working.set(0);
  return batches;
}

/** A stable sort need not look at a last key by which the rows are in order already, as in a log. */
function* decidingKeys({ table, keys, wholeKeys = 1 }: SortRequest): Job<readonly SortColumn[]> {
  const { column, ascending } = keys[keys.length - 1];
  const vector = table.columns[column];
  if (keys.length <= wholeKeys || vector.kind !== "number" || vector.validity !== null) return keys;
  const rows = new Int32Array(Math.min(vector.length, CHECKED_ROWS));
  for (let start = 0; start < vector.length - 1; start += CHECKED_ROWS) {
    const count = Math.min(CHECKED_ROWS, vector.length - 1 - start);
    if (listTurns(count, rows, vector.values.subarray(start), ascending ? 1 : -1).length > 0)
      return keys;
    yield TICK;
  }
  return keys.slice(0, -1);
}

const CHECKED_ROWS = 65_536;

const listTurns = selectLoop(
  "values, sign",
  "+(sign * values[i] <= sign * values[(i + 1) | 0]) ^ 1",
  (i, values: NumberVector["values"], sign: number) => !(sign * values[i] <= sign * values[i + 1]),
);

/** Each piece comes back with copies of the dictionaries, all of which would be posted again. */
function withDictionariesOf(originals: readonly Vector[], piece: Scattered): Scattered {
  const columns = piece.batch.columns.map((column, i) =>
    column.kind === "string"
      ? { ...column, dictionary: (originals[i] as StringVector).dictionary }
      : column,
  );
  return { ...piece, batch: { ...piece.batch, columns } };
}

/** Cuts the buckets into ranges of about `rows` rows, none of them empty. */
function cutBuckets(runs: readonly Scattered[], rows: number): number[] {
  const buckets = runs[0].offsets.length - 1;
  const cuts = [0];
  for (let end = 1; end <= buckets; end++) {
    if (recordsIn(runs, cuts[cuts.length - 1], end) >= (end === buckets ? 1 : rows)) cuts.push(end);
  }
  return cuts;
}
