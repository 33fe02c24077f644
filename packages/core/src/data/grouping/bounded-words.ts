import { canCompile, compile } from "../codegen/compile";
import { unrolledLoop } from "../codegen/unroll";
import type { NumberVector } from "../vector/vector";
import type { WordTarget } from "./key-words";

/** One column's share of a word: `(value - base) * scale`, or nothing for a null. */
export interface Digit {
  readonly values: NumberVector["values"];
  readonly validity: Uint8Array | null;
  readonly base: number;
  readonly scale: number;
}

type Loop = (digits: readonly Digit[], target: WordTarget) => void;

/** By the classes of the arrays, so that each loop meets only one. */
const loops = new Map<string, Loop>();

/** Writes the sum of `digits` as one word of each row, in a single pass. */
export function writeBounded(digits: readonly Digit[], target: WordTarget): void {
  if (!canCompile()) return writePlainly(digits, target);
  const key = digits.map((d) => `${d.values.BYTES_PER_ELEMENT}${d.validity ? "?" : ""}`).join();
  if (!loops.has(key)) loops.set(key, compileLoop(digits));
  loops.get(key)!(digits, target);
}

function compileLoop(digits: readonly Digit[]): Loop {
  const names = digits.map(
    (_, k) => `{ values: c${k}, validity: v${k}, base: b${k}, scale: s${k} }`,
  );
  const terms = digits.map(
    ({ validity }, k) => `(imul(c${k}[i] - b${k}, s${k})${validity ? ` & (0 - v${k}[i])` : ""})`,
  );
  return compile(
    `const rows = (${digits.map((_, k) => `c${k}, v${k}, b${k}, s${k}`).join()}, words, at, width) => {
      const count = c0.length | 0;
      let i = 0;
      ${unrolledLoop(`words[at] = ${terms.join(" + ")}; at = (at + width) | 0;`, 4)}
    };
    return ([${names.join()}], { words, at, width }) =>
      rows(${digits.map((_, k) => `c${k}, v${k}, b${k}, s${k}`).join()}, words, at, width);`,
    { imul: Math.imul },
  );
}

function writePlainly(digits: readonly Digit[], { words, at, width }: WordTarget): void {
  for (let i = 0; i < digits[0].values.length; i++) {
    let word = 0;
    for (const { values, validity, base, scale } of digits) {
      if (validity?.[i] !== 0) word += (values[i] - base) * scale;
    }
    words[at + i * width] = word;
  }
}
