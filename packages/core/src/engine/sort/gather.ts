import { TICK, type Job } from "../../base";
import {
  concatVectors,
  sliceBatch,
  takeVector,
  vectorBytes,
  type Batch,
  type Vector,
} from "../../data";
import type { Task, TaskContext } from "../../plan";
import { radixSort } from "./radix-sort";
import { RecordKeys } from "./records";
import type { Scattered } from "./scatter";

export interface GatherInput {
  readonly operator: string;
  /** In input order. */
  readonly runs: readonly Scattered[];
  /** Piece `i` is the buckets from `cuts[i]` up to `cuts[i + 1]`. */
  readonly cuts: readonly number[];
  readonly width: number;
}

/** Sorts some neighbouring buckets, each small enough for the cache, and copies their rows out. */
export const gatherTask: Task<GatherInput, Batch> = {
  name: "sort gather",
  start: (input, context) => (piece) => {
    const runs = input.runs.map((run) =>
      bucketsOf(run, input.cuts[piece], input.cuts[piece + 1], input.width),
    );
    return gatherRows({ ...input, runs }, context);
  },
};

function bucketsOf(
  { batch, records, offsets }: Scattered,
  first: number,
  end: number,
  width: number,
): Scattered {
  return {
    batch: sliceBatch(batch, offsets[first], offsets[end]),
    records: records.subarray(offsets[first] * width, offsets[end] * width),
    offsets: offsets.slice(first, end + 1).map((offset) => offset - offsets[first]),
  };
}

function* gatherRows({ operator, runs, width }: GatherInput, context: TaskContext): Job<Batch> {
  const buckets = runs[0].offsets.length - 1;
  const [working, result] = [context.account(operator), context.account(operator)];
  const rows = new Int32Array(recordsIn(runs, 0, buckets));
  for (let bucket = 0, at = 0; bucket < buckets; bucket++) {
    const count = recordsIn(runs, bucket, bucket + 1);
    if (count === 0) continue;
    working.set(rows.byteLength + count * 4 * (width + 5));
    const { joined, positions } = bucketOf(runs, bucket, width);
    const order = yield* radixSort(new RecordKeys(joined, width), count);
    for (let i = 0; i < count; i++) rows[at++] = positions[order[i]];
    yield TICK;
  }
  const taken: Vector[] = [];
  for (const column of runs[0].batch.columns.keys()) {
    const parts = runs.map(({ batch }) => batch.columns[column]);
    taken.push(takeVector(concatVectors(parts), rows));
    result.add(vectorBytes(taken[taken.length - 1]));
    yield TICK;
  }
  return { length: rows.length, columns: taken };
}

/** How many records lie in the buckets from `first` up to `end`. */
export function recordsIn(runs: readonly Scattered[], first: number, end: number): number {
  return runs.reduce((sum, { offsets }) => sum + offsets[end] - offsets[first], 0);
}

/** The records of one bucket, and where their rows are once the runs' batches are joined. */
function bucketOf(
  runs: readonly Scattered[],
  bucket: number,
  width: number,
): { joined: Int32Array; positions: Int32Array } {
  const count = recordsIn(runs, bucket, bucket + 1);
  const [joined, positions] = [new Int32Array(count * width), new Int32Array(count)];
  let [at, base] = [0, 0];
  for (const { batch, records, offsets } of runs) {
    const [start, end] = [offsets[bucket], offsets[bucket + 1]];
    joined.set(records.subarray(start * width, end * width), at * width);
    for (let row = start; row < end; row++) positions[at++] = base + row;
    base += batch.length;
  }
  return { joined, positions };
}
