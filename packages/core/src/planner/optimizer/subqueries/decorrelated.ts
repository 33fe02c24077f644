import {
  allOf,
  attributeFor,
  definitionsOf,
  distinctAttributes,
  expressionText,
  extend,
  filter,
  isExact,
  join,
  referencesIn,
  renewed,
  substitute,
  type Attribute,
  type Expression,
  type Parameter,
  type Plan,
} from "../../../plan";
import type { OuterRows } from "./outer-rows";

/**
 * A subquery for all outer rows at once. Its rows for one of them are those of `plan` that pass
 * `tests`. Only these have parameters, and they read no column but the `carried` ones, which are new.
 */
export interface Decorrelated {
  readonly plan: Plan;
  readonly carried: readonly Attribute[];
  readonly tests: readonly Expression[];
}

/** One in which some parameters have columns. */
export interface Bound extends Decorrelated {
  /** `expression` with those columns in place of the parameters. */
  inside(expression: Expression): Expression;
}

/** Filters `rows`. What depends on the outer row is put off. */
export function withTests(
  rows: Decorrelated,
  conjuncts: readonly Expression[],
  outer: OuterRows,
): Decorrelated {
  const own = conjuncts.filter((test) => outer.parametersIn([test]).length === 0);
  const [values, added]: [Expression[], Attribute[]] = [[], []];
  const tests = conjuncts
    .filter((test) => !own.includes(test))
    .map((test) => {
      const inner = innerSide(test, outer);
      if (inner && test.kind === "call") {
        const column = attributeFor(expressionText(inner), inner);
        values.push(inner);
        added.push(column);
        return { ...test, args: test.args.map((arg) => (arg === inner ? column : arg)) };
      }
      const read = distinctAttributes(referencesIn([test]));
      const copies = read.map(renewed);
      values.push(...read);
      added.push(...copies);
      return substitute(test, definitionsOf(read, copies));
    });
  return {
    plan: extend(filter(rows.plan, allOf(own)), values, added),
    carried: [...rows.carried, ...added],
    tests: [...rows.tests, ...tests],
  };
}

/** For an equality of the subquery's row with the outer one: the side that reads the first. */
function innerSide(test: Expression, outer: OuterRows): Expression | undefined {
  if (test.kind !== "call" || (test.callee !== "=" && test.callee !== "<=>")) return undefined;
  const sides = test.args.filter((arg) => referencesIn([arg]).length > 0);
  return sides.length === 1 && outer.parametersIn(sides).length === 0 ? sides[0] : undefined;
}

/** Whether all the rows of one outer row agree in the carried columns. */
export function isKeyed({ tests }: Decorrelated, outer: OuterRows): boolean {
  return tests.every(
    (test) => referencesIn([test]).length === 0 || innerSide(test, outer)?.kind === "attribute",
  );
}

/**
 * `rows` with a column for each of `needed`. With `grouped`, it is also keyed.
 * Equalities give both for nothing; failing those, it joins to the domain.
 */
export function bind(
  rows: Decorrelated,
  needed: readonly Parameter[],
  grouped: boolean,
  outer: OuterRows,
): Bound {
  const columns = needed.map((parameter) =>
    rows.tests
      .flatMap((test) => {
        const side =
          test.kind === "call" && test.args.includes(parameter) && innerSide(test, outer);
        return side && isExact(side.type) ? [side] : [];
      })
      .at(0),
  );
  if (columns.includes(undefined) || (grouped && !isKeyed(rows, outer)))
    return joinDomain(rows, needed, "inner", outer);
  const values = definitionsOf(needed, columns as Expression[]);
  return { ...rows, inside: (expression) => substitute(expression, values) };
}

/** Joins the values that the parameters take, as the left side, to those of `rows` that belong to them. */
export function joinDomain(
  rows: Decorrelated,
  needed: readonly Parameter[],
  type: "inner" | "left" | "semi",
  outer: OuterRows,
): Bound {
  const { plan, keys, tests, values } = outer.domain(
    outer.parametersIn([...needed, ...rows.tests]),
  );
  const inside = (expression: Expression): Expression => substitute(expression, values);
  return {
    plan: join(type, plan, rows.plan, allOf(rows.tests.map(inside))),
    carried: keys,
    tests,
    inside,
  };
}
