import type { DataType } from "../types/data-type";
import type { Value } from "../values/value";
import { vectorOf } from "./builder";
import { takeVector } from "./take";
import type { Vector } from "./vector";

/** The positions in `flags` that hold `wanted`, which is 0 or 1. */
export function rowsWhere(flags: Uint8Array, wanted: 0 | 1 = 1): Int32Array {
  const rows = new Int32Array(flags.length + 1);
  const flip = wanted ^ 1;
  let count = 0;
  // No branch: a filter's outcome is what a CPU predicts worst.
  for (let i = 0; i < flags.length; i++) {
    rows[count] = i;
    count += flags[i] ^ flip;
  }
  return rows.subarray(0, count);
}

/** `start`, `start + 1` and so on, up to `end`. */
export function rowRange(start: number, end: number): Int32Array {
  const rows = new Int32Array(end - start);
  for (let i = 0; i < rows.length; i++) rows[i] = start + i;
  return rows;
}

/** 1 for the rows in which none of `vectors` is null; `null` when that is known to be all. */
export function jointValidity(vectors: readonly Vector[]): Uint8Array | null {
  const masks = vectors.map((vector) => vector.validity).filter((mask) => mask !== null);
  if (masks.length <= 1) return masks[0] ?? null;
  const joint = new Uint8Array(masks[0]);
  for (const mask of masks.slice(1)) for (let i = 0; i < joint.length; i++) joint[i] &= mask[i];
  return joint;
}

/** `value`, `length` times. */
export function repeatValue(type: DataType, value: Value, length: number): Vector {
  return takeVector(vectorOf(type, [value]), new Int32Array(length));
}
