import { EXACT_DIGITS } from "@foldframe/core";
import type { Shape } from "./shape";

/** Longer numbers are left to the general parser, which knows the limit. */
const MAX_NUMBER_BYTES = 40;

/**
 * Statements that read the usual scalar of `shape` at `p` and move `p` past it, or else leave by
 * `break unusual` with `p` unmoved. If `stores`, they write the value to row `r` of `column`.
 * They need not check what follows: no usual value goes on with a comma, a bracket or a space.
 */
export function scalarCode({ form, digits }: Shape, stores: boolean): string {
  const store = (code: string): string => (stores ? code : "");
  const eachDigit = store("x = x * 10 + c;");
  // Leaves `s` at the first digit and `q` after the last.
  const wholePart = `
    q = p; c = b[q] - 48;
    if (c === -3) c = b[++q] - 48;
    if (c >>> 0 > 9) break unusual;
    s = q++; ${store("x = c;")}
    if (c !== 0) for (; (c = b[q] - 48) >>> 0 <= 9; q++) { ${eachDigit} }`;
  switch (form) {
    case "string":
      // Four bytes at a time: `m` has a high bit for the first quote, backslash or control byte.
      return `
        if (b[p] !== 34) break unusual;
        for (q = p + 1; ; q += 4) {
          w = v.getInt32(q, true);
          m = (((w ^ 0x02020202) - 0x21212121) | ((w ^ 0x5c5c5c5c) - 0x01010101)) & ~w & -0x7f7f7f80;
          if (m !== 0) break;
        }
        if ((m & 0x8080) === 0) { q += 2; m >>= 16; }
        if ((m & 0x80) === 0) q++;
        if (b[q] !== 34) break unusual;
        ${store("column.codes[r] = column.interner.code(v, p + 1, q, true);")}
        p = q + 1;`;
    case "integer":
      return `${wholePart}
        if (q - s > ${digits}) break unusual;
        ${store("column.values[r] = (p - s) * 2 * x + x;")}
        p = q;`;
    case "double":
      return `${wholePart}
        f = q + 1;
        if (b[q] === 46) {
          for (q = f; (c = b[q] - 48) >>> 0 <= 9; q++) { ${eachDigit} }
          if (q === f) break unusual;
        } else f = q;
        if ((b[q] | 32) === 101 || q - s > ${MAX_NUMBER_BYTES}) break unusual;
        ${store(`column.values[r] = q - s > ${EXACT_DIGITS} ? parseDouble(b, p, q) : x / POWERS[q - f] * ((p - s) * 2 + 1);`)}
        p = q;`;
    case "boolean":
      return `
        w = v.getInt32(p, true);
        if (w === 0x65757274) { ${store("column.values[r] = 1;")} p += 4; }
        else if (w === 0x736c6166 && b[p + 4] === 101) p += 5;
        else break unusual;`;
    default:
      return "break unusual;";
  }
}
