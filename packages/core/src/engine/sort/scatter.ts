import { TICK, type Job } from "../../base";
import {
  allocate,
  batchBytes,
  bucketPlaces,
  scatterer,
  sliceBatch,
  sliceVector,
  takeVector,
  type Batch,
  type Vector,
} from "../../data";
import type { Task, TaskContext } from "../../plan";
import type { OrderKey } from "./order-key";
import { recordWidth, writeRecords } from "./records";

/** Some rows and their records, by bucket: bucket `b` is from `offsets[b]` up to `offsets[b + 1]`. */
export interface Scattered {
  readonly batch: Batch;
  readonly records: Int32Array;
  readonly offsets: Int32Array;
}

export interface ScatterInput {
  readonly operator: string;
  readonly batch: Batch;
  /** A piece is this many rows. */
  readonly pieceRows: number;
  readonly keys: readonly OrderKey[];
  /** One fewer than a power of two. A record's bucket is the count of those below its first word. */
  readonly splitters: Int32Array;
}

const SAMPLES_PER_BUCKET = 16;

/**
 * Splitters that cut `length` rows into `buckets` ranges of about one size, and never part rows that
 * agree in the first `wholeBits` bits of their keys.
 */
export function chooseSplitters(
  keys: readonly OrderKey[],
  length: number,
  buckets: number,
  wholeBits: number,
): Int32Array {
  if (buckets === 1) return new Int32Array(0);
  // Steps of the golden ratio do not fall in with any period of the data.
  const rows = Int32Array.from(
    { length: buckets * SAMPLES_PER_BUCKET },
    (_, i) => ((i * 0.618033988749895) % 1) * length,
  );
  const sample = keys.map((key) => ({ ...key, vector: takeVector(key.vector, rows) }));
  const width = recordWidth(keys);
  const records = new Int32Array(rows.length * width);
  writeRecords(sample, 0, records);
  const firstWords = rows.map((_, i) => records[i * width]).sort();
  return Int32Array.from({ length: buckets - 1 }, (_, i) => {
    const word = firstWords[(i + 1) * SAMPLES_PER_BUCKET];
    return wholeBits === 0 ? 2 ** 31 - 1 : wholeBits < 32 ? word | (-1 >>> wholeBits) : word;
  });
}

/**
 * Arranges a run of rows by bucket, without reordering any within. Moving the columns twice, within
 * the cache each time, is much faster than once at random over the whole table.
 */
export const scatterTask: Task<ScatterInput, Scattered> = {
  name: "sort scatter",
  start: (input, context) => (piece) => {
    const first = piece * input.pieceRows;
    const end = Math.min(input.batch.length, first + input.pieceRows);
    const keys = input.keys.map((key) => ({ ...key, vector: sliceVector(key.vector, first, end) }));
    return scatterRows({ ...input, batch: sliceBatch(input.batch, first, end), keys }, context);
  },
};

function* scatterRows(
  { operator, batch, keys, splitters }: ScatterInput,
  context: TaskContext,
): Job<Scattered> {
  const { batchRows } = context.settings.tuning;
  const [{ length }, width] = [batch, recordWidth(keys)];
  context.account(operator).set(length * (8 * width + 8) + batchBytes(batch));
  const plain = new Int32Array(length * width);
  const buckets = new Int32Array(length);
  for (let start = 0; start < length; start += batchRows) {
    const end = Math.min(length, start + batchRows);
    const some = plain.subarray(start * width, end * width);
    writeRecords(keys, start, some);
    findBuckets(some, width, splitters, buckets.subarray(start, end));
    yield TICK;
  }
  const { offsets, places } = bucketPlaces(buckets, splitters.length + 1, buckets);
  const move = scatterer(places);
  const columns: Vector[] = [];
  for (const column of batch.columns) {
    yield TICK;
    columns.push(move(column));
  }
  const records = arranged(plain, width, places);
  return { batch: { length, columns }, records, offsets };
}

function findBuckets(
  records: Int32Array,
  width: number,
  splitters: Int32Array,
  buckets: Int32Array,
): void {
  const half = (splitters.length + 1) >> 1;
  for (let i = 0; i < buckets.length; i++) {
    const word = records[i * width];
    let bucket = 0;
    // No branch: each comparison is a coin toss.
    for (let step = half; step > 0; step >>= 1) {
      bucket += step & -+(splitters[bucket + step - 1] < word);
    }
    buckets[i] = bucket;
  }
}

function arranged(plain: Int32Array, width: number, places: Int32Array): Int32Array {
  const records = allocate(Int32Array, plain.length);
  for (let i = 0; i < places.length; i++) {
    const to = places[i] * width;
    for (let k = 0; k < width; k++) records[to + k] = plain[i * width + k];
  }
  return records;
}
