import { byteOf } from "../dialect";
import type { Syntax } from "../records/record-cursor";
import { cellCode, closingQuoteCode, FIRST_PLAIN_BYTE, type Form } from "./cell-code";

/** V8 does not optimise a very long function, so a wide record is read by several. */
const CELLS_PER_FUNCTION = 24;

/** The source of a scanner for records whose cells have `forms`. Only numbers enter it. */
export function scannerCode(forms: readonly Form[], syntax: Syntax): string {
  const sep = byteOf(syntax.dialect.sep);
  const pass = `if (v.getUint8(q) !== ${sep}) return -1; p = q + 1 | 0;`;
  const cells = forms.map(
    (form, i) => `${cellCode(form, i, syntax)}\n${i < forms.length - 1 ? pass : "p = q;"}`,
  );
  const [functions, calls]: string[][] = [[], []];
  for (let first = 0; first < cells.length; first += CELLS_PER_FUNCTION) {
    functions.push(`function read${first}(host, p, r) {
      let c = 0, e = 0, f = 0, m = 0, q = 0, s = 0, w = 0, x = 0, column;
      ${cells.slice(first, first + CELLS_PER_FUNCTION).join("\n")}
      return p;
    }`);
    calls.push(`if ((p = read${first}(host, p, r)) < 0) break;`);
  }
  return `${closingQuoteCode(syntax)}
    ${functions.join("\n")}
    function mayBeEmpty(p) {
      while (v.getUint8(p) === 32 || v.getUint8(p) === ${sep}) p++;
      return v.getUint8(p) < ${FIRST_PLAIN_BYTE};
    }
    return function scan(host, p, limit, r, rows) {
      let end = p;
      while (p < limit && r < rows) {
        let c = v.getUint8(p);
        if (c === ${byteOf(syntax.dialect.comment)}) break;
        if ((c <= 32 || c === ${sep}) && mayBeEmpty(p)) break;
        ${calls.join("\n")}
        if ((c = v.getUint8(p)) !== 10) {
          while (c === ${sep}) c = v.getUint8((p = p + 1 | 0));
          if (c === 13) {
            if ((c = v.getUint8(p + 1 | 0)) === 10) p = p + 1 | 0;
            else if (c === 0) break;
          } else if (c !== 10) break;
        }
        end = p = p + 1 | 0;
        r = r + 1 | 0;
      }
      host.end = end;
      return r;
    };`;
}
