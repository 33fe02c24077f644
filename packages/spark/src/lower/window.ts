import type { Settings } from "@foldframe/core/base";
import { bindAggregate, Operands, windowSpec, withFlatStates } from "@foldframe/core/engine";
import {
  expressionsOf,
  expressionText,
  type FrameEdge,
  type Window as WindowPlan,
  type WindowedCall,
} from "@foldframe/core/plan";
import { holdsMap } from "@foldframe/core/planner";
import { unsupported } from "../refusal";
import { aggregatesOnSpark, invocationTerm, runsOnSpark, typed } from "./expressions";
import { POSITIONAL, RANKS } from "./functions";
import type { Lowering } from "./lowering";
import { together } from "./order";
import { column, keyOf, nameOf, select, type Step } from "./steps";

export function lowerWindow(plan: WindowPlan, lowering: Lowering): Step {
  const byMap = plan.partitionBy.find(({ type }) => holdsMap(type));
  if (byMap) {
    const what = `A window partitioned by the map ${expressionText(byMap)}`;
    throw unsupported(what, "Partition by sort_array(map_entries(...)) instead.");
  }
  const native =
    plan.calls.every((call) => windowsOnSpark(call, lowering.settings)) &&
    expressionsOf({ ...plan, partitionBy: [], orderBy: [] }).every(runsOnSpark);
  return (native ? onSpark : inNode)(plan, lowering);
}

function windowsOnSpark({ call, frame }: WindowedCall, settings: Settings): boolean {
  if (call.kind === "window") {
    return RANKS.has(call.callee) || (POSITIONAL.has(call.callee) && !call.signature.ignoreNulls);
  }
  return (
    frame.start.kind !== "range" &&
    frame.end.kind !== "range" &&
    aggregatesOnSpark(call) &&
    bindAggregate(call, settings).stateKind !== "rows"
  );
}

function onSpark(plan: WindowPlan, lowering: Lowering): Step {
  const kept = plan.input.output;
  const expressions = [...plan.partitionBy, ...plan.orderBy.map((key) => key.expression)];
  const [keyed, keys] = lowering.compute(lowering.lower(plan.input), expressions, kept);
  const [numbered, number] = lowering.numbered(keyed, [...kept, ...keys]);
  const partitionBy = keys.splice(0, plan.partitionBy.length).map(nameOf);
  const tied = keys.map((key, i) => keyOf(key, plan.orderBy[i]));
  const terms = plan.calls.map(({ call, frame: { unit, start, end } }) => {
    const isAggregate = call.kind === "aggregate";
    const byPosition = isAggregate ? unit === "rows" : POSITIONAL.has(call.callee);
    const orderBy = byPosition || tied.length === 0 ? [...tied, keyOf(number)] : tied;
    const frame = isAggregate ? { unit, start: offsetOf(start), end: offsetOf(end) } : undefined;
    const input = invocationTerm(call, lowering.settings);
    return typed({ op: "over", input, partitionBy, orderBy, frame }, call.type);
  });
  const step = select(numbered, plan.output, [...kept.map(column), ...terms]);
  return { ...step, note: `window ${describe(plan)}` };
}

function offsetOf(edge: FrameEdge): number | null {
  if (edge.kind === "unbounded") return null;
  return edge.kind === "rows" ? edge.offset : 0;
}

/** Spark shuffles and sorts, and Node computes over whole partitions of the window. */
function inNode(plan: WindowPlan, lowering: Lowering): Step {
  const operands = new Operands(plan.input.output);
  const given = windowSpec(plan, operands);
  const spec = { ...given, calls: withFlatStates(given.calls, lowering.settings) };
  const [step, columns] = lowering.compute(lowering.lower(plan.input), operands.expressions);
  const [numbered, number] = lowering.numbered(step, columns);
  const partitionBy = spec.partitionBy.map((key) => columns[key.column]);
  const order = [
    ...partitionBy.map((key) => keyOf(key)),
    ...spec.orderBy.map((key, i) => keyOf(columns[key.column], plan.orderBy[i])),
    keyOf(number),
  ];
  const work = { kind: "window", spec, passed: plan.input.output.length } as const;
  const sorted = together(numbered, partitionBy, order);
  return lowering.inNode(sorted, columns, work, plan.output, describe(plan));
}

function describe({ calls }: WindowPlan): string {
  return calls.map(({ call }) => expressionText(call)).join(", ");
}
