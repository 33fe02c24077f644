import {
  canFail,
  conjunctsOf,
  connect,
  filter,
  isDeterministic,
  type Expression,
  type Plan,
} from "../../plan";

/** One conjunct of a condition. In a list, each guards those after it. */
export interface Predicate {
  readonly test: Expression;
  /** Stands for the condition that it came from. */
  readonly source: object;
}

export function predicatesOf(condition: Expression | undefined): Predicate[] {
  const source = {};
  return (condition ? conjunctsOf(condition) : [])
    .filter((test) => test.kind !== "literal" || test.value !== true)
    .map((test) => ({ test, source }));
}

/**
 * Filters `input`. Predicates from different conditions get a filter each: `a AND b` evaluates `b`
 * where `a` is null, and two filters do not.
 */
export function applyPredicates(input: Plan, predicates: readonly Predicate[]): Plan {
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
 * nondeterministic one, and one that can fail overtakes none at all.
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
  }
  return { moved, kept };
}
