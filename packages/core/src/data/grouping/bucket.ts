import { arrayLoop } from "../codegen/array-loop";
import { allocate } from "../vector/allocate";

/** Rows arranged by bucket, and in their first order within each. */
export interface Buckets {
  /** Bucket `b` is `rows` from `offsets[b]` up to `offsets[b + 1]`. */
  readonly offsets: Int32Array;
  readonly rows: Int32Array;
}

/** A counting sort of the rows by `ids`, each of which is below `count`. */
export function bucketRows(ids: Int32Array, count: number): Buckets {
  const offsets = bucketOffsets(ids, count);
  const rows = new Int32Array(ids.length);
  listRows(ids.length, rows, ids, new Int32Array(offsets));
  return { offsets, rows };
}

/** The same sort, as the place to which each row moves. `places` may be `ids`. */
export function bucketPlaces(
  ids: Int32Array,
  count: number,
  places: Int32Array = new Int32Array(ids.length),
): { readonly offsets: Int32Array; readonly places: Int32Array } {
  const offsets = bucketOffsets(ids, count);
  placeRows(ids.length, places, ids, new Int32Array(offsets));
  return { offsets, places };
}

function bucketOffsets(ids: Int32Array, count: number): Int32Array {
  const offsets = allocate(Int32Array, count + 1);
  countRows(ids.length, offsets.subarray(1), ids);
  for (let bucket = 0; bucket < count; bucket++) offsets[bucket + 1] += offsets[bucket];
  return offsets;
}

const countRows = arrayLoop(
  "counts, ids",
  "counts[ids[i]]++;",
  (i, counts: Int32Array, ids: Int32Array) => counts[ids[i]]++,
);

const listRows = arrayLoop(
  "rows, ids, next",
  "rows[next[ids[i]]++] = i;",
  (i, rows: Int32Array, ids: Int32Array, next: Int32Array) => (rows[next[ids[i]]++] = i),
);

const placeRows = arrayLoop(
  "places, ids, next",
  "places[i] = next[ids[i]]++;",
  (i, places: Int32Array, ids: Int32Array, next: Int32Array) => (places[i] = next[ids[i]]++),
);
