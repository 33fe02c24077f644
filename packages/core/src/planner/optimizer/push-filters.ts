import type { Settings } from "../../base";
import {
  canFail,
  definitionsOf,
  expressionExtent,
  idsOf,
  isCheap,
  isDeterministicStep,
  isExact,
  isQuick,
  mapInputs,
  readsOnly,
  referencesIn,
  substitute,
  type Attribute,
  type Expression,
  type Join,
  type Plan,
  type Side,
} from "../../plan";
import { foldConstants } from "./fold-constants";
import { withoutPadding } from "./null-rejection";
import { planJoin } from "./plan-join";
import {
  applyPredicates,
  beforeRandom,
  predicatesOf,
  splitPredicates,
  type Predicate,
} from "./predicates";

const MOST_PARTS = 64;

/** May change a join, and add predicates for its sides, just before the filters reach it. */
export type JoinHook = (join: Join) => readonly [Join, Record<Side, readonly Predicate[]>];

/** Moves each conjunct of each filter, and those `above`, as far towards the scans as it can safely go. */
export function pushFilters(
  plan: Plan,
  settings: Settings,
  above: readonly Predicate[] = [],
  hook?: JoinHook,
): Plan {
  const push = (input: Plan, predicates: readonly Predicate[]): Plan =>
    pushFilters(input, settings, predicates, hook);
  if (plan.kind === "filter") return push(plan.input, [...predicatesOf(plan.condition), ...above]);
  if (plan.kind === "join") {
    const plain = withoutPadding(plan, beforeRandom(above), settings);
    const [join, added] = hook?.(plain) ?? [plain];
    return planJoin(
      join,
      above,
      (side, own) => push(join[side], [...own, ...(added?.[side] ?? [])]),
      settings,
    );
  }
  const { moved, kept } = splitPredicates(
    above,
    above.length > 0 ? passesThrough(plan, settings) : () => false,
  );
  const pushed = mapInputs(plan, (input) => push(input, restate(moved, plan, input, settings)));
  return applyPredicates(pushed, kept);
}

/** Which tests give the same rows when they are applied to the input of `plan` instead. */
function passesThrough(plan: Plan, settings: Settings): (test: Expression) => boolean {
  const reading = (columns: readonly Attribute[]) => {
    const ids = idsOf(columns);
    return (test: Expression): boolean => readsOnly(test, ids);
  };
  // A column that is quick to compute is computed again for the test, as long as that stays small.
  const computing = (sources: readonly Expression[], accept: (source: Expression) => boolean) => {
    const definitions = definitionsOf(plan.output, sources);
    const isFit = (source?: Expression): boolean =>
      source !== undefined &&
      accept(source) &&
      (isCheap(source) || (!canFail(source) && isQuick(source, settings)));
    return (test: Expression): boolean =>
      referencesIn([test]).every(({ id }) => isFit(definitions.get(id))) &&
      expressionExtent(substitute(test, definitions)).size <=
        Math.max(MOST_PARTS, expressionExtent(test).size);
  };
  if (!isDeterministicStep(plan)) return () => false;
  switch (plan.kind) {
    case "project":
      return computing(plan.expressions, () => true);
    case "union":
    case "hint":
      return () => true;
    case "sort":
      return () => plan.limit === undefined;
    case "aggregate":
      if (plan.keys.length === 0 || plan.groupingSets) return () => false;
      return computing(plan.keys, ({ type }) => isExact(type));
    case "window":
      return reading(
        plan.partitionBy.filter(
          (key): key is Attribute => key.kind === "attribute" && isExact(key.type),
        ),
      );
    case "explode": {
      // A row with an empty collection never reached the test.
      const readsKept = reading(plan.kept);
      return (test) => readsKept(test) && (plan.outer || !canFail(test));
    }
    default:
      return () => false;
  }
}

/** Predicates over the output of `plan`, as predicates over `input`. */
function restate(
  predicates: readonly Predicate[],
  plan: Plan,
  input: Plan,
  settings: Settings,
): readonly Predicate[] {
  if (predicates.length === 0) return predicates;
  const sources =
    plan.kind === "project"
      ? plan.expressions
      : plan.kind === "aggregate"
        ? plan.keys
        : plan.kind === "union"
          ? input.output
          : [];
  const definitions = definitionsOf(plan.output, sources);
  // A column may be a constant here, as the tag of one input of a union is.
  const hasConstants = sources.some(({ kind }) => kind === "literal");
  return predicates.flatMap((predicate) => {
    const test = substitute(predicate.test, definitions);
    if (!hasConstants) return [{ ...predicate, test }];
    return predicatesOf(foldConstants(test, settings)).map(({ test }) => ({ ...predicate, test }));
  });
}
