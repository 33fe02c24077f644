import { arrayLoop } from "../codegen/array-loop";
import { allocate, allocateLike, classOf, type TypedArray } from "./allocate";
import { checkListSize } from "./builder";
import type { Scratch } from "./scratch";
import {
  boxedVector,
  listVector,
  numberVector,
  stringVector,
  structVector,
  wideVector,
  type Batch,
  type ListVector,
  type Vector,
} from "./vector";

/** A copy of the given rows, in that order. Strings keep their dictionary. */
export function takeVector(vector: Vector, rows: Int32Array, scratch?: Scratch): Vector {
  return take(vector, rows, null, scratch);
}

/** Like `takeVector`, except that row −1 gives a null. */
export function takeOrNull(vector: Vector, rows: Int32Array, scratch?: Scratch): Vector {
  if (!rows.includes(-1)) return take(vector, rows, null, scratch);
  const present = allocate(Uint8Array, rows.length);
  for (let i = 0; i < rows.length; i++) present[i] = rows[i] < 0 ? 0 : 1;
  return take(vector, rows, present);
}

export function takeBatch(batch: Batch, rows: Int32Array): Batch {
  return { length: rows.length, columns: batch.columns.map((c) => takeVector(c, rows)) };
}

function take(
  vector: Vector,
  rows: Int32Array,
  present: Uint8Array | null,
  scratch?: Scratch,
): Vector {
  const pick = <T extends TypedArray>(values: T, slot = 0): T =>
    scratch
      ? gather(values, rows, scratch.array(classOf(values), rows.length, slot))
      : takeArray(values, rows);
  const validity = vector.validity === null ? present : pick(vector.validity, 1);
  switch (vector.kind) {
    case "number":
      return numberVector(pick(vector.values), validity);
    case "wide":
      return wideVector(pick(vector.values), validity);
    case "boxed": {
      const values = Array.from(rows, (row) => (row < 0 ? null : vector.values[row]));
      return boxedVector(values, validity);
    }
    case "string":
      return stringVector(pick(vector.codes), vector.dictionary, validity);
    case "list":
      return takeLists(vector, rows, validity);
    case "struct": {
      const children = vector.children.map((child) => take(child, rows, present));
      return structVector(rows.length, children, validity);
    }
  }
}

const takeLoop = arrayLoop(
  "taken, values, rows",
  "if (rows[i] >= 0) taken[i] = values[rows[i]];",
  (i, taken: TypedArray, values: TypedArray, rows: Int32Array) => {
    if (rows[i] >= 0) taken[i] = values[rows[i]];
  },
);

const gatherLoop = arrayLoop(
  "taken, values, rows",
  "taken[i] = values[rows[i]];",
  (i, taken: TypedArray, values: TypedArray, rows: Int32Array) => (taken[i] = values[rows[i]]),
);

/** Fills `taken` with the given rows, none of which is −1. */
export function gather<T extends TypedArray>(values: T, rows: Int32Array, taken: T): T {
  gatherLoop(rows.length, taken, values, rows);
  return taken;
}

/** Row −1 gives 0. */
export function takeArray<T extends TypedArray>(values: T, rows: Int32Array): T {
  const taken = allocateLike(values, rows.length);
  takeLoop(rows.length, taken, values, rows);
  return taken;
}

function takeLists(lists: ListVector, rows: Int32Array, validity: Uint8Array | null): ListVector {
  const source = lists.offsets;
  const offsets = allocate(Int32Array, rows.length + 1);
  let total = 0;
  for (let i = 0; i < rows.length; i++) {
    if (rows[i] >= 0) total += source[rows[i] + 1] - source[rows[i]];
    offsets[i + 1] = total;
  }
  checkListSize(total);
  const elements = new Int32Array(total);
  for (let i = 0; i < rows.length; i++) {
    for (let at = offsets[i]; at < offsets[i + 1]; at++) {
      elements[at] = source[rows[i]] + at - offsets[i];
    }
  }
  return listVector(offsets, takeVector(lists.child, elements), validity);
}
