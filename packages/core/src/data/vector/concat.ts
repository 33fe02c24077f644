import type { DataType } from "../types/data-type";
import { toInteger, type Integer, type Value } from "../values/value";
import { allocate, allocateLike, viewIn, type TypedArray } from "./allocate";
import { checkListSize, vectorOf } from "./builder";
import { Recoder } from "./recoder";
import { sharedIdentity } from "./shared-memory";
import { sliceVector } from "./slice";
import {
  boxedVector,
  listVector,
  numberVector,
  stringVector,
  structVector,
  wideVector,
  type Batch,
  type BoxedVector,
  type ListVector,
  type NumberVector,
  type StringVector,
  type StructVector,
  type Vector,
  type WideVector,
} from "./vector";

/**
 * Joins one or more vectors of one type end to end. The result may share their memory. With
 * `distinct`, strings that have to be copied get a distinct dictionary even if few of them repeat.
 */
export function concatVectors(parts: readonly Vector[], distinct = false): Vector {
  if (parts.length === 1) return parts[0];
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  const validity = concatValidity(parts, length);
  const [first] = parts;
  switch (first.kind) {
    case "number":
    case "wide":
    case "boxed":
      return concatScalars(parts as Scalars[], length, validity);
    case "string":
      return concatStrings(parts as StringVector[], length, validity, distinct);
    case "list":
      return concatLists(parts as ListVector[], length, validity);
    case "struct": {
      const field = (i: number): Vector[] => parts.map((p) => (p as StructVector).children[i]);
      const children = first.children.map((_, i) => concatVectors(field(i)));
      return structVector(length, children, validity);
    }
  }
}

/** Joins any number of batches whose columns have these `types`. */
export function concatBatches(batches: readonly Batch[], types: readonly DataType[]): Batch {
  const column = (type: DataType, i: number): Vector =>
    batches.length === 0 ? vectorOf(type, []) : concatVectors(batches.map((b) => b.columns[i]));
  return { length: batches.reduce((sum, b) => sum + b.length, 0), columns: types.map(column) };
}

function concatValidity(parts: readonly Vector[], length: number): Uint8Array | null {
  if (parts.every((part) => part.validity === null)) return null;
  const validity = allocate(Uint8Array, length);
  let at = 0;
  for (const part of parts) {
    if (part.validity === null) validity.fill(1, at, at + part.length);
    else validity.set(part.validity, at);
    at += part.length;
  }
  return validity;
}

function concatArrays<T extends TypedArray>(arrays: readonly T[], length: number): T {
  if (areAdjacent(arrays)) return viewIn(arrays[0].buffer, arrays[0], length);
  const joined = allocateLike(arrays[0], length);
  let at = 0;
  for (const array of arrays) {
    joined.set(array as never, at);
    at += array.length;
  }
  return joined;
}

/** Whether they are one stretch of shared memory, as the batches of a column that only passed by. */
function areAdjacent(arrays: readonly TypedArray[]): boolean {
  const memory = sharedIdentity(arrays[0].buffer);
  const follows = (array: TypedArray, before: TypedArray): boolean =>
    array.byteOffset === before.byteOffset + before.byteLength &&
    sharedIdentity(array.buffer) === memory;
  return memory !== undefined && arrays.slice(1).every((a, i) => follows(a, arrays[i]));
}

type Scalars = NumberVector | WideVector | BoxedVector;

/** The result takes the widest form among the parts. */
function concatScalars(parts: Scalars[], length: number, validity: Uint8Array | null): Vector {
  if (parts.every((part) => part.kind === "number")) {
    const arrays = parts.map((part) => part.values);
    return numberVector(concatArrays(arrays, length), validity);
  }
  if (parts.every((part) => part.kind !== "boxed")) {
    const arrays = parts.map((part) =>
      part.kind === "wide" ? part.values : BigInt64Array.from(part.values, (n) => BigInt(n)),
    );
    return wideVector(concatArrays(arrays, length), validity);
  }
  const box = (part: Scalars): readonly Value[] =>
    part.kind === "boxed"
      ? part.values
      : Array.from<Integer, Value>(part.values, (value, row) =>
          part.validity?.[row] === 0 ? null : toInteger(BigInt(value)),
        );
  return boxedVector(parts.flatMap(box), validity);
}

function concatStrings(
  parts: StringVector[],
  length: number,
  validity: Uint8Array | null,
  distinct: boolean,
): Vector {
  const dictionaries = parts.map((part) => part.dictionary);
  const longest = dictionaries.reduce((a, b) => (b.size > a.size ? b : a));
  if (dictionaries.every(({ id, size }) => id === longest.id || size === 0)) {
    const arrays = parts.map((part) => part.codes);
    return stringVector(concatArrays(arrays, length), longest, validity);
  }
  // Whoever made a dictionary distinct saw its strings repeat. Others are not worth looking up.
  return new Recoder(distinct || dictionaries.every((d) => d.distinct)).join(parts, validity);
}

function concatLists(parts: ListVector[], length: number, validity: Uint8Array | null): Vector {
  const children = parts.map((p) => sliceVector(p.child, p.offsets[0], p.offsets[p.length]));
  checkListSize(children.reduce((sum, child) => sum + child.length, 0));
  const offsets = allocate(Int32Array, length + 1);
  let at = 0;
  for (const part of parts) {
    const shift = offsets[at] - part.offsets[0];
    for (let i = 1; i <= part.length; i++) offsets[++at] = part.offsets[i] + shift;
  }
  return listVector(offsets, concatVectors(children), validity);
}
