// Subqueries that may have any number of rows for an outer row, as ones that have at most one.
import { BooleanType, IntegerType } from "../../../data";
import {
  allOf,
  attributeFor,
  extend,
  limit,
  literal,
  narrow,
  newAttribute,
  project,
  type Plan,
} from "../../../plan";
import { callAggregate } from "../../analysis/terms/bind";
import { TRUE } from "../calls";
import { decorrelate } from "./decorrelate";
import { isKeyed, joinDomain } from "./decorrelated";
import { asOneRow, type OneRow } from "./one-row";
import type { OuterRows } from "./outer-rows";

/** Its value is that of the only row of `plan`, or an error where there are several. */
export function onlyRow(plan: Plan, outer: OuterRows): OneRow {
  const input = outer.parametersOf(plan).length > 0 ? plan : limit(plan, 2);
  const aggregates = [
    callAggregate("first", plan.output, outer),
    callAggregate("count", [literal(1, IntegerType)], outer),
  ];
  const output = aggregates.map((call) => attributeFor(call.callee as string, call));
  const value = outer.call("only_value", ...output);
  const counted: Plan = { kind: "aggregate", input, keys: [], aggregates, output };
  return asOneRow(project(counted, [value], [attributeFor("subquery", value)]), outer)!;
}

/** Its value is whether `plan` has a row. */
export function existence(plan: Plan, outer: OuterRows): OneRow {
  const rows = decorrelate(forExistence(plan), outer);
  const keyed = isKeyed(rows, outer);
  const { plan: input, carried, tests } = keyed ? rows : joinDomain(rows, [], "semi", outer);
  const distinct: Plan =
    keyed && carried.length > 0
      ? { kind: "aggregate", input, keys: carried, aggregates: [], output: carried }
      : narrow(keyed ? limit(input, 1) : input, carried);
  const found = newAttribute("found", BooleanType, true);
  const condition = allOf(tests.map((test) => outer.outside(test)));
  return {
    lookup: { plan: extend(distinct, [TRUE], [found]), condition, certain: false },
    values: [outer.call("isnotnull", found)],
  };
}

/** `plan` without the last steps, as far as they cannot change whether it has a row. */
export function forExistence(plan: Plan): Plan {
  const isIdle =
    plan.kind === "project" ||
    plan.kind === "sort" ||
    plan.kind === "window" ||
    (plan.kind === "limit" && plan.offset === 0 && plan.limit > 0) ||
    (plan.kind === "aggregate" && plan.keys.length > 0 && !plan.groupingSets);
  return isIdle ? forExistence(plan.input) : plan;
}
