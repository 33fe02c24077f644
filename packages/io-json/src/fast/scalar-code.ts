import { EXACT_DIGITS } from "@foldframe/core";
import type { Shape } from "./shape";

// Positions are kept to 32 bits with `| 0`, which spares V8 an overflow check at every step.

/** Longer numbers are left to the general parser, which knows the limit. */
const MAX_NUMBER_BYTES = 40;

/** Over the word `w`, a mask whose lowest bit marks the first quote, backslash or control byte. */
const STRING_STOPS = "(((w ^ 0x02020202) - 0x21212121) | ((w ^ 0x5c5c5c5c) - 0x01010101)) & ~w";
/** Likewise for the first byte that is not a digit. */
const DIGIT_STOPS = "((w ^ 0x30303030) + 0x76767676) | w";

/** Moves `q` four bytes at a time, to the word in which `m` marks a stop. */
function seekCode(stops: string): string {
  const test = `(w = v.getInt32(q, true), m = (${stops}) & -0x7f7f7f80) === 0`;
  return `while (${test}) q = q + 4 | 0;`;
}

/** The lengths of numbers vary from row to row, so the last step takes no branch. */
const SKIP_DIGITS = `${seekCode(DIGIT_STOPS)} q = q + (31 - Math.clz32(m & -m) >> 3) | 0;`;
const READ_DIGITS = "for (; (c = v.getUint8(q) - 48) >>> 0 <= 9; q = q + 1 | 0) x = x * 10 + c;";

/** Leaves `q` at the stop itself, and its byte lowest in `w`. */
const SEEK_STRING_STOP = `${seekCode(STRING_STOPS)}
  if ((m & 0x8080) === 0) { q = q + 2 | 0; m >>= 16; w >>= 16; }
  if ((m & 0x80) === 0) { q = q + 1 | 0; w >>= 8; }`;

/** The function that `scalarCode` calls from a stop inside a string. It gives -1 if in doubt. */
export const CLOSING_QUOTE_CODE = `function closingQuote(q) {
  for (let w = b[q], m = 0; (w & 255) !== 34; ) {
    const length = (w & 255) === 92 ? escapeLength(b, q) : 0;
    if (length === 0) return -1;
    q = q + length | 0; ${SEEK_STRING_STOP}
  }
  return q;
}`;

/**
 * Statements that read the usual scalar of `shape` at `p` and move `p` past it, or else leave by
 * `break unusual` with `p` unmoved. If `stores`, they write the value to row `r` of `column`.
 * They need not check what follows: no value goes on with a comma, a bracket or a space.
 */
export function scalarCode({ form, digits }: Shape, stores: boolean): string {
  const store = (code: string): string => (stores ? code : "");
  const passDigits = stores ? READ_DIGITS : SKIP_DIGITS;
  // Leaves `s` at the first digit and `q` after the last.
  const wholePart = `
    q = s = p; ${store("x = 0;")}
    if ((c = v.getUint8(p)) - 49 >>> 0 > 8) {
      if (c === 45) c = v.getUint8((q = s = p + 1 | 0));
      if (c - 48 >>> 0 > 9 || (c === 48 && v.getUint8(q + 1 | 0) - 48 >>> 0 <= 9)) break unusual;
    }
    ${passDigits}`;
  switch (form) {
    case "string":
      // Escapes are passed over here, but only the general path decodes them.
      return `
        if (v.getUint8(p) !== 34) break unusual;
        q = p + 1 | 0; ${SEEK_STRING_STOP}
        if ((w & 255) !== 34) {
          ${stores ? "break unusual;" : "if ((q = closingQuote(q)) < 0) break unusual;"}
        }
        ${store("column.codes[r] = column.interner.code(v, p + 1 | 0, q, true);")}
        p = q + 1 | 0;`;
    case "integer":
      return `${wholePart}
        if ((q - s | 0) > ${digits}) break unusual;
        ${store("column.values[r] = s === p ? x : 0 - x;")}
        p = q;`;
    case "double":
      return `${wholePart}
        f = q;
        if (v.getUint8(q) === 46) {
          q = f = q + 1 | 0; ${passDigits}
          if (q === f) break unusual;
        }
        if ((v.getUint8(q) | 32) === 101 || (q - s | 0) > ${MAX_NUMBER_BYTES}) break unusual;
        ${store(`column.values[r] = q - s > ${EXACT_DIGITS}
          ? parseDouble(b, p, q)
          : x / POWERS[q - f] * ((p - s) * 2 + 1);`)}
        p = q;`;
    case "boolean":
      return `
        w = v.getInt32(p, true);
        if (w === 0x65757274) { ${store("column.values[r] = 1;")} p = p + 4 | 0; }
        else if (w === 0x736c6166 && v.getUint8(p + 4 | 0) === 101) p = p + 5 | 0;
        else break unusual;`;
    default:
      return "break unusual;";
  }
}
