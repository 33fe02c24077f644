import {
  canFail,
  canFailBadly,
  conjunctsOf,
  connect,
  filter,
  isDeterministic,
  referencesIn,
  sameExpression,
  type Call,
  type Expression,
  type Plan,
} from "../../plan";
import { factored, implied } from "./disjunctions";

/** One conjunct of a condition. In a list, each guards those after it. */
export interface Predicate {
  readonly test: Expression;
  /** Stands for the condition that it came from. */
  readonly source: object;
  /** Other tests imply it, so it is there only to drop rows sooner. */
  readonly derived?: boolean;
}

export function derived(test: Expression): Predicate {
  return { test, source: test, derived: true };
}

/** Those that may move, which come before any that draws random numbers. */
export function beforeRandom(predicates: readonly Predicate[]): readonly Predicate[] {
  const random = predicates.findIndex(({ test }) => !isDeterministic(test));
  return random < 0 ? predicates : predicates.slice(0, random);
}

export function equatesColumns(test: Expression): test is Call {
  const isEquality = test.kind === "call" && (test.callee === "=" || test.callee === "<=>");
  return isEquality && test.args.every((arg) => referencesIn([arg]).length > 0);
}

/** Whether `test` may see rows that its guards would drop. A join's key is worth an overflow. */
export function mayRunEarly(test: Expression): boolean {
  return isDeterministic(test) && !(equatesColumns(test) ? canFailBadly : canFail)(test);
}

export function predicatesOf(condition: Expression | undefined): Predicate[] {
  const source = {};
  return (condition ? conjunctsOf(condition).flatMap(factored) : [])
    .filter((test) => test.kind !== "literal" || test.value !== true)
    .map((test) => ({ test, source }));
}

/**
 * Filters `input`. Predicates from different conditions get a filter each: `a AND b` evaluates `b`
 * where `a` is null, and two filters do not.
 */
export function applyPredicates(input: Plan, given: readonly Predicate[]): Plan {
  const predicates = given.filter(
    ({ test, derived }, i) =>
      !derived ||
      !given.some((other, k) => (k < i || !other.derived) && sameExpression(other.test, test)),
  );
  const conditions: Expression[][] = [];
  predicates.forEach(({ test, source }, i) => {
    const joins = i > 0 && source === predicates[i - 1].source;
    if (joins) conditions[conditions.length - 1].push(test);
    else conditions.push([test]);
  });
  return conditions.reduce((plan, tests) => filter(plan, connect("and", tests)), input);
}

/**
 * Splits predicates into those that `accept` lets move down and those that stay. None overtakes a
 * nondeterministic one, and one that can fail overtakes none at all. Of an OR that stays, what it
 * implies may move.
 */
export function splitPredicates(
  predicates: readonly Predicate[],
  accept: (test: Expression) => boolean,
): { moved: Predicate[]; kept: Predicate[] } {
  const [moved, kept]: Predicate[][] = [[], []];
  let blocked = false;
  for (const predicate of predicates) {
    const { test } = predicate;
    blocked ||= !isDeterministic(test);
    const moves = !blocked && accept(test) && (kept.length === 0 || !canFail(test));
    (moves ? moved : kept).push(predicate);
    const weaker = !moves && !blocked && test.kind === "or" && implied(test, accept);
    if (weaker) moved.push(derived(weaker));
  }
  return { moved, kept };
}
