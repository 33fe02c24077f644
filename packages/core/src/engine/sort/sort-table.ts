import { drain, type Job } from "../../base";
import {
  batchBytes,
  sliceBatch,
  sliceVector,
  type Batch,
  type StringVector,
  type Table,
  type Vector,
} from "../../data";
import type { Coordinator } from "../threads/coordinator";
import { gatherTask, recordsIn, type GatherInput } from "./gather";
import { bitsOf, orderKeys, type SortColumn } from "./order-key";
import { recordWidth } from "./records";
import { chooseSplitters, scatterTask, type Scattered, type ScatterInput } from "./scatter";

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
  const taskRows = Math.min(morselRows, Math.ceil(length / threads));
  const keys = yield* orderKeys(table, request.keys);
  const width = recordWidth(keys);
  const [working, result] = [query.account(operator), query.account(operator)];
  working.set(length * width * 4 + batchBytes({ length, columns }));

  const bucketBits = Math.ceil(Math.log2(length / (batchRows * BATCHES_IN_BUCKET)));
  const buckets = 2 ** Math.max(0, Math.min(MOST_BUCKET_BITS, bucketBits));
  const wholeBits = wholeKeys === undefined ? Infinity : bitsOf(keys.slice(0, wholeKeys));
  const splitters = chooseSplitters(keys, length, buckets, wholeBits);
  const runs: ScatterInput[] = [];
  for (let firstRow = 0; firstRow < length; firstRow += taskRows) {
    const end = Math.min(length, firstRow + taskRows);
    const some = keys.map((key) => ({ ...key, vector: sliceVector(key.vector, firstRow, end) }));
    const batch = sliceBatch({ length, columns }, firstRow, end);
    runs.push({ operator, batch, keys: some, splitters });
  }
  const scattered = yield* query.runAll(scatterTask, runs, threads);
  const pieces = scattered.map((piece) => withDictionariesOf(columns, piece));

  const ranges = [...bucketRanges(pieces, width, taskRows)];
  const inputs = ranges.map((range): GatherInput => ({ operator, pieces: range, width }));
  const batches: Batch[] = [];
  yield* drain(query.stream(gatherTask, inputs, threads), ({ output }) => {
    result.add(batchBytes(output));
    batches.push(output);
  });
  working.set(0);
  return batches;
}

/** Each piece comes back with copies of the dictionaries, all of which would be posted again. */
function withDictionariesOf(originals: readonly Vector[], piece: Scattered): Scattered {
  const columns = piece.batch.columns.map((column, i) =>
    column.kind === "string"
      ? { ...column, dictionary: (originals[i] as StringVector).dictionary }
      : column,
  );
  return { ...piece, batch: { ...piece.batch, columns } };
}

/** The pieces, narrowed to one run of buckets after another, each of about `rows` rows. */
function* bucketRanges(
  pieces: readonly Scattered[],
  width: number,
  rows: number,
): Iterable<Scattered[]> {
  const buckets = pieces[0].offsets.length - 1;
  for (let first = 0, end = 1; end <= buckets; end++) {
    if (recordsIn(pieces, first, end) < (end === buckets ? 1 : rows)) continue;
    yield pieces.map(({ batch, records, offsets }) => ({
      batch: sliceBatch(batch, offsets[first], offsets[end]),
      records: records.subarray(offsets[first] * width, offsets[end] * width),
      offsets: offsets.slice(first, end + 1).map((offset) => offset - offsets[first]),
    }));
    first = end;
  }
}
