import { encodeUtf8, type DataType, type Integer, type Value } from "../../../data";
import { hashBytes } from "../../scalar/general/hash";
import { murmurFinish, murmurWord } from "../../scalar/general/murmur";

/**
 * Where Spark's hash table of `size` values looks for `value` first. Spark walks that table to pick
 * among modes that tie. It is the same for all values of a type whose Java hash is not known here.
 */
export function tablePosition(type: DataType, value: Value, size: number): number {
  let capacity = 64;
  while (size > 0.7 * capacity) capacity *= 2;
  return murmurFinish(murmurWord(0, javaHash(type, value)), 4) & (capacity - 1);
}

const BITS = new DataView(new ArrayBuffer(8));

function javaHash({ kind }: DataType, value: Value): number {
  switch (kind) {
    case "boolean":
      return value ? 1231 : 1237;
    case "byte":
    case "short":
    case "integer":
    case "date":
    case "year_month_interval":
      return value as number;
    case "string":
      return hashBytes(42, encodeUtf8(value as string));
    case "float":
      BITS.setFloat32(0, value === value ? (value as number) + 0 : NaN);
      return BITS.getInt32(0);
    case "double":
      BITS.setFloat64(0, value === value ? (value as number) + 0 : NaN);
      return BITS.getInt32(0) ^ BITS.getInt32(4);
    case "long":
    case "timestamp":
    case "timestamp_ntz":
    case "day_time_interval":
      BITS.setBigInt64(0, BigInt(value as Integer));
      return BITS.getInt32(0) ^ BITS.getInt32(4);
    default:
      return 0;
  }
}
