// A state without an encoder is posted as it is, and posting strips a class off its instances.
import { FoldframeError } from "../../base";
import type { Vector } from "../../data";
import type { BoundAggregate, Callee } from "../../functions";
import { isPlainData } from "../../user-code";
import { ground } from "../threads/placement";

/** Never reaches a user: the query runs again on the calling thread. The detail is the call. */
export const UNPORTABLE_STATE = "UNPORTABLE_STATE";

/** Throws unless every column of states would survive posting. */
export function requirePortable(states: readonly Vector[]): void {
  const call = states.findIndex((column) => !isPortable(column));
  if (call >= 0) throw new FoldframeError(UNPORTABLE_STATE, String(call));
}

/** As far as the zero state shows. */
export function hasPortableState(aggregate: BoundAggregate): boolean {
  if (aggregate.stateType !== undefined) return true;
  const accumulator = aggregate.start();
  accumulator.grow(1);
  return isPortable(accumulator.exportStates(new Int32Array(1)));
}

function isPortable(states: Vector): boolean {
  return states.kind !== "boxed" || isPlainData(states.values);
}

export function groundForState(callee: Callee): void {
  if (typeof callee === "string") return;
  ground(
    callee,
    "its state is not plain data, so it cannot move between threads. Give it a bufferEncoder, " +
      "such as Encoders.bean or Encoders.custom.",
  );
}
