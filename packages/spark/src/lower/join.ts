import {
  attributeFor,
  expressionText,
  idsOf,
  mapChildren,
  readsOnly,
  scanWork,
  SIDES,
  type Attribute,
  type Expression,
  type Join,
  type Plan,
} from "@foldframe/core/plan";
import { unsupported } from "../refusal";
import { runsOnSpark, termOf } from "./expressions";
import type { Lowering } from "./lowering";
import { call, column, constant, select, type Step } from "./steps";

/** The rows of a subquery that reads at most this many are sent to every executor. */
const BROADCAST_ROWS = 1_000_000;

export function lowerJoin(plan: Join, lowering: Lowering): Step {
  const { keys, output } = plan;
  const isInner = plan.type === "inner" || (plan.type === "semi" && plan.unique);
  const afterwards =
    isInner && plan.condition && !runsOnSpark(plan.condition) ? plan.condition : undefined;
  const type = afterwards ? "inner" : plan.type;
  const computed = SIDES.map(
    (side) =>
      new Map<Expression, Attribute>(keys.map((key) => [key[side], attributeFor("", key[side])])),
  );
  const tests = keys.map((key) =>
    call(
      key.nullSafe ? "<=>" : "=",
      ...SIDES.map((side, i) => column(computed[i].get(key[side])!)),
    ),
  );
  if (plan.condition && !afterwards)
    tests.push(termOf(forSpark(plan, computed), lowering.settings));
  const inputs = SIDES.map((side, i) => {
    const own = plan[side].output;
    return lowering.project(
      lowering.lower(plan[side]),
      [...own, ...computed[i].keys()],
      [...own, ...computed[i].values()],
    );
  });
  const condition = tests.length > 0 ? tests.reduce((a, b) => call("and", a, b)) : constant(true);
  // A broadcast moves no row of the left side, which so keeps its order as under any other filter.
  const broadcast = plan.forSubquery === true && isSmall(plan.right);
  const joined: Step = { op: "join", inputs, type, condition, broadcast, note: type };
  return select(afterwards ? lowering.filter(joined, afterwards, output) : joined, output);
}

/** The condition without what needs Node, which is added to what is `computed` on each side first. */
function forSpark(plan: Join, computed: readonly Map<Expression, Attribute>[]): Expression {
  const ids = SIDES.map((side) => idsOf(plan[side].output));
  const visit = (e: Expression): Expression => {
    if (runsOnSpark(e)) return e;
    const columns = computed[ids.findIndex((side) => readsOnly(e, side))] as
      (typeof computed)[0] | undefined;
    return columns?.set(e, columns.get(e) ?? attributeFor("", e)).get(e) ?? mapChildren(e, visit);
  };
  const condition = visit(plan.condition!);
  if (runsOnSpark(condition)) return condition;
  throw unsupported(
    `The condition ${expressionText(plan.condition!)} in a ${plan.type} join`,
    "It needs Node for columns of both sides at once, so use an inner join.",
  );
}

function isSmall(plan: Plan): boolean {
  if (plan.kind === "project" || plan.kind === "filter") return isSmall(plan.input);
  if (plan.kind === "aggregate" && plan.keys.length === 0) return true;
  return (
    Math.min(scanWork(plan), ("limit" in plan ? plan.limit : undefined) ?? Infinity) <=
    BROADCAST_ROWS
  );
}
