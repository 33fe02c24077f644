// `0 + "9"` is "09" in JavaScript, so numbers that arrive as text give a wrong sum and no error.

import { describeValue, FoldframeError } from "@foldframe/core/base";
import { canCompile, compile, LoopCache } from "@foldframe/core/data";
import { entriesOf, objectsIn, sourceOf, valueAtPath } from "@foldframe/core/user-code";
import type { TypedCode } from "./code";

/** A total that starts only when it is first needed, as in `(totals.get(key) ?? 0) + x`. */
const STARTS_LATE = /(\?\?|\|\|)\s*0\s*\)\s*\+(?!\s*1\b)/;
const SEARCHED_CALLS = 16;

type Path = readonly string[];
type Guard = TypedCode & { readonly inner: TypedCode; searches: number };

const guards = new LoopCache<object>();

/** `code` with a `reduce` that refuses to join text of its input to a number at one of `paths`. */
export function guardedAgainstText(code: TypedCode, paths: readonly Path[]): TypedCode {
  const searches = STARTS_LATE.test(sourceOf(code.reduce)) ? SEARCHED_CALLS : 0;
  if (paths.length === 0 && searches === 0) return code;
  const reduce = canCompile()
    ? guards.get(code.reduce, JSON.stringify(paths), () => compileGuard(paths))
    : plainGuard(paths);
  return { reduce, inner: code, searches } as Guard;
}

function compileGuard(paths: readonly Path[]): TypedCode["reduce"] {
  const steps = paths.map((path, i) => path.map((_, k) => `?.[key${i}_${k}]`).join(""));
  const keys = paths.flatMap((path, i) => path.map((name, k) => [`key${i}_${k}`, name] as const));
  return compile(
    `return function (state, row) {
      ${steps.map((step, i) => `const was${i} = state${step};`).join(" ")}
      const next = this.inner.reduce(state, row);
      ${steps.map((step, i) => `if (typeof next${step} === "string") refuseJoined(was${i}, next${step}, row);`).join(" ")}
      if (this.searches > 0) search(this, next, row);
      return next;
    };`,
    { ...Object.fromEntries(keys), refuseJoined, search },
  );
}

function plainGuard(paths: readonly Path[]): TypedCode["reduce"] {
  return function (this: Guard, state, row) {
    const before = paths.map((path) => valueAtPath(state, path)?.value);
    const next = this.inner.reduce(state, row);
    paths.forEach((path, i) => refuseJoined(before[i], valueAtPath(next, path)?.value, row));
    if (this.searches > 0) search(this, next, row);
    return next;
  };
}

function search(guard: Guard, state: unknown, row: unknown): void {
  guard.searches--;
  const values = [...objectsIn(state)].flatMap((object) =>
    entriesOf(object).filter((_, i) => i % 2 === 1),
  );
  const given = textsIn(row);
  for (const value of values) if (!given.includes(value as string)) refuseJoined(0, value, row);
}

function textsIn(row: unknown): string[] {
  return [row, ...[...objectsIn(row)].flatMap(entriesOf)].filter(
    (part) => typeof part === "string",
  );
}

function refuseJoined(before: unknown, after: unknown, row: unknown): void {
  if (typeof before !== "number" || typeof after !== "string") return;
  const text = textsIn(row).find(
    (part) => after === `${before}${part}` || after === `${part}${before}`,
  );
  if (text === undefined) return;
  throw new FoldframeError(
    "DATATYPE_MISMATCH",
    `it added the text ${describeValue(text)} to the number ${before}, which gives ${describeValue(after)}. ` +
      "Cast the column to a number, or use udaf(aggregate, Encoders.double).",
  );
}
