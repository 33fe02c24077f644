import type { Task } from "../../threads/task";
import { vectorBytes } from "../../vector/byte-size";
import { takeVector } from "../../vector/take";
import type { Batch, Vector } from "../../vector/vector";
import { TICK } from "../job";
import { radixSort } from "./radix-sort";
import { RecordKeys } from "./records";
import type { Scattered } from "./scatter";

export interface GatherInput {
  readonly operator: string;
  /** In input order. Their offsets are those of this task's buckets alone. */
  readonly pieces: readonly Scattered[];
  readonly width: number;
  readonly columns: readonly Vector[];
}

/** Sorts some neighbouring buckets, each small enough for the cache, and copies their rows out. */
export const gatherTask: Task<GatherInput, Batch> = {
  name: "sort gather",
  *run({ operator, pieces, width, columns }, context) {
    const buckets = pieces[0].offsets.length - 1;
    const [working, result] = [context.account(operator), context.account(operator)];
    const rows = new Int32Array(recordsIn(pieces, 0, buckets));
    for (let bucket = 0, at = 0; bucket < buckets; bucket++) {
      const count = recordsIn(pieces, bucket, bucket + 1);
      if (count === 0) continue;
      working.set(rows.byteLength + count * 4 * (width + 4));
      const keys = new RecordKeys(recordsOf(pieces, bucket, count, width), width);
      keys.writeRows(yield* radixSort(keys, count), rows, at);
      at += count;
      yield TICK;
    }
    const taken: Vector[] = [];
    for (const column of columns) {
      taken.push(takeVector(column, rows));
      result.add(vectorBytes(taken[taken.length - 1]));
      yield TICK;
    }
    return { length: rows.length, columns: taken };
  },
};

/** How many records lie in the buckets from `first` up to `end`. */
export function recordsIn(pieces: readonly Scattered[], first: number, end: number): number {
  return pieces.reduce((sum, { offsets }) => sum + offsets[end] - offsets[first], 0);
}

function recordsOf(
  pieces: readonly Scattered[],
  bucket: number,
  count: number,
  width: number,
): Int32Array {
  const joined = new Int32Array(count * width);
  let at = 0;
  for (const { records, offsets } of pieces) {
    const run = records.subarray(offsets[bucket] * width, offsets[bucket + 1] * width);
    joined.set(run, at);
    at += run.length;
  }
  return joined;
}
