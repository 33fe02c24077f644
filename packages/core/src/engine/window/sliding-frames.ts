// Overlapping frames by merging alone. Neighbouring frames that share a point, their pivot, form a
// run. Each frame is then the rows from its start up to the pivot, its head, followed by those from
// the pivot up to its end, its tail. Within a run each head is a few rows and then the next head,
// and each tail is the last tail and then a few rows. So a frame costs three merges, and a row at
// most three updates, whatever the width. Nothing is ever taken out of a state, or merged out of order.
import type { Job, Stream } from "../../base";
import { rowRange, type Vector } from "../../data";
import type { Bounds } from "../../functions";
import { FrameStates, type FrameInput } from "./frame-states";

/** A live state may be as large as its frame, so few of them exist at a time. */
const LIVE_FRAMES_IN_STRETCH = 256;

/** A state that an earlier stretch of frames has left. */
interface Kept {
  readonly states: FrameStates;
  readonly slot: number;
}

/**
 * The result of each frame, a stretch of frames at a time. `growing` says that the frames start with
 * their partitions: they then have no heads, and their rows are merged strictly one after another.
 */
export function* slidingFrames(
  input: FrameInput,
  frames: Bounds,
  growing: boolean,
): Stream<Vector> {
  const flat = input.aggregate.stateKind === "flat";
  const size = Math.min(input.batchRows, flat ? Infinity : LIVE_FRAMES_IN_STRETCH);
  const pivots = pivotsOf(frames, growing);
  const { length } = pivots;
  let lastTail: Kept | undefined;
  let laterHeads: Kept[] = [];
  for (let first = 0; first < length; first += size) {
    const end = Math.min(length, first + size);
    const count = end - first;
    // Slot `i` is the head of frame `first + i` and then its result; `count + i` is for its tail.
    const states = new FrameStates(input, 2 * count, (slot) => first + (slot % count));
    if (!growing) {
      yield* states.update(headSteps(frames, pivots, first, end, 1));
      if (end < length && pivots[end] === pivots[end - 1]) {
        if (laterHeads.length === 0)
          laterHeads = yield* headsAhead(input, frames, pivots, end, size);
        mergeKept(states, count - 1, laterHeads.pop()!);
      }
      chainHeads(states, pivots.subarray(first, end));
    }
    if (first > 0 && pivots[first] === pivots[first - 1]) mergeKept(states, count, lastTail!);
    yield* states.update(tailSteps(frames, pivots, first, end), count);
    lastTail = { states, slot: appendTails(states, pivots.subarray(first, end)) };
    yield states.finish(rowRange(0, count));
  }
}

/** A pivot serves until a frame starts after it. The next is as late as can be, to last longest. */
function pivotsOf({ starts, ends }: Bounds, growing: boolean): Int32Array {
  if (growing) return starts;
  const pivots = new Int32Array(starts.length);
  for (let frame = 0, pivot = -1; frame < starts.length; frame++) {
    if (starts[frame] > pivot) pivot = ends[frame];
    pivots[frame] = pivot;
  }
  return pivots;
}

/** For every `step`th frame, the rows by which its head is longer than that of the next such. */
function headSteps(
  frames: Bounds,
  pivots: Int32Array,
  first: number,
  end: number,
  step: number,
): Bounds {
  const count = Math.ceil((end - first) / step);
  const [starts, ends] = [new Int32Array(count), new Int32Array(count)];
  for (let i = 0, frame = first; i < count; i++, frame += step) {
    const followed = frame + step < pivots.length && pivots[frame + step] === pivots[frame];
    starts[i] = frames.starts[frame];
    ends[i] = followed ? frames.starts[frame + step] : pivots[frame];
  }
  return { starts, ends };
}

/** For each frame, the rows by which its tail is longer than that of the frame before. */
function tailSteps({ ends }: Bounds, pivots: Int32Array, first: number, end: number): Bounds {
  const starts = new Int32Array(end - first);
  for (let frame = first; frame < end; frame++) {
    const follows = frame > 0 && pivots[frame] === pivots[frame - 1];
    starts[frame - first] = follows ? ends[frame - 1] : pivots[frame];
  }
  return { starts, ends: ends.subarray(first, end) };
}

/** The heads of the frames that begin each later stretch of one run, from `first` on, last first. */
function* headsAhead(
  input: FrameInput,
  frames: Bounds,
  pivots: Int32Array,
  first: number,
  size: number,
): Job<Kept[]> {
  let end = first;
  while (end < pivots.length && pivots[end] === pivots[first]) end += size;
  const steps = headSteps(frames, pivots, first, end, size);
  const { length } = steps.starts;
  const states = new FrameStates(input, length, (slot) => first + slot * size);
  yield* states.update(steps);
  chainHeads(states, new Int32Array(length));
  return Array.from({ length }, (_, i) => ({ states, slot: length - 1 - i }));
}

function mergeKept(states: FrameStates, into: number, kept: Kept): void {
  states.merge(Int32Array.of(into), Int32Array.of(kept.slot), kept.states);
}

/** Completes each head with the next one of its run, from the last backwards. */
function chainHeads(states: FrameStates, pivots: Int32Array): void {
  const [into, from] = [new Int32Array(pivots.length), new Int32Array(pivots.length)];
  let merges = 0;
  for (let i = pivots.length - 1; i > 0; i--) {
    if (pivots[i] !== pivots[i - 1]) continue;
    into[merges] = i - 1;
    from[merges++] = i;
  }
  states.merge(into.subarray(0, merges), from.subarray(0, merges));
}

/** Grows one tail for each run, and adds it to each head on the way. Returns the last one's slot. */
function appendTails(states: FrameStates, pivots: Int32Array): number {
  const count = pivots.length;
  const [into, from] = [new Int32Array(2 * count), new Int32Array(2 * count)];
  let [merges, tail] = [0, count];
  for (let i = 0; i < count; i++) {
    if (i === 0 || pivots[i] !== pivots[i - 1]) tail = count + i;
    else {
      into[merges] = tail;
      from[merges++] = count + i;
    }
    into[merges] = i;
    from[merges++] = tail;
  }
  states.merge(into.subarray(0, merges), from.subarray(0, merges));
  return tail;
}
