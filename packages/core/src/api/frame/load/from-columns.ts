import { isBigInt64Array, isTypedArray } from "node:util/types";
import { FoldframeError } from "../../../base";
import {
  allocate,
  ByteType,
  DoubleType,
  FloatType,
  IntegerType,
  isRecord,
  LongType,
  numberVector,
  ShortType,
  wideVector,
  type DataType,
  type Vector,
} from "../../../data";
import type { LoadedColumn } from "../../../plan";
import { invalidArgument } from "../invalid-argument";
import { columnOfValues } from "./column-loader";

/** The narrowest type that holds every value of a typed array, by the array's class. */
const TYPES: Readonly<Record<string, DataType | undefined>> = {
  Int8Array: ByteType,
  Uint8Array: ShortType,
  Uint8ClampedArray: ShortType,
  Int16Array: ShortType,
  Uint16Array: IntegerType,
  Int32Array: IntegerType,
  Uint32Array: LongType,
  BigInt64Array: LongType,
  Float32Array: FloatType,
  Float64Array: DoubleType,
};

/** Copies arrays and typed arrays of one length into columns. */
export function columnsOfArrays(arrays: unknown): LoadedColumn[] {
  if (!isRecord(arrays))
    throw invalidArgument("The columns", "an object of arrays by name", arrays);
  const columns = Object.entries(arrays).map(([name, array]) => columnOfArray(name, array));
  const odd = columns.find(({ vector }) => vector.length !== columns[0].vector.length);
  if (odd === undefined) return columns;
  const [a, b] = [columns[0], odd].map(
    (c) => `${JSON.stringify(c.field.name)} has ${c.vector.length}`,
  );
  const detail = `Every column must have the same number of values, but ${a} and ${b}.`;
  throw new FoldframeError("COLUMN_LENGTH_MISMATCH", detail);
}

function columnOfArray(name: string, array: unknown): LoadedColumn {
  if (Array.isArray(array)) return columnOfValues(name, array);
  if (!isTypedArray(array)) {
    throw invalidArgument(`The column ${JSON.stringify(name)}`, "an array or a typed array", array);
  }
  const dataType = TYPES[array[Symbol.toStringTag]];
  if (dataType === undefined) return columnOfValues(name, array);
  const field = { name, dataType, nullable: false };
  if (isBigInt64Array(array)) return { field, vector: longVector(array) };
  const small = ["byte", "short", "integer"].includes(dataType.kind);
  const values = small ? allocate(Int32Array, array.length) : allocate(Float64Array, array.length);
  values.set(array as ArrayLike<number>);
  return { field, vector: numberVector(values) };
}

/** Reads the halves of each long, since making a `bigint` of each is ten times slower. */
function longVector(array: BigInt64Array): Vector {
  const halves = new Int32Array(array.buffer, array.byteOffset, array.length * 2);
  const low = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1 ? 0 : 1;
  const values = allocate(Float64Array, array.length);
  for (let i = 0; i < values.length; i++) {
    const value = halves[2 * i + 1 - low] * 2 ** 32 + (halves[2 * i + low] >>> 0);
    if (Math.abs(value) > Number.MAX_SAFE_INTEGER) {
      const wide = allocate(BigInt64Array, array.length);
      wide.set(array);
      return wideVector(wide);
    }
    values[i] = value;
  }
  return numberVector(values);
}
