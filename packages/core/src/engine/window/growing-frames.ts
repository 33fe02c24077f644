import { checkHeap, TICK, type Stream } from "../../base";
import { rowsWhere, takeVector, vectorBuilder, type Vector } from "../../data";
import { SlotError, type Bounds } from "../../functions";
import type { FrameInput } from "./frame-states";

/**
 * The results of frames that start with their partitions, from one state that takes each row once and
 * never merges, as in Spark. A state that a result has used up is folded again from the start.
 */
export function* growingFrames(input: FrameInput, { starts, ends }: Bounds): Stream<Vector> {
  const { aggregate, passes, batchRows, memory } = input;
  // A row that lies in no frame must raise no error.
  const isUsed = new Uint8Array(input.args[0]?.length ?? ends.at(-1)!);
  starts.forEach((start, i) => isUsed.fill(1, Math.max(start, ends[i - 1] ?? 0), ends[i]));
  const rows = rowsWhere(passes ? isUsed.map((used, row) => used & passes[row]) : isUsed);
  const args =
    rows.length === isUsed.length ? input.args : input.args.map((arg) => takeVector(arg, rows));
  let [frame, first, next] = [-1, 0, 0];
  try {
    const state = aggregate.running!(args);
    let [results, steps] = [vectorBuilder(aggregate.type, Math.min(batchRows, starts.length)), 0];
    for (frame = 0; frame < starts.length; frame++) {
      if (frame === 0 || starts[frame] !== starts[frame - 1] || state.isSpent) {
        while (rows[first] < starts[frame]) first++;
        next = first;
        state.restart();
      }
      for (; next < rows.length && rows[next] < ends[frame]; next++) {
        state.add(next);
        if (++steps % batchRows === 0) yield (checkHeap(memory.operator), TICK);
      }
      results.append(state.result());
      if ((frame + 1) % batchRows > 0 && frame + 1 < starts.length) continue;
      yield results.finish();
      results = vectorBuilder(aggregate.type, Math.min(batchRows, starts.length - frame - 1));
    }
  } catch (error) {
    if (!(error instanceof SlotError)) throw error;
    // Before the first frame, the slot of a fault is its row.
    throw input.blame(error, frame < 0 ? ends.findIndex((end) => end > rows[error.slot]) : frame);
  }
}
