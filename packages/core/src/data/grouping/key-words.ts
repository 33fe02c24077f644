import { canCompile, compile } from "../codegen/compile";
import { LoopCache } from "../codegen/loop-cache";
import { unrolledLoop } from "../codegen/unroll";
import type { NumberVector, WideVector } from "../vector/vector";

/** What one column puts into the words of each row's key, from word `at` on. */
export type WordSource = {
  readonly at: number;
  readonly values: NumberVector["values"];
  readonly validity: Uint8Array | null;
} &
  // Adds `(value - base) * scale` to its word, or nothing for a null.
  (
    | { readonly kind: "digit"; readonly base: number; readonly scale: number }
    // A safe integer in two's complement, low word first.
    | { readonly kind: "long" }
    // The halves of 64-bit integers, or of doubles. Those get one pattern for both zeros, one for
    // all NaNs and one for null.
    | { readonly kind: "halves" | "double" }
  );

/** A column of longs, however they are stored. A null is written as 0. */
export function longWords(vector: NumberVector | WideVector, at: number): WordSource {
  if (vector.kind === "number") return { kind: "long", at, values: vector.values, validity: null };
  return { kind: "halves", at, values: halvesOf(vector.values), validity: null };
}

export function doubleWords({ values, validity }: NumberVector, at: number): WordSource {
  return { kind: "double", at, values: halvesOf(values as Float64Array), validity };
}

/** A view of the two words of each value. */
export function halvesOf(values: Float64Array | BigInt64Array): Int32Array {
  return new Int32Array(values.buffer, values.byteOffset, values.length * 2);
}

const NAN_HIGH = 0x7ff80000;
const INFINITE_HIGH = 0x7ff00000;

type Loop = (sources: readonly WordSource[], words: Int32Array, count: number) => void;

const loops = new LoopCache<object>();

/** Writes `count` keys of `width` words, one after another, in a single pass. */
export function writeWords(
  sources: readonly WordSource[],
  words: Int32Array,
  width: number,
  count: number,
): void {
  if (!canCompile()) return writePlainly(sources, words, width, count);
  let variant = `${width}`;
  for (const { kind, at, values, validity } of sources)
    variant += ` ${kind} ${at} ${values.BYTES_PER_ELEMENT} ${validity !== null}`;
  loops.get(writeWords, variant, () => compileLoop(sources, width))(sources, words, count);
}

function compileLoop(sources: readonly WordSource[], width: number): Loop {
  const terms = Array.from({ length: width }, (): string[] => []);
  const statements = sources.map(({ kind, at, validity }, k) => {
    if (kind === "digit") {
      terms[at].push(`(Math.imul(c${k}[i] - b${k}, s${k})${validity ? ` & (0 - v${k}[i])` : ""})`);
      return "";
    }
    terms[at].push(`low${k}`);
    terms[at + 1].push(`high${k}`);
    if (kind === "long")
      return `const x${k} = c${k}[i], low${k} = x${k} | 0, high${k} = Math.floor(x${k} * ${2 ** -32}) | 0;`;
    const halves = `let low${k} = c${k}[(2 * i) | 0], high${k} = c${k}[(2 * i + 1) | 0];`;
    if (kind === "halves") return halves;
    return `${halves}
      if (high${k} === ${1 << 31} && low${k} === 0) high${k} = 0;
      if ((high${k} & ${INFINITE_HIGH}) === ${INFINITE_HIGH} && (high${k} << 12 | low${k}) !== 0) low${k} = 0, high${k} = ${NAN_HIGH};
      ${validity ? `low${k} |= v${k}[i] ^ 1; high${k} |= (v${k}[i] - 1) & ${NAN_HIGH};` : ""}`;
  });
  const stores = terms.map((sum, w) => `words[(at + ${w}) | 0] = (${sum.join(" + ")}) | 0;`);
  const body = `${statements.join("")} ${stores.join("")} at = (at + ${width}) | 0;`;
  const names = sources.map(
    (_, k) => `{ values: c${k}, validity: v${k}, base: b${k}, scale: s${k} } = sources[${k}]`,
  );
  return compile(
    `return (sources, words, count) => {
      const ${names.join()};
      let i = 0, at = 0;
      ${unrolledLoop(body, sources.length > 4 ? 2 : 4)}
    };`,
    { Math },
  );
}

function writePlainly(
  sources: readonly WordSource[],
  words: Int32Array,
  width: number,
  count: number,
): void {
  words.fill(0, 0, count * width);
  for (const source of sources) {
    const { values, validity } = source;
    for (let i = 0, at = source.at; i < count; i++, at += width) {
      if (source.kind === "digit")
        words[at] += validity?.[i] === 0 ? 0 : (values[i] - source.base) * source.scale;
      else if (source.kind === "long") words.set([values[i], Math.floor(values[i] / 2 ** 32)], at);
      else {
        const halves = Int32Array.of(values[2 * i], values[2 * i + 1]);
        const [value] = source.kind === "double" ? new Float64Array(halves.buffer) : [1];
        words.set(
          validity?.[i] === 0
            ? [1, NAN_HIGH]
            : value === 0
              ? [0, 0]
              : Number.isNaN(value)
                ? [0, NAN_HIGH]
                : halves,
          at,
        );
      }
    }
  }
}
