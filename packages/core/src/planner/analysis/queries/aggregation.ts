import { FoldframeError, type Settings } from "../../../base";
import { IntegerType } from "../../../data";
import {
  childrenOf,
  expressionText,
  isFoldable,
  mapChildren,
  mapExpressions,
  newAttribute,
  sameExpression,
  type Attribute,
  type Expression,
  type Plan,
} from "../../../plan";
import type { Context } from "../context";
import { groupingKey, withNullableArguments } from "../terms/bind";
import type { Deferred, Step } from "../terms/deferred";
import { groupingValue } from "./grouping-sets";

/** What a select groups by. No two keys are equal. */
export interface Grouping {
  readonly keys: readonly Expression[];
  /** For rollup, cube and grouping sets: positions in `keys`. */
  readonly sets?: readonly (readonly number[])[];
}

export interface Aggregation {
  readonly plan: Plan;
  /** Restates an expression over the input as one over the groups, or refuses it. */
  readonly lift: (expression: Expression) => Expression;
  readonly liftStep: (step: Step) => Step;
}

export function planAggregation(
  rows: Plan,
  grouping: Grouping,
  deferred: Deferred,
  context: Context,
): Aggregation {
  const { sets } = grouping;
  const keys = grouping.keys.map((key) => deferred.current(key));
  const keyColumns = keys.map((key) =>
    newAttribute(expressionText(key), key.type, key.nullable || !!sets),
  );
  const setColumn = newAttribute("grouping set", IntegerType, false);
  const results = deferred.aggregates.map(([attribute]) => attribute);
  const plan: Plan = {
    kind: "aggregate",
    input: deferred.attach(rows, keys),
    keys: keys.map((key) => groupingKey(key, context)),
    aggregates: deferred.aggregates.map(([, call]) => call),
    output: [...keyColumns, ...results, ...(sets ? [setColumn] : [])],
    ...(sets && { groupingSets: sets }),
  };

  const lift = (expression: Expression): Expression => {
    const key = keys.findIndex((other) => sameExpression(expression, other));
    if (key >= 0) return keyColumns[key];
    if (expression.kind !== "attribute") {
      const lifted = mapChildren(expression, liftPart);
      return sets ? widenNullability(expression, lifted, context.settings) : lifted;
    }
    const computation = deferred.computationOf(expression);
    if (computation === undefined) throw notGrouped(expression, grouping);
    if (computation.kind !== "grouping") return expression;
    return groupingValue(computation, { keys, sets }, setColumn, context);
  };
  // A call may have been bound to the value of a constant argument, so that must stay a constant.
  const liftPart = (part: Expression): Expression => (isFoldable(part) ? part : lift(part));
  const liftStep = (step: Step): Step => {
    const lifted = mapExpressions(step, liftPart) as Step;
    if (!sets || lifted.kind !== "window") return lifted;
    const calls = lifted.calls.map(({ call, frame }) => ({
      call: withNullableArguments(call, call.kind, context.settings),
      frame,
    }));
    return { ...lifted, calls };
  };
  return { plan, lift, liftStep };
}

/** Whether `expression` reads the input only through `keys` and what is deferred. */
export function isGrouped(
  expression: Expression,
  keys: readonly Expression[],
  deferred: Deferred,
): boolean {
  if (keys.some((key) => sameExpression(expression, key))) return true;
  if (expression.kind === "attribute") return deferred.computationOf(expression) !== undefined;
  return childrenOf(expression).every((child) => isGrouped(child, keys, deferred));
}

/** Grouping sets make keys null, and with them what is computed from keys. */
function widenNullability(before: Expression, after: Expression, settings: Settings): Expression {
  const [old, children] = [childrenOf(before), childrenOf(after)];
  if (children.every((child, i) => child.nullable === old[i].nullable)) return after;
  switch (after.kind) {
    case "call":
      return withNullableArguments(after, "scalar", settings);
    case "coalesce":
      return { ...after, nullable: children.every((child) => child.nullable) };
    case "case":
      return {
        ...after,
        nullable: after.otherwise.nullable || after.branches.some((b) => b.then.nullable),
      };
    default:
      return { ...after, nullable: true };
  }
}

function notGrouped({ name }: Attribute, { keys, sets }: Grouping): FoldframeError {
  const column = JSON.stringify(name);
  if (keys.length === 0 && !sets) {
    return new FoldframeError(
      "MISSING_GROUP_BY",
      `The query aggregates all its rows into one, but uses ${column} outside an aggregate. Group ` +
        "by it, or give the aggregates a window with OVER.",
    );
  }
  return new FoldframeError(
    "MISSING_AGGREGATION",
    `${column} is neither a grouping key nor inside an aggregate. Group by it too, or use ` +
      `any_value(${name}) if any row of the group will do.`,
  );
}
