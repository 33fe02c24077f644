import { EXACT_DIGITS, passDigitsCode, seekByteCode, wholePartCode } from "@foldframe/io";
import { byteOf } from "../dialect";
import { BARE, ESCAPED, QUOTED } from "../records/cell";
import type { Syntax } from "../records/record-cursor";

// In the code, `v` is the window's view, `p` the position, `r` the row and `host` the `FastScanner`.
// Positions are kept to 32 bits with `| 0`, which spares V8 an overflow check at every step.

/** What generated code does by itself with the cells of one column. The rest go to the host. */
export type Form =
  | { readonly kind: "skip" | "string" | "other" }
  | {
      readonly kind: "number";
      /** The most digits before the mark. */
      readonly digits: number;
      /** The byte of the decimal mark, or -1 for integers. */
      readonly mark: number;
      readonly stores: boolean;
    };

/** The bytes below this hold the line breaks, and the zeros that follow the window's text. */
export const FIRST_PLAIN_BYTE = 14;

const fourTimes = (byte: number): number => Math.imul(byte, 0x01010101);

/** Moves `q`, four bytes at a time, to the first of `stops` or of the bytes below `least`. */
function seekCode(stops: readonly number[], least: number): string {
  const tests = [...new Set(stops)].map((byte) => `((w ^ ${fourTimes(byte)}) - 0x01010101)`);
  return seekByteCode(`(${tests.join(" | ")} | (w - ${fourTimes(least)})) & ~w`);
}

/** `closingQuote(q)` gives the end of a quoted cell, or -1 if in doubt, and sets `quoting`. */
export function closingQuoteCode({ dialect }: Syntax): string {
  const [quote, escape] = [byteOf(dialect.quote), byteOf(dialect.escape)];
  if (quote < 0) return "";
  return `let quoting = 0;
    function closingQuote(q) {
      quoting = ${QUOTED};
      for (let w = 0, m = 0; ; ) {
        ${seekCode([quote, escape], dialect.multiLine ? 1 : FIRST_PLAIN_BYTE)}
        const c = v.getUint8(q), next = v.getUint8(q + 1 | 0);
        if (c === ${quote} && next !== ${quote}) return q;
        if (c !== ${quote} && c !== ${escape}) return -1;
        if (next === ${quote} || next === ${escape}) { quoting = ${ESCAPED}; q = q + 2 | 0; }
        else q = q + 1 | 0;
      }
    }`;
}

/**
 * Statements that read the cell at `p` of the column numbered `index` and leave `q` after it, or
 * else return -1. The caller checks that a delimiter or a line break stands there.
 */
export function cellCode(form: Form, index: number, { dialect, options }: Syntax): string {
  const [sep, quote] = [byteOf(dialect.sep), byteOf(dialect.quote)];
  const nullBytes = Buffer.from(options.nullValue);
  const mayBeNull = (end: string): string =>
    nullBytes.length === 0
      ? "false"
      : `(${end} - p === ${nullBytes.length} && v.getUint8(p) === ${nullBytes[0]})`;
  const ask = (start: string, end: string, quoting: string | number): string =>
    `if (!host.cell(${index}, ${start}, ${end}, ${quoting}, r)) return -1;`;
  const column = `column = host.columns[${index}]; column.valid[r] = 1;`;
  const intern = `${column} column.codes[r] = column.interner.code(v, p, e, true);`;
  const trim = dialect.ignoreTrailingWhiteSpace
    ? "while (e > p && v.getUint8(e - 1 | 0) === 32) e = e - 1 | 0;"
    : "";

  let [quoted, bare] = ["", ""];
  if (form.kind === "string") {
    quoted = `p = p + 1 | 0;
      if (e > p && quoting === ${QUOTED}) { ${intern} } else ${ask("p", "e", "quoting")}`;
    bare = `if (${mayBeNull("e")}) { ${ask("p", "e", BARE)} } else { ${intern} }`;
  } else if (form.kind !== "skip") {
    quoted = ask("p + 1 | 0", "e", "quoting");
    bare = ask("p", "e", BARE);
  }
  const general = `
    ${
      quote < 0
        ? ""
        : `if (v.getUint8(p) === ${quote}) {
            if ((e = closingQuote(p + 1 | 0)) < 0) return -1;
            q = e + 1 | 0; ${quoted}
          } else`
    } {
      q = p; ${seekCode([sep], FIRST_PLAIN_BYTE)}
      ${bare && `e = q; ${trim} if (e > p) { ${bare} }`}
    }`;
  // A tab there is not plain, so the record is declined.
  const lead = dialect.ignoreLeadingWhiteSpace ? "while (v.getUint8(p) === 32) p = p + 1 | 0;" : "";
  if (form.kind !== "number") return lead + general;

  const ends = `(c === ${sep} || c === 10 || c === 13)`;
  const value = form.mark < 0 ? "s === p ? x : 0 - x" : DOUBLE_CODE;
  return `${lead}
    cell: {
      const opening = p;
      unusual: {
        if (v.getUint8(p) === ${quote}) p = p + 1 | 0;
        ${numberCode(form.digits, form.mark === sep ? -1 : form.mark, form.stores)}
        e = q;
        if (p !== opening) {
          if (c !== ${quote}) break unusual;
          c = v.getUint8((e = q + 1 | 0));
        }
        if (!${ends} || ${mayBeNull("q")}) break unusual;
        ${form.stores ? `${column} column.values[r] = ${value};` : ""}
        q = e;
        break cell;
      }
      p = opening;
      ${general}
    }`;
}

const DOUBLE_CODE = `q - s > ${EXACT_DIGITS} ? parseDouble(b, p, q) : x / POWERS[q - f] * ((p - s) * 2 + 1)`;

/**
 * Leaves `s` at the first digit, `f` at the fraction, `q` after the number, the byte there in `c`
 * and, if it `stores`, all the digits in `x`. Leading zeros are unusual.
 */
function numberCode(digits: number, mark: number, stores: boolean): string {
  const fraction = `f = q;
    if (c === ${mark}) {
      q = f = q + 1 | 0; ${passDigitsCode(stores)} c = v.getUint8(q);
      if ((q - f - 1 | 0) >>> 0 > 40) break unusual;
    }`;
  return `${wholePartCode(stores)} c = v.getUint8(q);
    if ((q - s | 0) > ${digits}) break unusual;
    ${mark < 0 ? "f = q;" : fraction}`;
}
