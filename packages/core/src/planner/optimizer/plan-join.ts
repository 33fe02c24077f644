import { sameType } from "../../data";
import {
  canFail,
  connect,
  idsOf,
  isDeterministic,
  readsOnly,
  referencesIn,
  type Call,
  type Expression,
  type Join,
  type JoinKey,
  type Plan,
} from "../../plan";
import { applyPredicates, predicatesOf, type Predicate } from "./predicates";

type Push = (plan: Plan, predicates: readonly Predicate[]) => Plan;

/**
 * Sorts the conjuncts of a join's condition, and of the filters `above` it, into filters of one side,
 * hash keys, the rest of the condition, and what must stay above.
 */
export function planJoin(join: Join, above: readonly Predicate[], push: Push): Plan {
  const { type } = join;
  const [leftIds, rightIds] = [join.left, join.right].map((side) => idsOf(side.output));
  const [left, right, kept]: Predicate[][] = [[], [], []];
  const keys = [...join.keys];
  const rest: Expression[] = [];
  // A side's filters and keys see all of its rows, even those that no pair would have brought here.
  // That risk is taken only for an unguarded key, which saves comparing every pair.
  const mayRunEarly = (test: Expression): boolean =>
    !canFail(test) || (keys.length + rest.length + kept.length === 0 && equatesColumns(test));
  const place = (
    predicate: Predicate,
    toLeft: boolean,
    toRight: boolean,
    toKeys: boolean,
  ): boolean => {
    const { test } = predicate;
    if (!mayRunEarly(test)) return false;
    if (toLeft && readsOnly(test, leftIds)) return left.push(predicate) > 0;
    if (toRight && readsOnly(test, rightIds)) return right.push(predicate) > 0;
    const key = toKeys && keyIn(test, leftIds, rightIds);
    return !!key && keys.push(key) > 0;
  };

  const dropsLeft = type === "inner" || type === "right" || type === "semi";
  const dropsRight = type !== "right" && type !== "full";
  for (const predicate of predicatesOf(join.condition)) {
    if (!place(predicate, dropsLeft, dropsRight, true)) rest.push(predicate.test);
  }
  const [padsLeft, padsRight] = [
    type === "right" || type === "full",
    type === "left" || type === "full",
  ];
  let blocked = false;
  for (const predicate of above) {
    blocked ||= !isDeterministic(predicate.test);
    const movable = !blocked && (type === "inner" || !canFail(predicate.test));
    if (movable && place(predicate, !padsLeft, !padsRight, type === "inner")) continue;
    if (movable && type === "inner" && !canFail(predicate.test)) rest.push(predicate.test);
    else kept.push(predicate);
  }
  const condition = rest.length > 0 ? connect("and", rest) : undefined;
  const planned = {
    ...join,
    left: push(join.left, left),
    right: push(join.right, right),
    keys,
    condition,
  };
  return applyPredicates(planned, kept);
}

export function equatesColumns(test: Expression): test is Call {
  const isEquality = test.kind === "call" && (test.callee === "=" || test.callee === "<=>");
  return isEquality && test.args.every((arg) => referencesIn([arg]).length > 0);
}

function keyIn(
  test: Expression,
  leftIds: ReadonlySet<number>,
  rightIds: ReadonlySet<number>,
): JoinKey | undefined {
  if (!equatesColumns(test)) return undefined;
  const [a, b] = test.args;
  if (!sameType(a.type, b.type)) return undefined;
  const nullSafe = test.callee === "<=>";
  if (readsOnly(a, leftIds) && readsOnly(b, rightIds)) return { left: a, right: b, nullSafe };
  if (readsOnly(b, leftIds) && readsOnly(a, rightIds)) return { left: b, right: a, nullSafe };
  return undefined;
}
