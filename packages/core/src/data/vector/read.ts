import type { DataType } from "../types/data-type";
import { toInteger, type Value } from "../values/value";
import { entryReader } from "./dictionary";
import { childTypeOf, type ListVector, type NumberVector, type Vector } from "./vector";

export type ValueReader = (row: number) => Value;

/** Reads cells one by one. Dispatches on the type here, so make it once, outside the loop. */
export function valueReader(vector: Vector, type: DataType): ValueReader {
  const read = presentReader(vector, type);
  const { validity } = vector;
  return validity === null ? read : (row) => (validity[row] === 0 ? null : read(row));
}

/** Every cell of `vector`, in a new array. */
export function valuesOf(vector: Vector, type: DataType): Value[] {
  return readRange(valueReader(vector, type), 0, vector.length);
}

function presentReader(vector: Vector, type: DataType): ValueReader {
  switch (vector.kind) {
    case "number": {
      const { values } = vector;
      return type.kind === "boolean" ? (row) => values[row] !== 0 : (row) => values[row];
    }
    case "wide":
      return (row) => toInteger(vector.values[row]);
    case "boxed":
      return (row) => vector.values[row];
    case "string": {
      const entry = entryReader(vector.dictionary);
      return (row) => entry(vector.codes[row]);
    }
    case "list":
      return listReader(vector, type);
    case "struct": {
      const { fields } = type as DataType & { kind: "struct" };
      const readers = vector.children.map((child, i) => valueReader(child, fields[i].dataType));
      return (row) => readers.map((read) => read(row));
    }
  }
}

function listReader({ offsets, child }: ListVector, type: DataType): ValueReader {
  if (type.kind !== "array" && type.kind !== "map") {
    const bytes = (child as NumberVector).values as Uint8Array;
    return (row) => bytes.subarray(offsets[row], offsets[row + 1]);
  }
  const read = valueReader(child, childTypeOf(type));
  return (row) => readRange(read, offsets[row], offsets[row + 1]);
}

function readRange(read: ValueReader, start: number, end: number): Value[] {
  const values: Value[] = [];
  for (let row = start; row < end; row++) values.push(read(row));
  return values;
}
