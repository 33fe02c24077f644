// A state without an encoder is posted as it is, and posting strips a class off its instances.
import { FoldframeError } from "../../base";
import type { Vector } from "../../data";
import type { BoundAggregate, Callee } from "../../functions";
import { isPlainData } from "../../user-code";
import type { Coordinator } from "../threads/coordinator";
import { ground } from "../threads/placement";
import { bindAggregate, type AggregationSpec } from "./aggregation";

/** Never reaches a user: the query runs again on the calling thread. The detail is the call. */
export const UNPORTABLE_STATE = "UNPORTABLE_STATE";

/** Throws unless every column of states would survive posting. `positions` are their calls'. */
export function requirePortable(states: readonly Vector[], positions?: readonly number[]): void {
  const call = states.findIndex((column) => !isPortable(column));
  if (call >= 0) throw new FoldframeError(UNPORTABLE_STATE, String(positions?.[call] ?? call));
}

/** As far as the zero state shows. */
export function hasPortableState(aggregate: BoundAggregate): boolean {
  if (aggregate.stateType !== undefined) return true;
  try {
    const accumulator = aggregate.start();
    accumulator.grow(1);
    return isPortable(accumulator.exportStates(new Int32Array(1)));
  } catch {
    // If a group ever needs that state, the run reports the fault, and names the group.
    return true;
  }
}

function isPortable(states: Vector): boolean {
  return states.kind !== "boxed" || isPlainData(states.values);
}

const REASON =
  "its state is not plain data, so it cannot move between threads. Give it a bufferEncoder, " +
  "such as Encoders.bean or Encoders.custom.";

/** For a state that a run has shown not to survive posting. */
export function groundForState(callee: Callee): void {
  if (typeof callee !== "string") ground(callee, REASON);
}

/** Keeps on the calling thread, for this query, each aggregate whose zero state cannot be posted. */
export function keepUnportable({ calls }: AggregationSpec, query: Coordinator): void {
  for (const call of calls) {
    if (typeof call.callee === "string" || hasPortableState(bindAggregate(call, query.settings)))
      continue;
    query.placement.keep(call.callee, REASON);
  }
}
