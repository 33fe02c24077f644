import { EXACT_DIGITS, passDigitsCode, seekWordCode, wholePartCode } from "@foldframe/io";
import type { Shape } from "./shape";

// Positions are kept to 32 bits with `| 0`, which spares V8 an overflow check at every step.

/** Longer numbers are left to the general parser, which knows the limit. */
const MAX_NUMBER_BYTES = 40;

/** Over the word `w`, a mask whose lowest bit marks the first quote, backslash or control byte. */
const STRING_STOPS = "(((w ^ 0x02020202) - 0x21212121) | ((w ^ 0x5c5c5c5c) - 0x01010101)) & ~w";

/** Leaves `q` at the stop itself, and its byte lowest in `w`. */
const SEEK_STRING_STOP = `${seekWordCode(STRING_STOPS)}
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
  const passDigits = passDigitsCode(stores);
  const wholePart = wholePartCode(stores);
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
