/** V8 inlines about 900 bytes of bytecode into one function. A character of source is about a byte. */
const INLINE_BUDGET = 750;
const MOST_ROWS = 8;

/** What a call out of a function is taken to add, since its source does not show the callee. */
const CALL_COST = 100;
const CALL = /(?<!\bMath\.\w*|\b(?:if|for|while|switch|return))(?<=[\w$])\(/g;

/** A loop that runs `body` for each `i` from its present value up to `count`, `rows` a turn. */
export function unrolledLoop(body: string, rows: number): string {
  const copies = Array<string>(rows).fill(`{ ${body} }`);
  const step = "(i = (i + 1) | 0)";
  return `for (; i < count; ${step}) { ${copies.join(` if (${step} === count) break; `)} }`;
}

/**
 * How many rows a turn a loop may take if each calls `functions`, and still have them all inlined.
 * It is a guess from their source, and a wrong one costs only speed.
 */
export function rowsPerTurn(functions: readonly object[]): number {
  let cost = 0;
  for (const fn of functions) {
    const source = Function.prototype.toString.call(fn).replace(/\s+/g, "");
    const body = source.slice(source.indexOf(")"));
    cost += body.length + CALL_COST * (body.match(CALL)?.length ?? 0);
  }
  return Math.max(1, Math.min(MOST_ROWS, Math.floor(INLINE_BUDGET / cost)));
}
