import type { Settings } from "../../base";
import { rowsIn } from "../../data";
import { listFunctions } from "../../functions";
import {
  callsNondeterministic,
  isCheap,
  isQuick,
  someExpression,
  type Expression,
} from "../../plan";
import type { PlainSource, PlannedFlow } from "../physical/physical-plan";
import { mapFlowExpressions, mapFlowFunctions, type Flow } from "./flow";

/** The cost of reading `flow`, in rows. */
export function workOf({ source, steps }: Flow): number {
  const read =
    source.kind === "union"
      ? source.flows.reduce((sum, flow) => sum + workOf(flow), 0)
      : sourceWork(source);
  return steps.reduce((work, step) => work * (step.kind === "probe" ? step.fanOut : 1), read);
}

/** About how many rows it gives at most, going by the most selective of its joins' filters. */
export function mostRowsOf(flow: Flow): number {
  const shares = flow.steps.flatMap((step) =>
    step.kind === "filter" ? step.tests.map(({ keeps = 1 }) => keeps) : [],
  );
  return workOf(flow) * Math.min(1, ...shares);
}

export function sourceWork(source: PlainSource): number {
  if (source.kind === "memory") return rowsIn(source.batches);
  return source.kind === "file" ? source.source.work : source.count;
}

/** Whether slices of `flow` hold about their share of its rows, and the same rows as it. */
export function isSplittable(flow: Flow | PlannedFlow): boolean {
  // Each slice would start the sequence of `rand(seed)` or the like again.
  const seeded = (e: Expression): boolean =>
    e.kind === "call" && typeof e.callee === "string" && callsNondeterministic(e);
  let draws = false;
  mapFlowExpressions(flow, (e) => ((draws ||= someExpression(e, seeded)), e));
  const cuts = ({ source }: Flow | PlannedFlow): boolean =>
    source.kind === "union"
      ? source.flows.every(cuts)
      : source.kind !== "file" || source.source.splittable;
  return !draws && cuts(flow);
}

/** Whether the rows are in memory already, and no more come out, so that a copy is affordable. */
export function isResident(flow: Flow | PlannedFlow): boolean {
  const { source } = flow;
  return (
    !multipliesRows(flow) &&
    (source.kind === "union" ? source.flows.every(isResident) : isInMemory(source))
  );
}

export function multipliesRows({ source, steps }: Flow | PlannedFlow): boolean {
  const multiplies = steps.some((step) =>
    step.kind === "probe" ? step.fanOut > 1 : step.kind === "explode" || step.kind === "expand",
  );
  return multiplies || (source.kind === "union" && source.flows.some(multipliesRows));
}

/** Whether reading `flow` only hands out memory that exists, which no thread can speed up. */
export function isFree({ source, steps }: Flow | PlannedFlow): boolean {
  const picks = steps.every((step) => step.kind === "project" && step.expressions.every(isCheap));
  return picks && (source.kind === "union" ? source.flows.every(isFree) : isInMemory(source));
}

function isInMemory({ kind }: PlannedFlow["source"]): boolean {
  return kind === "memory" || kind === "result";
}

/**
 * Rows in a batch for a sink that takes little time for a row. The fewer batches there are, the less
 * of the code around the loops V8 compiles, which takes a core from the query. But a batch of a flow
 * that is not `shared` may hold the event loop, and one with a user's function may delay an abort.
 */
export function quickBatchRows(flow: Flow, shared: boolean, settings: Settings): number {
  if (workOf(flow) <= settings.tuning.batchRows) return settings.tuning.batchRows;
  let slow = listFunctions((note) => mapFlowFunctions(flow, note)).length > 0;
  if (!shared) mapFlowExpressions(flow, (e) => ((slow ||= !isQuick(e, settings)), e));
  return settings.tuning.batchRows * (slow ? 1 : 8);
}
