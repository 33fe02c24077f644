// Some states mean something else once they are copied, such as an instance of a class that no encoder
// describes. Those are exported boxed, and must stay on the thread that made them.

import { FoldframeError, type Settings } from "../../base";
import type { Batch, Vector } from "../../data";
import type { BoundAggregate, Callee, UserFunction } from "../../functions";
import type { Flow } from "../flow/flow";
import { isResident } from "../flow/properties";
import type { AggregateSink, PlannedFlow } from "../physical/physical-plan";
import type { Coordinator } from "../threads/coordinator";
import { bindAggregate, type AggregationSpec } from "./aggregation";

/** Never reaches a user: the query runs again, and moves rows instead. The detail is the call. */
export const UNPORTABLE_STATE = "UNPORTABLE_STATE";

export const NOT_PLAIN =
  "its state is not plain data, so it cannot move between threads. Give it a bufferEncoder, " +
  "such as Encoders.bean or Encoders.custom.";

/** The code of aggregates that a run has shown to have such states. */
const seenUnportable = new WeakSet<object>();

/** Throws unless a batch of the states of `spec` would survive posting. `positions` are its calls'. */
export function requirePortable(
  { keys, calls }: AggregationSpec,
  { columns }: Batch,
  positions?: readonly number[],
): void {
  const call = calls.findIndex(
    ({ callee }, i) => typeof callee !== "string" && columns[keys.length + i].kind === "boxed",
  );
  if (call >= 0) throw new FoldframeError(UNPORTABLE_STATE, String(positions?.[call] ?? call));
}

export function noteUnportable(callee: Callee): void {
  seenUnportable.add((callee as UserFunction).recipe.code as object);
}

/** `undefined` if it fails. Should a group ever need that state, the run reports the fault with the group. */
export function exportedZero(aggregate: BoundAggregate): Vector | undefined {
  try {
    const accumulator = aggregate.start();
    accumulator.grow(1);
    return accumulator.exportStates(new Int32Array(1));
  } catch {
    return undefined;
  }
}

/** As far as the zero state, and earlier queries, show. */
export function hasPortableState(
  call: Parameters<typeof bindAggregate>[0],
  settings: Settings,
): boolean {
  if (typeof call.callee === "string") return true;
  if (seenUnportable.has(call.callee.recipe.code as object)) return false;
  return call.flat === true || exportedZero(bindAggregate(call, settings))?.kind !== "boxed";
}

/** Whether each group's rows can go to one thread, which then needs to hand on no state. */
export function canMoveRows(
  { spec, takes, gives }: AggregateSink,
  flow: Flow | PlannedFlow,
): boolean {
  return spec.keys.length > 0 && takes === "rows" && gives === "results" && isResident(flow);
}

/** Keeps on the calling thread, for this query, each aggregate of which neither states nor rows can move. */
export function keepUnportable(
  sink: AggregateSink,
  flow: Flow | PlannedFlow,
  query: Coordinator,
): void {
  if (canMoveRows(sink, flow)) return;
  for (const call of sink.spec.calls) {
    if (query.placement.stays(call.callee) || hasPortableState(call, query.settings)) continue;
    query.placement.keep(call.callee as UserFunction, NOT_PLAIN);
  }
}
