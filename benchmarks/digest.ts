import { SAMPLE_BELOW } from "./cases/case";
import type { Answer } from "./engines/engine";

const TOLERANCE = 1e-10;

/** A summary of an answer that does not depend on the order of its rows. */
export interface Digest {
  readonly rows: number;
  /** For each column of values, the sum of each value times a weight that its row's keys decide. */
  readonly sums: readonly number[];
}

export async function digestOf(answer: Answer, keys: number, sampleBy?: number): Promise<Digest> {
  const sums: number[] = [];
  let rows = 0;
  for await (const chunk of answer.chunks(sampleBy)) {
    for (const row of chunk) {
      if (sampleBy !== undefined && !(Number(row[sampleBy] ?? Infinity) < SAMPLE_BELOW)) continue;
      const weight = weightOf(row, keys);
      for (let i = 0; i < row.length - keys; i++)
        sums[i] = (sums[i] ?? 0) + weight * sizeOf(row[keys + i]);
      rows++;
    }
  }
  return { rows, sums };
}

function weightOf(row: readonly unknown[], keys: number): number {
  let hash = 0;
  for (let k = 0; k < row.length; k++) {
    if (k >= keys && !isLabel(row[k])) continue;
    const text = String(row[k] instanceof Date ? Number(row[k]) : row[k]);
    for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
    hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  }
  return 1 + (hash >>> 22);
}

/** Dates and words count as keys wherever they stand. A decimal may come as text. */
function isLabel(value: unknown): boolean {
  return value instanceof Date || (typeof value === "string" && Number.isNaN(Number(value)));
}

/** Engines differ on whether an undefined statistic is null or NaN, and on a list's order. */
function sizeOf(value: unknown): number {
  if (typeof value !== "object" || value === null || value instanceof Date)
    return Number(value) || 0;
  return Array.from(value as Iterable<unknown>).reduce<number>((sum, x) => sum + sizeOf(x), 0);
}

export function sameDigest(a: Digest, b: Digest, tolerance = TOLERANCE): boolean {
  const close = (x: number, i: number): boolean =>
    Math.abs(x - b.sums[i]) <= tolerance * Math.abs(x);
  return a.rows === b.rows && a.sums.length === b.sums.length && a.sums.every(close);
}
