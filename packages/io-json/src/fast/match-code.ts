import { WINDOW_PADDING } from "@foldframe/io";

// Bytes from a file enter generated code here alone, and only as numbers.

/** A longer run could be compared past the window's padding. */
export const MAX_LITERAL_BYTES = WINDOW_PADDING - 16;

/** An expression that is true when `bytes`, of which there are at least two, stand at `at`. */
export function matchCode(bytes: Buffer, at: string): string {
  if (bytes.length < 4)
    return [...bytes].map((byte, i) => `v.getUint8(${at} + ${i} | 0) === ${byte}`).join(" && ");
  const tests: string[] = [];
  for (let i = 0; i < bytes.length; i += 4) {
    // The last word may overlap the one before.
    const offset = Math.min(i, bytes.length - 4);
    tests.push(`v.getInt32(${at} + ${offset} | 0, true) === ${bytes.readInt32LE(offset)}`);
  }
  return tests.join(" && ");
}

export interface Case {
  /** No case is the start of another. */
  readonly bytes: Buffer;
  readonly code: string;
}

/** Odd numbers to try as the multiplier of a hash. */
const MULTIPLIERS = 64;
/** From this many cases on, V8 turns a dense `switch` into one jump. */
const JUMP_TABLE_CASES = 6;

interface Split {
  /** An expression for the number of the group. */
  readonly code: string;
  readonly groups: Map<number, Case[]>;
}

/** Statements that run the `code` of the case which stands at `at`, if one does. */
export function dispatchCode(cases: readonly Case[], at: string): string {
  if (cases.length <= 1) {
    return cases.map(({ bytes, code }) => `if (${matchCode(bytes, at)}) { ${code} }`).join("");
  }
  // When keys come in any order each switch is mispredicted, so take the one that tells most.
  const best = splitsOf(cases, at).reduce((a, b) => (b.groups.size > a.groups.size ? b : a));
  const arms = [...best.groups].map(([n, group]) => `case ${n}: ${dispatchCode(group, at)} break;`);
  return `switch (${best.code}) {\n${arms.join("\n")}\n}`;
}

/** The ways to tell cases apart: by a hash of four bytes that all of them have, or by one byte. */
function splitsOf(cases: readonly Case[], at: string): Split[] {
  const split = (code: string, groupOf: (bytes: Buffer) => number): Split => {
    const groups = new Map<number, Case[]>();
    for (const one of cases) {
      const group = groups.get(groupOf(one.bytes));
      if (group) group.push(one);
      else groups.set(groupOf(one.bytes), [one]);
    }
    return { code, groups };
  };
  const shortest = Math.min(...cases.map(({ bytes }) => bytes.length));
  const shift = 32 - Math.ceil(Math.log2(cases.length * 1.25));
  const splits: Split[] = [];
  for (let offset = 1; cases.length >= JUMP_TABLE_CASES && offset + 4 <= shortest; offset += 3) {
    for (let i = 0, factor = 0x9e3779b1 | 0; i < MULTIPLIERS; i++) {
      const k = (factor = Math.imul(factor, 0x2c9277b5));
      const code = `Math.imul(v.getInt32(${at} + ${offset} | 0, true), ${k}) >>> ${shift}`;
      splits.push(split(code, (bytes) => Math.imul(bytes.readInt32LE(offset), k) >>> shift));
    }
  }
  for (let offset = 1; offset < shortest; offset++) {
    splits.push(split(`v.getUint8(${at} + ${offset} | 0)`, (bytes) => bytes[offset]));
  }
  return splits;
}
