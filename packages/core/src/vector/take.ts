import { isFloat64Array, isInt32Array } from "node:util/types";
import { allocate } from "./allocate";
import { checkListSize } from "./builder";
import {
  boxedVector,
  listVector,
  numberVector,
  stringVector,
  structVector,
  wideVector,
  type Batch,
  type ListVector,
  type NumberVector,
  type Vector,
} from "./vector";

/** A copy of the given rows, in that order. Strings keep their dictionary. */
export function takeVector(vector: Vector, rows: Int32Array): Vector {
  return take(vector, rows, null);
}

/** Like `takeVector`, except that row −1 gives a null. */
export function takeOrNull(vector: Vector, rows: Int32Array): Vector {
  if (!rows.includes(-1)) return take(vector, rows, null);
  const present = allocate(Uint8Array, rows.length);
  for (let i = 0; i < rows.length; i++) present[i] = rows[i] < 0 ? 0 : 1;
  return take(vector, rows, present);
}

export function takeBatch(batch: Batch, rows: Int32Array): Batch {
  return { length: rows.length, columns: batch.columns.map((c) => takeVector(c, rows)) };
}

function take(vector: Vector, rows: Int32Array, present: Uint8Array | null): Vector {
  const validity = vector.validity === null ? present : takeBytes(vector.validity, rows);
  switch (vector.kind) {
    case "number":
      return numberVector(takeNumbers(vector.values, rows), validity);
    case "wide":
      return wideVector(takeWide(vector.values, rows), validity);
    case "boxed": {
      const values = Array.from(rows, (row) => (row < 0 ? null : vector.values[row]));
      return boxedVector(values, validity);
    }
    case "string":
      return stringVector(takeInts(vector.codes, rows), vector.dictionary, validity);
    case "list":
      return takeLists(vector, rows, validity);
    case "struct": {
      const children = vector.children.map((child) => take(child, rows, present));
      return structVector(rows.length, children, validity);
    }
  }
}

function takeNumbers(values: NumberVector["values"], rows: Int32Array): NumberVector["values"] {
  if (isFloat64Array(values)) return takeDoubles(values, rows);
  return isInt32Array(values) ? takeInts(values, rows) : takeBytes(values, rows);
}

// One loop for each class of array: V8 slows a loop down once it has seen several.

function takeBytes(values: Uint8Array, rows: Int32Array): Uint8Array {
  const taken = allocate(Uint8Array, rows.length);
  for (let i = 0; i < rows.length; i++) if (rows[i] >= 0) taken[i] = values[rows[i]];
  return taken;
}

export function takeInts(values: Int32Array, rows: Int32Array): Int32Array {
  const taken = allocate(Int32Array, rows.length);
  for (let i = 0; i < rows.length; i++) if (rows[i] >= 0) taken[i] = values[rows[i]];
  return taken;
}

function takeDoubles(values: Float64Array, rows: Int32Array): Float64Array {
  const taken = allocate(Float64Array, rows.length);
  for (let i = 0; i < rows.length; i++) if (rows[i] >= 0) taken[i] = values[rows[i]];
  return taken;
}

function takeWide(values: BigInt64Array, rows: Int32Array): BigInt64Array {
  const taken = allocate(BigInt64Array, rows.length);
  for (let i = 0; i < rows.length; i++) if (rows[i] >= 0) taken[i] = values[rows[i]];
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
