import type { Settings } from "../../../base";
import {
  allOf,
  conjunctsOf,
  filter,
  hasSubquery,
  idsOf,
  isDeterministic,
  join,
  limit,
  narrow,
  type Expression,
  type Plan,
  type Subquery,
} from "../../../plan";
import { caller } from "../calls";
import { rejectsNulls } from "../null-rejection";
import { applyPredicates, mayRunEarly, predicatesOf } from "../predicates";
import { decorrelate } from "./decorrelate";
import { forExistence } from "./many-rows";
import { membershipTests } from "./membership";
import { OuterRows } from "./outer-rows";
import { SubqueryValues } from "./subquery-values";

/** Filters `input` by a condition with subqueries, through semi and anti joins where it can. */
export function filterBySubqueries(input: Plan, condition: Expression, settings: Settings): Plan {
  const all = predicatesOf(condition);
  const first = all.findIndex(({ test }) => hasSubquery(test));
  const inOrder = all.every(({ test }) => isDeterministic(test));
  // These join the tables of `FROM a, b`, which a subquery's domain is then taken from.
  const early = all.filter(({ test }, i) => i < first || (inOrder && mayRunEarly(test)));
  return all
    .filter((predicate) => !early.includes(predicate))
    .reduce((rows, { test }) => filterByOne(rows, test, settings), applyPredicates(input, early));
}

function filterByOne(rows: Plan, test: Expression, settings: Settings): Plan {
  const negated = test.kind === "call" && test.callee === "not";
  const subject = negated ? test.args[0] : test;
  if (subject.kind === "subquery" && subject.use !== "scalar" && !subject.args.some(hasSubquery)) {
    const { match, doubts } =
      subject.use === "in"
        ? membershipTests(subject, caller(settings))
        : { match: subject, doubts: [] };
    const outer = new OuterRows(rows, subject, settings);
    return (negated ? [match, ...doubts] : [match]).reduce(
      (kept, exists) => filterByExistence(kept, negated ? "anti" : "semi", exists, outer),
      rows,
    );
  }
  const values = new SubqueryValues(rows, settings);
  const plain = values.replace(test);
  const [lookup, ...others] = values.lookups;
  const needsPartner =
    lookup && (lookup.certain || rejectsNulls(plain, idsOf(lookup.plan.output), settings));
  if (!needsPartner || others.length > 0 || !isDeterministic(plain))
    return narrow(filter(values.rows, plain), rows.output);
  const condition = allOf([...(lookup.condition ? conjunctsOf(lookup.condition) : []), plain]);
  return { ...join("semi", rows, lookup.plan, condition), forSubquery: true, unique: true };
}

function filterByExistence(
  rows: Plan,
  type: "semi" | "anti",
  exists: Subquery,
  outer: OuterRows,
): Plan {
  const { plan, carried, tests } = decorrelate(forExistence(exists.plan), outer);
  const partners = carried.length > 0 ? narrow(plan, carried) : limit(narrow(plan, []), 1);
  const condition = allOf(tests.map((test) => outer.outside(test)));
  return { ...join(type, rows, partners, condition), forSubquery: true };
}
