import type { Task } from "../../threads/task";
import { allocate } from "../../vector/allocate";
import { takeVector } from "../../vector/take";
import { TICK } from "../job";
import type { OrderKey } from "./order-key";
import { recordWidth, writeRecords } from "./records";

/** The records of some rows, by bucket: bucket `b` is from `offsets[b]` up to `offsets[b + 1]`. */
export interface Scattered {
  readonly records: Int32Array;
  readonly offsets: Int32Array;
}

export interface ScatterInput {
  readonly operator: string;
  /** Their vectors hold just this task's rows. */
  readonly keys: readonly OrderKey[];
  readonly firstRow: number;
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
  writeRecords(sample, 0, 0, records);
  const firstWords = rows.map((_, i) => records[i * width]).sort();
  return Int32Array.from({ length: buckets - 1 }, (_, i) => {
    const word = firstWords[(i + 1) * SAMPLES_PER_BUCKET];
    return wholeBits === 0 ? 2 ** 31 - 1 : wholeBits < 32 ? word | (-1 >>> wholeBits) : word;
  });
}

/** Makes the records of a run of rows, and arranges them by bucket without reordering any within. */
export const scatterTask: Task<ScatterInput, Scattered> = {
  name: "sort scatter",
  *run({ operator, keys, firstRow, splitters }, context) {
    const { batchRows } = context.settings.tuning;
    const [{ length }, width] = [keys[0].vector, recordWidth(keys)];
    context.account(operator).set(length * (8 * width + 4));
    const plain = new Int32Array(length * width);
    const buckets = new Int32Array(length);
    const offsets = new Int32Array(splitters.length + 2);
    for (let start = 0; start < length; start += batchRows) {
      const end = Math.min(length, start + batchRows);
      const some = plain.subarray(start * width, end * width);
      writeRecords(keys, start, firstRow + start, some);
      findBuckets(some, width, splitters, buckets.subarray(start, end), offsets);
      yield TICK;
    }
    for (let b = 1; b < offsets.length; b++) offsets[b] += offsets[b - 1];
    return { records: arranged(plain, width, buckets, offsets.slice()), offsets };
  },
};

function findBuckets(
  records: Int32Array,
  width: number,
  splitters: Int32Array,
  buckets: Int32Array,
  counts: Int32Array,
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
    counts[bucket + 1]++;
  }
}

function arranged(plain: Int32Array, width: number, buckets: Int32Array, next: Int32Array) {
  const records = allocate(Int32Array, plain.length);
  for (let i = 0; i < buckets.length; i++) {
    const to = next[buckets[i]]++ * width;
    for (let k = 0; k < width; k++) records[to + k] = plain[i * width + k];
  }
  return records;
}
