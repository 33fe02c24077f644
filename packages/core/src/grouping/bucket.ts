import { allocate } from "../vector/allocate";

/** Rows arranged by bucket, and in their first order within each. */
export interface Buckets {
  /** Bucket `b` is `rows` from `offsets[b]` up to `offsets[b + 1]`. */
  readonly offsets: Int32Array;
  readonly rows: Int32Array;
}

/** A counting sort of the rows by `ids`, each of which is below `count`. */
export function bucketRows(ids: Int32Array, count: number): Buckets {
  const offsets = allocate(Int32Array, count + 1);
  for (let row = 0; row < ids.length; row++) offsets[ids[row] + 1]++;
  for (let bucket = 0; bucket < count; bucket++) offsets[bucket + 1] += offsets[bucket];
  const next = new Int32Array(offsets);
  const rows = new Int32Array(ids.length);
  for (let row = 0; row < ids.length; row++) rows[next[ids[row]]++] = row;
  return { offsets, rows };
}
