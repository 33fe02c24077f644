import { WINDOW_PADDING } from "@foldframe/core";

// Bytes from a file enter generated code here alone, and only as numbers.

/** A longer run could be compared past the window's padding. */
export const MAX_LITERAL_BYTES = WINDOW_PADDING - 16;

/** An expression that is true when `bytes`, of which there are at least two, stand at `at`. */
export function matchCode(bytes: Buffer, at: string): string {
  if (bytes.length < 4)
    return [...bytes].map((byte, i) => `b[${at} + ${i}] === ${byte}`).join(" && ");
  const tests: string[] = [];
  for (let i = 0; i < bytes.length; i += 4) {
    // The last word may overlap the one before.
    const offset = Math.min(i, bytes.length - 4);
    tests.push(`v.getInt32(${at} + ${offset}, true) === ${bytes.readInt32LE(offset)}`);
  }
  return tests.join(" && ");
}

export interface Case {
  /** No case is the start of another. */
  readonly bytes: Buffer;
  readonly code: string;
}

/** Statements that run the `code` of the case which stands at `at`, if one does. */
export function dispatchCode(cases: readonly Case[], at: string): string {
  if (cases.length <= 1)
    return cases.map((c) => `if (${matchCode(c.bytes, at)}) { ${c.code} }`).join("");
  const shortest = Math.min(...cases.map(({ bytes }) => bytes.length));
  const splits = Array.from({ length: shortest }, (_, offset) => {
    const groups = new Map<number, Case[]>();
    for (const c of cases) groups.set(c.bytes[offset], [...(groups.get(c.bytes[offset]) ?? []), c]);
    return { offset, groups };
  });
  // Each switch is a branch that may be mispredicted, so take the byte that tells most.
  const { offset, groups } = splits.reduce((a, b) => (b.groups.size > a.groups.size ? b : a));
  const arms = [...groups].map(
    ([byte, group]) => `case ${byte}: ${dispatchCode(group, at)} break;`,
  );
  return `switch (b[${at} + ${offset}]) {\n${arms.join("\n")}\n}`;
}
