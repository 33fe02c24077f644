import type { Settings } from "../../../base";
import {
  allOf,
  definitionsOf,
  extend,
  filter,
  join,
  project,
  renewed,
  substitute,
  type Correlation,
  type Expression,
  type Join,
  type Plan,
} from "../../../plan";
import { decorrelate } from "./decorrelate";
import { asOneRow, hasOneRow, lookUp } from "./one-row";
import { OuterRows } from "./outer-rows";

/** A `LATERAL` join as plain steps. `unnest` takes the subqueries out of the one with its condition. */
export function removeLateral(
  plan: Join,
  lateral: Correlation,
  unnest: (step: Plan) => Plan,
  settings: Settings,
): Plan {
  const { left, right, condition, output } = plan;
  const outer = new OuterRows(left, lateral, settings);
  const isAlways =
    condition === undefined || (condition.kind === "literal" && condition.value === true);
  if (plan.type === "inner" || (isAlways && hasOneRow(right))) {
    const [rows, values] = sideBySide(left, right, outer);
    const named = project(rows, [...left.output, ...values], [...left.output, ...right.output]);
    return project(unnest(filter(named, condition)), output, output);
  }
  const { plan: partners, tests } = decorrelate(right, outer);
  const all = [...tests.map((test) => outer.outside(test)), ...(condition ? [condition] : [])];
  return unnest({ ...join("left", left, partners, allOf(all)), output });
}

/** Each row of `left` beside each of its rows in `right`, and the columns of `right` over that. */
function sideBySide(left: Plan, right: Plan, outer: OuterRows): [Plan, readonly Expression[]] {
  const row = asOneRow(right, outer);
  if (row) return [filter(lookUp(left, row), row.present), row.values];
  const isStep = right.kind === "project" || right.kind === "filter" || right.kind === "explode";
  // Ids within `right` may be those of `left` too, so every column gets a new one.
  const columns = right.output.map(renewed);
  if (!isStep || outer.parametersOf(right).length === 0) {
    const { plan, carried, tests } = decorrelate(right, outer);
    const partners = project(plan, plan.output, [...columns, ...carried]);
    return [
      join("inner", left, partners, allOf(tests.map((test) => outer.outside(test)))),
      columns,
    ];
  }
  const [rows, values] = sideBySide(left, right.input, outer);
  const restate = (e: Expression): Expression =>
    outer.outside(substitute(e, definitionsOf(right.input.output, values)));
  if (right.kind === "filter") return [filter(rows, restate(right.condition)), values];
  if (right.kind === "project")
    return [extend(rows, right.expressions.map(restate), columns), columns];
  const [kept, made] = [rows.output, columns.slice(right.kept.length)];
  const exploded = {
    ...right,
    input: rows,
    collection: restate(right.collection),
    kept,
    output: [...kept, ...made],
  };
  return [exploded, [...right.kept.map(restate), ...made]];
}
