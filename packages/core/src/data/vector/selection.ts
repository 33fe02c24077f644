import { selectLoop } from "../codegen/array-loop";
import type { DataType } from "../types/data-type";
import type { Value } from "../values/value";
import { vectorOf } from "./builder";
import type { Scratch } from "./scratch";
import { gather, takeVector } from "./take";
import type { Batch, Vector } from "./vector";

/** Some rows of a batch, which have not been copied out of it. */
export interface Selection {
  readonly batch: Batch;
  /** Ascending positions in the batch, or `null` for all its rows. */
  readonly rows: Int32Array | null;
  readonly length: number;
}

export function selectAll(batch: Batch): Selection {
  return { batch, rows: null, length: batch.length };
}

/** `rows` are ascending positions in `batch`. */
export function selectRows(batch: Batch, rows: Int32Array): Selection {
  return { batch, rows: rows.length === batch.length ? null : rows, length: rows.length };
}

/** The selected rows at the ascending `places` among them. */
export function narrowSelection(
  selection: Selection,
  places: Int32Array,
  scratch?: Scratch,
): Selection {
  const { batch, rows, length } = selection;
  if (places.length === length) return selection;
  if (rows === null) return selectRows(batch, places);
  const narrowed = scratch?.array(Int32Array, places.length, 1) ?? new Int32Array(places.length);
  return selectRows(batch, gather(rows, places, narrowed));
}

/** The selected rows of a column of the batch, side by side. */
export function selectedRows({ rows }: Selection, column: Vector, scratch?: Scratch): Vector {
  return rows === null ? column : takeVector(column, rows, scratch);
}

const listEqual = selectLoop(
  "flags, wanted",
  "+(flags[i] === wanted)",
  (i, flags: Uint8Array, wanted: number) => flags[i] === wanted,
);

/** The positions in `flags` that hold `wanted`. */
export function rowsWhere(flags: Uint8Array, wanted = 1, scratch?: Scratch): Int32Array {
  const rows = scratch?.array(Int32Array, flags.length) ?? new Int32Array(flags.length);
  return listEqual(flags.length, rows, flags, wanted);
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
