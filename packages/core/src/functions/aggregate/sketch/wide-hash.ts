import type { Value } from "../../../data";
import { murmurFinish, murmurWord } from "../../scalar/general/murmur";

export const HASH_BITS = 52;

const DOUBLE = new DataView(new ArrayBuffer(8));
let [high, low] = [0, 0];

/**
 * A hash of `HASH_BITS` bits that agrees with `compareValues`. Saved sketches hold such hashes, so
 * unlike `hashValue` it must never change.
 */
export function wideHash(value: Value): number {
  high = 0x243f6a88;
  low = 0x13198a2e;
  feedValue(value);
  const first = murmurFinish(high, 0);
  return (first >>> 0) * 2 ** 20 + (murmurFinish(low, first) >>> 12);
}

function feed(word: number): void {
  high = murmurWord(high, word);
  low = murmurWord(low, word ^ high);
}

function feedValue(value: Value): void {
  if (typeof value === "number") {
    if (value !== value) return feed(-2);
    DOUBLE.setFloat64(0, value + 0);
    feed(DOUBLE.getInt32(0));
    feed(DOUBLE.getInt32(4));
  } else if (typeof value === "string") {
    feed(value.length);
    for (let i = 0; i < value.length; i += 2) {
      feed(value.charCodeAt(i) | (i + 1 < value.length ? value.charCodeAt(i + 1) << 16 : 0));
    }
  } else if (typeof value === "bigint") {
    for (let bit = 0n; bit < 128n; bit += 32n) feed(Number(BigInt.asIntN(32, value >> bit)));
  } else if (value === null) feed(-1);
  else if (typeof value === "boolean") feed(Number(value));
  else {
    feed(value.length);
    for (const item of value) feedValue(item);
  }
}
