import { DoubleType, LongType } from "../../../data";
import {
  attributeFor,
  connect,
  extend,
  filter,
  inputsOf,
  isExact,
  literal,
  newAttribute,
  subqueriesOf,
  type Expression,
  type Plan,
  type SortKey,
} from "../../../plan";
import type { Sample } from "../../syntax/query";
import type { Context } from "../context";
import type { Relation } from "../relation";
import { callBuiltIn } from "../terms/bind";
import { randomSeed } from "../terms/calls";
import { holdsMap } from "../terms/casts";
import { refuseAggregates, refuseWindows } from "../terms/placement";
import { resolveTerm } from "../terms/resolve-term";
import { withRowNumber } from "./row-number";
import { applyRowStep, type RowStep } from "./row-step";

export function resolveSample(
  { low, high, seed = randomSeed() }: Sample,
  input: Relation,
  context: Context,
): Relation {
  const call = (name: string, ...args: Expression[]): Expression =>
    callBuiltIn(name, args, context);
  const key = literal(seed, LongType);
  const kept = (rows: Plan, draw: Expression, below: Expression): Plan => {
    const drawn = attributeFor("draw", draw);
    const tests = [call(">=", drawn, literal(low, DoubleType)), call("<", drawn, below)];
    return filter(extend(rows, [draw], [drawn]), connect("and", tests));
  };

  // A row's draw comes from its values and from how many like it came before, so no order shows in it.
  // Doubles only rank such rows, since their last digits may differ from run to run.
  const byValue = (rows: Plan, below: Expression): Plan => {
    const columns = input.plan.output.filter(({ type }) => !holdsMap(type));
    const exact = columns.filter(({ type }) => isExact(type));
    const place = newAttribute("place", LongType, false);
    const numbered = extend(rows, [call("monotonically_increasing_id")], [place]);
    const order = [...columns.filter(({ type }) => !isExact(type)), place];
    const [ranked, rank] = withRowNumber(numbered, exact, order.map(ascending), context);
    const draw = call(
      "+",
      call("/", call("hash", key, ...exact, rank), literal(2 ** 32, DoubleType)),
      literal(0.5, DoubleType),
    );
    const chosen = kept(ranked, draw, below);
    return { kind: "sort", input: chosen, keys: [ascending(place)], output: chosen.output };
  };

  const step: RowStep = {
    resolve: (scope) => [resolveTerm(high, scope).expression],
    check(expressions, deferred) {
      refuseWindows(expressions, deferred, "A sample");
      refuseAggregates(expressions, deferred, "A sample");
    },
    plan: (rows, [below]) =>
      hasFixedOrder(input.plan) ? kept(rows, call("rand", key), below) : byValue(rows, below),
  };
  return applyRowStep({ ...input, aggregation: undefined }, step, context);
}

const ascending = (expression: Expression): SortKey => ({
  expression,
  ascending: true,
  nullsFirst: true,
});

/** Whether every run gives the rows in one order and in the same partitions, whatever the threads. */
function hasFixedOrder(plan: Plan): boolean {
  const moves = ["aggregate", "join", "window", "sort", "hint"].includes(plan.kind);
  return !moves && subqueriesOf(plan).length === 0 && inputsOf(plan).every(hasFixedOrder);
}
