import type { Answer } from "./answer";
import { CRASH } from "./ask-foldframe";

type Row = readonly (string | null)[];

export interface Difference {
  readonly kind: "crash" | "refused" | "accepted" | "types" | "rows" | "order" | "names" | "show";
  readonly spark: string;
  readonly here: string;
}

/** Sums in another order, and two libraries' `exp`, differ in their last digits. */
const TOLERANCE = 1e-9;
const FLOATING = /(-?\d+\.\d+(?:E-?\d+)?)/;

/** The gravest way in which two answers differ. Two errors agree: a query can have several. */
export function compare(spark: Answer, here: Answer, ordered: boolean): Difference | undefined {
  const differ = (kind: Difference["kind"], a: unknown, b: unknown): Difference | undefined => {
    const [x, y] = [a, b].map((side) => (typeof side === "string" ? side : JSON.stringify(side)));
    return x === y ? undefined : { kind, spark: x, here: y };
  };
  const gist = (answer: Answer): unknown => ("error" in answer ? answer.message : answer.rows);
  if ("error" in here && here.error === CRASH) return differ("crash", gist(spark), here.message);
  if ("error" in spark)
    return "error" in here ? undefined : differ("accepted", gist(spark), gist(here));
  if ("error" in here) return differ("refused", gist(spark), gist(here));

  const inexact = spark.types.map((type) => /double|float/.test(type));
  const same = (a: Row, b: Row): boolean => a.every((cell, i) => sameCell(cell, b[i], inexact[i]));
  const [missing, extra] = [[] as Row[], [...here.rows]];
  for (const row of spark.rows) {
    const at = extra.findIndex((other) => same(row, other));
    if (at < 0) missing.push(row);
    else extra.splice(at, 1);
  }
  const inOrder = (): boolean => spark.rows.every((row, i) => same(row, here.rows[i]));
  return (
    differ("types", spark.types, here.types) ??
    differ("rows", missing, extra) ??
    (ordered && !inOrder() ? differ("order", spark.rows, here.rows) : undefined) ??
    differ("names", spark.names, here.names) ??
    differ("show", spark.shown.join("\n"), here.shown.join("\n"))
  );
}

function sameCell(a: string | null, b: string | null, inexact: boolean): boolean {
  if (a === b) return true;
  if (!inexact || typeof a !== "string" || typeof b !== "string") return false;
  const [x, y] = [a.split(FLOATING), b.split(FLOATING)];
  return x.length === y.length && x.every((part, i) => part === y[i] || close(+part, +y[i]));
}

/** Zeros of different signs are not close: nothing was rounded to make them. */
function close(a: number, b: number): boolean {
  if (a === b || !Number.isFinite(a - b)) return Object.is(a, b);
  return Math.abs(a - b) <= TOLERANCE * Math.max(1, Math.abs(a), Math.abs(b));
}
