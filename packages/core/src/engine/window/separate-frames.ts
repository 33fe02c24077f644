import type { Stream } from "../../base";
import { rowRange, type Vector } from "../../data";
import type { Bounds } from "../../functions";
import { FrameStates, type FrameInput } from "./frame-states";

/** The frames that are worked on together hold about this many batches of rows. */
const BATCHES_IN_STRETCH = 8;

/**
 * The result of each frame from its own rows, with no merge. That is the cheapest way when frames do
 * not overlap, and the only way for a state that is the rows themselves, or cannot be copied.
 */
export function* separateFrames(
  input: FrameInput,
  { starts, ends }: Bounds,
  from = 0,
): Stream<Vector> {
  const budget = BATCHES_IN_STRETCH * input.batchRows;
  for (let first = from, end = from; first < starts.length; first = end) {
    for (let rows = 0; end < starts.length && rows < budget; end++) {
      rows += 1 + ends[end] - starts[end];
    }
    const states = new FrameStates(input, end - first, (slot) => first + slot);
    yield* states.update({ starts: starts.subarray(first, end), ends: ends.subarray(first, end) });
    yield states.finish(rowRange(0, end - first));
  }
}
