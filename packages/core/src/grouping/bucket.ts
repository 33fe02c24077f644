import { allocate } from "../vector/allocate";
import { scatterBatch } from "../vector/scatter";
import type { Batch } from "../vector/vector";

/** Rows arranged by bucket, and in their first order within each. */
export interface Buckets {
  /** Bucket `b` is `rows` from `offsets[b]` up to `offsets[b + 1]`. */
  readonly offsets: Int32Array;
  readonly rows: Int32Array;
}

/** A counting sort of the rows by `ids`, each of which is below `count`. */
export function bucketRows(ids: Int32Array, count: number): Buckets {
  const offsets = bucketOffsets(ids, count);
  const next = new Int32Array(offsets);
  const rows = new Int32Array(ids.length);
  for (let row = 0; row < ids.length; row++) rows[next[ids[row]]++] = row;
  return { offsets, rows };
}

/** The same sort, applied to a copy of `batch`. It overwrites `scratch`, which may be `ids`. */
export function bucketBatch(
  batch: Batch,
  ids: Int32Array,
  count: number,
  scratch: Int32Array = new Int32Array(ids.length),
): { readonly batch: Batch; readonly offsets: Int32Array } {
  const offsets = bucketOffsets(ids, count);
  const next = new Int32Array(offsets);
  for (let row = 0; row < ids.length; row++) scratch[row] = next[ids[row]]++;
  return { batch: scatterBatch(batch, scratch), offsets };
}

function bucketOffsets(ids: Int32Array, count: number): Int32Array {
  const offsets = allocate(Int32Array, count + 1);
  for (let row = 0; row < ids.length; row++) offsets[ids[row] + 1]++;
  for (let bucket = 0; bucket < count; bucket++) offsets[bucket + 1] += offsets[bucket];
  return offsets;
}
