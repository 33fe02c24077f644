/** V8 inlines about 900 bytes of bytecode into one function. A character of source is about a byte. */
const INLINE_BUDGET = 750;
export const MOST_ROWS = 8;

// Source whose bytecode is much longer than it looks.
const CALL = /[\w$](?<!\bMath\.\w+|\b(?:if|for|while|switch|return))\(/;
const HIDES_MORE = /(?:[(,]|\b(?:const|let|var))\s*\[|\.\.\.|\bof\b|\[native code\]/;

/** A loop that runs `body` for each `i` from its present value up to `count`, `rows` a turn. */
export function unrolledLoop(body: string, rows: number): string {
  const copies = Array<string>(rows).fill(`{ ${body} }`);
  const step = "(i = (i + 1) | 0)";
  return `for (; i < count; ${step}) { ${copies.join(` if (${step} === count) break; `)} }`;
}

/**
 * How many rows a turn a loop may take if each calls `fn`, and still have every copy inlined. It is
 * a guess from the source, and a wrong one costs only speed. `alone`: the loop calls nothing else.
 */
export function rowsPerTurn(fn: object, alone = true): number {
  const source = Function.prototype.toString.call(fn).replace(/^[\w$\s]*(?=\()/, "");
  const most = alone && !CALL.test(source) && !HIDES_MORE.test(source) ? MOST_ROWS : 2;
  const length = source.replace(/\s+/g, "").length;
  return Math.max(1, Math.min(most, Math.floor(INLINE_BUDGET / length)));
}
