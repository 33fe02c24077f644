import {
  asBuffer,
  encodeUtf8,
  innerTypes,
  IntegerType,
  type DataType,
  type Integer,
  type Value,
} from "../../../data";
import type { ScalarFunction } from "../../definition";
import { scalar } from "../define";
import { murmurFinish, murmurWord } from "./murmur";

type Hasher = (seed: number, value: Value) => number;

/** Unlike the standard algorithm, Spark mixes each byte of the tail as a word of its own. */
export function hashBytes(seed: number, bytes: Uint8Array): number {
  const buffer = asBuffer(bytes);
  let [hash, at] = [seed, 0];
  for (; at + 4 <= bytes.length; at += 4) hash = murmurWord(hash, buffer.readInt32LE(at));
  for (; at < bytes.length; at++) hash = murmurWord(hash, buffer.readInt8(at));
  return murmurFinish(hash, bytes.length);
}

/** The fewest bytes that hold the number in two's complement, the highest first. */
function signedBytes(value: bigint): Uint8Array {
  let length = 1;
  while (BigInt.asIntN(length * 8, value) !== value) length++;
  const digits = BigInt.asUintN(length * 8, value).toString(16);
  return Buffer.from(digits.padStart(length * 2, "0"), "hex");
}

function presentHasher(type: DataType): Hasher {
  const inner = innerTypes(type).map(hasher);
  const written = (size: number, write: (bytes: Buffer, value: never) => void): Hasher => {
    const bytes = Buffer.alloc(size);
    return (seed, value) => (write(bytes, value as never), hashBytes(seed, bytes));
  };
  if (type.kind === "decimal" && type.precision > 18) {
    return (seed, value) => hashBytes(seed, signedBytes(BigInt(value as Integer)));
  }
  switch (type.kind) {
    case "array":
      return (seed, value) => (value as Value[]).reduce(inner[0], seed);
    case "struct":
      return (seed, value) => hashFields(inner, seed, value as Value[]);
    case "string":
      return (seed, value) => hashBytes(seed, encodeUtf8(value as string));
    case "binary":
      return (seed, value) => hashBytes(seed, value as Uint8Array);
    case "float":
      return written(4, (bytes, x: number) => bytes.writeFloatLE(x === x ? x + 0 : NaN));
    case "double":
      return written(8, (bytes, x: number) => bytes.writeDoubleLE(x === x ? x + 0 : NaN));
    case "long":
    case "decimal":
    case "timestamp":
    case "timestamp_ntz":
    case "day_time_interval":
      return written(8, (bytes, x: Integer) => bytes.writeBigInt64LE(BigInt(x)));
    default:
      return (seed, value) => murmurFinish(murmurWord(seed, Number(value)), 4);
  }
}

function hasher(type: DataType): Hasher {
  const hash = presentHasher(type);
  return (seed, value) => (value === null ? seed : hash(seed, value));
}

function hashFields(hashers: readonly Hasher[], seed: number, values: readonly Value[]): number {
  return hashers.reduce((hash, next, i) => next(hash, values[i]), seed);
}

export const HASH: readonly ScalarFunction[] = [
  scalar({
    name: "hash",
    parameters: "expr[, ...]",
    summary: "Spark's 32-bit Murmur3 hash of the values.",
    bind(call) {
      const hashers = call.types.map((_, i) => hasher(call.ordered(i)));
      const row = (...values: Value[]): number => hashFields(hashers, 42, values);
      return call.lift(call.types, IntegerType, row, { seesNulls: true, nullable: false });
    },
  }),
];
