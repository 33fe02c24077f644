import type { Settings } from "../../../base";
import { BooleanType, valueReader } from "../../../data";
import { definitionOf } from "../../../functions";
import {
  allOf,
  definitionsOf,
  guardedBy,
  isDeterministic,
  join,
  literal,
  newAttribute,
  nullable,
  project,
  renewed,
  substitute,
  type AggregateCall,
  type Expression,
  type Plan,
} from "../../../plan";
import { TRUE } from "../calls";
import { decorrelate, groupByOuterRow, isGlobal } from "./decorrelate";
import type { Decorrelated } from "./decorrelated";
import type { OuterRows } from "./outer-rows";

/** A subquery that has at most one row for an outer row, as expressions over that row and its partner. */
export interface OneRow {
  /** Where the partner is. One that is `certain` is never missing. */
  readonly lookup?: {
    readonly plan: Plan;
    readonly condition?: Expression;
    readonly certain: boolean;
  };
  /** One for each column. */
  readonly values: readonly Expression[];
  /** When the row is there, if that is not always. */
  readonly present?: Expression;
}

/** `rows` with the columns of their partners. */
export function lookUp(rows: Plan, { lookup }: OneRow): Plan {
  if (lookup === undefined) return rows;
  return { ...join("left", rows, lookup.plan, lookup.condition), forSubquery: true, unique: true };
}

/** Whether `plan` has one row whatever its input and its parameters. */
export function hasOneRow(plan: Plan): boolean {
  if (plan.kind === "project") return hasOneRow(plan.input);
  return plan.kind === "aggregate" ? isGlobal(plan) : plan.kind === "range" && plan.count === 1;
}

/** `undefined` if `plan` may have several rows. */
export function asOneRow(plan: Plan, outer: OuterRows): OneRow | undefined {
  if (plan.kind === "range" && plan.count === 1 && plan.output.length === 0) return { values: [] };
  const isPlain = outer.parametersOf(plan).length === 0;
  if (hasOneRow(plan) && (isPlain || plan.kind === "aggregate")) {
    const empties = isPlain ? undefined : emptyResults(plan, outer.settings);
    return empties && plan.kind === "aggregate"
      ? lookingIn(plan, groupByOuterRow(plan, outer), outer, empties)
      : lookingIn(plan, decorrelate(plan, outer), outer);
  }
  const keepsRow =
    plan.kind === "sort" || (plan.kind === "limit" && plan.offset === 0 && plan.limit > 0);
  if (keepsRow) return asOneRow(plan.input, outer);
  const repeatable = plan.kind === "project" && plan.expressions.every(isDeterministic);
  const row = (repeatable || plan.kind === "filter") && asOneRow(plan.input, outer);
  if (!row) return undefined;
  const columns = definitionsOf(plan.input.output, row.values);
  const restate = (e: Expression): Expression => outer.outside(substitute(e, columns));
  if (plan.kind === "project") return { ...row, values: plan.expressions.map(restate) };
  const test = outer.call("<=>", restate(plan.condition), TRUE);
  return { ...row, present: allOf(row.present ? [row.present, test] : [test]) };
}

/** `empties` are the values for an outer row that has no partner in `rows`. */
function lookingIn(
  { output }: Plan,
  rows: Decorrelated,
  outer: OuterRows,
  empties?: readonly Expression[],
): OneRow {
  const columns = output.map(renewed);
  const found = newAttribute("found", BooleanType, true);
  const plan = project(
    rows.plan,
    [...output, TRUE, ...rows.carried],
    [...columns, found, ...rows.carried],
  );
  const values = columns.map((column, i) => {
    const empty = empties?.[i];
    return empty && !empty.nullable ? guardedBy(found, column, empty) : nullable(column);
  });
  const condition = allOf(rows.tests.map((test) => outer.outside(test)));
  return { lookup: { plan, condition, certain: empties === undefined }, values };
}

/** What each aggregate gives for no rows, unless that takes a user's code to find out. */
function emptyResults(plan: Plan, settings: Settings): Expression[] | undefined {
  if (plan.kind !== "aggregate" || plan.aggregates.some(({ callee }) => typeof callee !== "string"))
    return undefined;
  return plan.aggregates.map(({ callee, signature, type }: AggregateCall) => {
    const states = definitionOf(callee, "aggregate").bind(signature, settings).start();
    states.grow(1);
    return literal(valueReader(states.finish(new Int32Array(1)), type)(0), type);
  });
}
