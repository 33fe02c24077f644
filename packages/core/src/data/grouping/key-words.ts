// Each function writes one key column as 32-bit words. Row i's words start at `at + i * width`.
import type { NumberVector, WideVector } from "../vector/vector";

export interface WordTarget {
  readonly words: Int32Array;
  readonly at: number;
  readonly width: number;
}

export function writeInts(values: Int32Array, { words, at, width }: WordTarget): void {
  for (let i = 0, w = at; i < values.length; i++, w += width) words[w] = values[i];
}

/** Two's complement, low word first, whichever way the longs are stored. */
export function writeLongs(vector: NumberVector | WideVector, target: WordTarget): void {
  const { words, at, width } = target;
  if (vector.kind === "wide") return writePairs(vector.values, target);
  const { values } = vector;
  for (let i = 0, w = at; i < values.length; i++, w += width) {
    words[w] = values[i] | 0;
    words[w + 1] = Math.floor(values[i] / 2 ** 32);
  }
}

/** The bits of each double, with one pattern for both zeros, one for all NaNs and one for null. */
export function writeDoubles({ values, validity }: NumberVector, target: WordTarget): void {
  const { words, at, width } = target;
  writePairs(values as Float64Array, target);
  for (let i = 0, w = at; i < values.length; i++, w += width) {
    const value = values[i];
    if (value > 0 || value < 0) continue;
    words[w] = validity !== null && validity[i] === 0 ? 1 : 0;
    words[w + 1] = value === 0 && words[w] === 0 ? 0 : 0x7ff80000;
  }
}

/** A view of the two words of each value. */
export function halvesOf(values: Float64Array | BigInt64Array): Int32Array {
  return new Int32Array(values.buffer, values.byteOffset, values.length * 2);
}

function writePairs(values: Float64Array | BigInt64Array, { words, at, width }: WordTarget): void {
  const halves = halvesOf(values);
  for (let i = 0, w = at; i < halves.length; i += 2, w += width) {
    words[w] = halves[i];
    words[w + 1] = halves[i + 1];
  }
}
