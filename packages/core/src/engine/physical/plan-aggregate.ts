import type { Settings } from "../../base";
import { NullType } from "../../data";
import {
  guardedBy,
  newAttribute,
  type Aggregate,
  type Attribute,
  type Expression,
} from "../../plan";
import { bindAggregate, withFlatStates, type CallSpec } from "../aggregate/aggregation";
import { hasPortableState } from "../aggregate/portable-state";
import { expectedWork, isWorthFlattening } from "./estimate";
import { Operands } from "./operands";
import { outputOf, type AggregateSink, type PlannedFlow } from "./physical-plan";
import type { PipelinePlanner } from "./plan-pipelines";

/** The pipelines of an aggregation: one, or two where grouping sets are made by merging states. */
export function planAggregate(plan: Aggregate, planner: PipelinePlanner): PlannedFlow {
  const { operands, calls: written } = callSpecs(plan);
  const [keyCount, sets] = [plan.keys.length, plan.groupingSets];
  const rows = planner.columns(planner.flowOf(plan.input), [...plan.keys, ...operands]);
  const keys = outputOf(rows).slice(0, keyCount);
  const { settings } = planner.query;
  const large = expectedWork(rows) >= settings.tuning.parallelRows;
  const calls = isWorthFlattening(rows, settings) ? withFlatStates(written, settings) : written;

  const sinkOf = (by: readonly Attribute[], calls: readonly CallSpec[]): AggregateSink => {
    const named = by.map(({ name, type }) => ({ name: name || undefined, type, nullable: true }));
    return {
      kind: "aggregate",
      partialId: planner.newId(),
      spec: { keys: named, calls },
      takes: "rows",
      gives: "results",
      written: { keys: plan.keys, aggregates: plan.aggregates },
    };
  };
  if (sets === undefined)
    return planner.into(
      rows,
      sinkOf(keys, large ? withSharedStates(calls, settings) : calls),
      plan.output,
    );

  const merges = keyCount > 0 && mergesFinestGroups(calls, settings);
  const states = calls.map(() => newAttribute("state", NullType, true));
  const input = merges
    ? planner.into(rows, { ...sinkOf(keys, calls), gives: "states" }, [...keys, ...states])
    : rows;
  const tag = plan.output[plan.output.length - 1];
  const tagged = [...keys.map((key) => ({ ...key, nullable: true })), { ...tag, name: "" }];
  const output = [...tagged, ...outputOf(input).slice(keyCount)];
  const shifted = calls.map(({ args, filter, ...call }) => ({
    ...call,
    args: args.map((column) => column + 1),
    filter: filter === undefined ? undefined : filter + 1,
  }));
  const grouped = planner.into(
    planner.then(input, { kind: "expand", keyCount, sets, output }),
    { ...sinkOf(tagged, shifted), takes: merges ? "states" : "rows" },
    plan.output.slice(0, -1).toSpliced(keyCount, 0, tag),
  );
  return planner.columns(grouped, plan.output);
}

/** `calls` with their states shared where they can be, which a few rows would not repay. */
function withSharedStates(calls: readonly CallSpec[], settings: Settings): CallSpec[] {
  const bound = calls.map((call) => bindAggregate(call, settings));
  const states = calls.map(
    ({ args, filter }, i) => bound[i].stateName && `${bound[i].stateName} ${args.join()} ${filter}`,
  );
  return calls.map((call, i) => ({
    ...call,

    state: states[i] ? states.indexOf(states[i]) : undefined,
  }));
}

/** Whether grouping sets can be made from the finest groups' states, which reorders the rows. */
function mergesFinestGroups(calls: readonly CallSpec[], settings: Settings): boolean {
  return calls.every(
    (call) => bindAggregate(call, settings).orderFree && hasPortableState(call, settings),
  );
}

/** The calls over a batch that has the keys, and then each of `operands`. */
export function callSpecs(plan: Aggregate): { operands: Expression[]; calls: CallSpec[] } {
  const operands = new Operands();
  const place = (operand: Expression): number => plan.keys.length + operands.place(operand);
  const calls = plan.aggregates.map(({ callee, signature, distinct, args, filter }) => ({
    callee,
    signature,
    distinct,
    args: args.map((arg) => place(filter ? guarded(arg, filter) : arg)),
    filter: filter && place(filter),
  }));
  return { operands: operands.expressions, calls };
}

/** Keeps the rows that `filter` rejects away from an argument that could fail on them. */
export function guarded(arg: Expression, filter: Expression): Expression {
  return arg.kind === "attribute" || arg.kind === "literal" ? arg : guardedBy(filter, arg);
}
