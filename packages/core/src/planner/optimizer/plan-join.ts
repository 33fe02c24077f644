import type { Settings } from "../../base";
import { sameType } from "../../data";
import {
  allOf,
  canFail,
  dropsUnmatched,
  guardedBy,
  idsOf,
  isDeterministic,
  isPadded,
  opposite,
  readsOnly,
  referencesIn,
  SIDES,
  type Side,
  type Expression,
  type Join,
  type JoinKey,
  type Plan,
} from "../../plan";
import { TRUE } from "./calls";
import { implied } from "./disjunctions";
import { acrossKeys } from "./equal-keys";
import { presenceTests } from "./null-rejection";
import {
  applyPredicates,
  beforeRandom,
  derived,
  equatesColumns,
  mayRunEarly,
  predicatesOf,
  type Predicate,
} from "./predicates";

/** Gives one side of a join, with these predicates applied within it. */
export type Push = (side: Side, predicates: readonly Predicate[]) => Plan;

/**
 * Sorts the conjuncts of a join's condition, and of the filters `above` it, into filters of one side,
 * hash keys, the rest of the condition, and what must stay above.
 */
export function planJoin(
  join: Join,
  above: readonly Predicate[],
  push: Push,
  settings: Settings,
): Plan {
  const movable = beforeRandom(above);
  const { type } = join;
  const ids = { left: idsOf(join.left.output), right: idsOf(join.right.output) };
  const filters: Record<Side, Predicate[]> = { left: [], right: [] };
  const [keys, rest, kept]: [JoinKey[], Expression[], Predicate[]] = [[...join.keys], [], []];

  const place = (predicate: Predicate, sides: readonly Side[], toKeys: boolean): boolean => {
    const { test } = predicate;
    const side = mayRunEarly(test) && sides.find((side) => readsOnly(test, ids[side]));
    if (side) return filters[side].push(predicate) > 0;
    for (const side of test.kind === "or" ? sides : []) {
      const own = implied(test, (part) => readsOnly(part, ids[side]));
      if (own && referencesIn([own]).length > 0) filters[side].push(derived(own));
    }
    const key = toKeys && isDeterministic(test) && keyIn(test, ids.left, ids.right);
    if (key && mayRunEarly(test)) return keys.push(key) > 0;
    // A key is computed even for rows that no pair would have brought here. For one that can fail,
    // that risk is taken only where it saves comparing every pair, and with its guards.
    const guards = SIDES.map((side) => rest.filter((guard) => readsOnly(guard, ids[side])));
    const keepsGuards = rest.every((guard) => guards.some((own) => own.includes(guard)));
    if (!key || keys.length + kept.length > 0 || !keepsGuards) return false;
    if (key.nullSafe && rest.length > 0) return false;
    const [left, right] = SIDES.map((side, i) => guardedBy(allOf(guards[i]), key[side]));
    return keys.push({ ...key, left, right }) > 0;
  };

  const isUnpadded = (side: Side): boolean => !isPadded(type, side);
  const isDropped = (side: Side): boolean => dropsUnmatched(type, side);
  for (const predicate of predicatesOf(join.condition)) {
    if (!place(predicate, SIDES.filter(isDropped), true)) rest.push(predicate.test);
  }
  for (const predicate of movable) {
    if (place(predicate, SIDES.filter(isUnpadded), type === "inner")) continue;
    if (type !== "inner" || canFail(predicate.test)) kept.push(predicate);
    else rest.push(predicate.test);
  }
  // A test of the kept side alone is a key too, and so is not tried with every row of the other.
  const own =
    keys.length === 0 && rest.length > 1 && !canFail(rest[0]) && readsOnly(rest[0], ids.left);
  if (own && isDeterministic(rest[0]))
    keys.push({ left: rest.shift()!, right: TRUE, nullSafe: false });

  const [left, right] = SIDES.map((side) => {
    const others = filters[opposite(side)].map(({ test }) => test);
    const copies = isDropped(side)
      ? [...acrossKeys(others, keys, side), ...presenceTests(join[side], keys, side, settings)]
      : [];
    return push(side, [...filters[side], ...copies.map(derived)]);
  });
  return applyPredicates({ ...join, left, right, keys, condition: allOf(rest) }, [
    ...kept,
    ...above.slice(movable.length),
  ]);
}

/** `test` as a key, if it equates the columns in `left` with those in `right`. */
export function keyIn(
  test: Expression,
  left: ReadonlySet<number>,
  right: ReadonlySet<number>,
): JoinKey | undefined {
  if (!equatesColumns(test)) return undefined;
  const [a, b] = test.args;
  if (!sameType(a.type, b.type)) return undefined;
  const nullSafe = test.callee === "<=>";
  if (readsOnly(a, left) && readsOnly(b, right)) return { left: a, right: b, nullSafe };
  if (readsOnly(b, left) && readsOnly(a, right)) return { left: b, right: a, nullSafe };
  return undefined;
}
