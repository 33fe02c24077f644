import type { KeyColumn } from "../../data";
import { callsNondeterministic, positionOf, someExpression, type Expression } from "../../plan";
import type { Fragment } from "./fragment";

type Source = Exclude<Fragment, { input: unknown } | { inputs: unknown }>;

function sourcesOf(fragment: Fragment): Source[] {
  if (fragment.kind === "union") return fragment.inputs.flatMap(sourcesOf);
  return "input" in fragment ? sourcesOf(fragment.input) : [fragment];
}

/** The cost of reading `fragment`, in rows. */
export function workOf(fragment: Fragment): number {
  if (fragment.kind === "union") return fragment.inputs.reduce((sum, f) => sum + workOf(f), 0);
  if (!("input" in fragment)) return sourceWork(fragment);
  return workOf(fragment.input) * (fragment.kind === "probe" ? fragment.fanOut : 1);
}

function sourceWork(source: Source): number {
  switch (source.kind) {
    case "table":
      return source.table.length;
    case "file":
      return source.source.work * (source.slice.to - source.slice.from);
    case "range":
      return source.count;
    case "computed":
      return source.batches.reduce((sum, batch) => sum + batch.length, 0);
  }
}

/** Whether it calls `rand(seed)` or the like, whose sequence each slice would start again. */
function drawsFromSeed(fragment: Fragment): boolean {
  const seeded = (e: Expression): boolean =>
    e.kind === "call" &&
    typeof e.callee === "string" &&
    callsNondeterministic(e) &&
    e.args.length > 0;
  if (fragment.kind === "union") return fragment.inputs.some(drawsFromSeed);
  if (fragment.kind === "filter" && someExpression(fragment.condition, seeded)) return true;
  if (fragment.kind === "project" && fragment.expressions.some((e) => someExpression(e, seeded)))
    return true;
  return "input" in fragment && drawsFromSeed(fragment.input);
}

/** Whether slices of `fragment` hold about their share of its rows, and the same rows as it. */
export function isSplittable(fragment: Fragment): boolean {
  if (drawsFromSeed(fragment)) return false;
  return sourcesOf(fragment).every((source) => source.kind !== "file" || source.source.splittable);
}

/** Whether the rows are in memory already, so that holding a copy of them is affordable. */
export function isResident(fragment: Fragment): boolean {
  switch (fragment.kind) {
    case "table":
    case "computed":
      return true;
    case "filter":
    case "project":
      return isResident(fragment.input);
    case "union":
      return fragment.inputs.every(isResident);
    default:
      return false;
  }
}

/** Whether reading `fragment` only hands out memory that exists, which no thread can speed up. */
export function isFree(fragment: Fragment): boolean {
  if (fragment.kind === "union") return fragment.inputs.every(isFree);
  if (fragment.kind !== "project") return fragment.kind === "table" || fragment.kind === "computed";
  const cheap = ({ kind }: Expression): boolean => kind === "attribute" || kind === "literal";
  return fragment.expressions.every(cheap) && isFree(fragment.input);
}

/**
 * What is certain about an output column. It goes by the data and not by declared nullability, so
 * that a wrong declaration somewhere can never merge a null key with a zero.
 */
export function keyColumnOf(fragment: Fragment, column: number): KeyColumn {
  const { type } = fragment.output[column];
  switch (fragment.kind) {
    case "table": {
      const { columns, domains } = fragment.table;
      return { type, nullable: columns[column].validity !== null, domain: domains[column] };
    }
    case "range":
      return { type, nullable: false };
    case "filter":
      return keyColumnOf(fragment.input, column);
    case "project": {
      const expression = fragment.expressions[column];
      if (expression.kind !== "attribute") break;
      return keyColumnOf(fragment.input, positionOf(expression, fragment.input.output));
    }
    case "probe": {
      const { input, built } = fragment;
      const at = positionOf(fragment.output[column], [...input.output, ...built.output]);
      if (at < input.output.length) return keyColumnOf(input, at);
      const side = keyColumnOf({ kind: "table", ...built }, at - input.output.length);
      return fragment.type === "left" ? withNulls(side) : side;
    }
    case "expand": {
      const { keyCount, sets, input } = fragment;
      if (column > keyCount) break;
      const tags = { min: 0, max: sets.length - 1, hasNull: false };
      if (column === keyCount) return { type, nullable: false, domain: tags };
      return withNulls(keyColumnOf(input, column));
    }
    default:
  }
  return { type, nullable: true };
}

function withNulls({ type, domain }: KeyColumn): KeyColumn {
  return { type, nullable: true, domain: domain && { ...domain, hasNull: true } };
}
