import type { Value } from "./value";

const DOUBLE = new Float64Array(1);
const DOUBLE_WORDS = new Int32Array(DOUBLE.buffer);

/** Folds one 32-bit word into a hash whose high bits are then the best mixed. */
export function mixWord(hash: number, word: number): number {
  const mixed = Math.imul(hash ^ word, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
}

export function hashString(text: string): number {
  let hash = 0x1505;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}

/** `hashString` of the text that ASCII bytes stand for. */
export function hashAscii(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0x1505;
  for (let i = start; i < end; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  return hash;
}

/** A hash that agrees with `compareValues`, and is the same on every thread. */
export function hashValue(value: Value): number {
  if (value === null) return 0x2545f491;
  if (typeof value === "string") return hashString(value);
  if (typeof value === "boolean") return Number(value);
  if (typeof value === "bigint") {
    const word = (shift: bigint): number => Number(BigInt.asIntN(32, value >> shift));
    return mixWord(mixWord(word(0n), word(32n)), word(64n));
  }
  if (typeof value === "number") {
    if (value !== value) return 0x7ff80000;
    DOUBLE[0] = value + 0;
    return mixWord(mixWord(0, DOUBLE_WORDS[0]), DOUBLE_WORDS[1]);
  }
  let hash = value.length;
  for (const item of value) hash = mixWord(hash, hashValue(item));
  return hash;
}
