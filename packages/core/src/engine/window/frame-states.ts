import { checkHeap, TICK, type Job } from "../../base";
import { sliceVector, takeVector, type Vector } from "../../data";
import { SlotError, type Accumulator, type BoundAggregate, type Bounds } from "../../functions";
import type { MemoryAccount } from "../../plan";

/** One aggregate and the rows that its frames range over. */
export interface FrameInput {
  readonly aggregate: BoundAggregate;
  readonly args: readonly Vector[];
  /** 1 for the rows that FILTER lets through. */
  readonly passes: Uint8Array | undefined;
  readonly batchRows: number;
  /** For the states in use. */
  readonly memory: MemoryAccount;
  /** What to throw for a fault met while working towards this frame. */
  blame(error: SlotError, frame: number): unknown;
}

/** A short-lived accumulator. Slots cannot be cleared, so each stretch of frames gets its own. */
export class FrameStates {
  private readonly accumulator: Accumulator;

  /** `frameOf` tells which frame a slot serves, for errors. */
  constructor(
    private readonly input: FrameInput,
    slots: number,
    private readonly frameOf: (slot: number) => number,
  ) {
    this.accumulator = input.aggregate.start();
    this.guarded(() => this.accumulator.grow(slots));
  }

  /** Folds the rows of span `i` into slot `firstSlot + i`. */
  *update({ starts, ends }: Bounds, firstSlot = 0): Job<void> {
    const { passes, batchRows } = this.input;
    let length = 1;
    for (let i = 0; i < starts.length && length < batchRows; i++) {
      length = Math.min(batchRows, length + Math.max(0, ends[i] - starts[i]));
    }
    const [slots, rows] = [new Int32Array(length), new Int32Array(length)];
    const cursor = { span: 0, done: 0 };
    while (cursor.span < starts.length) {
      const count = listRows({ starts, ends }, cursor, firstSlot, passes, slots, rows);
      if (count > 0) this.fold(slots.subarray(0, count), rows.subarray(0, count));
      yield TICK;
    }
  }

  merge(into: Int32Array, from: Int32Array, source: FrameStates = this): void {
    this.guarded(() => this.accumulator.merge(into, source.accumulator, from));
  }

  /** Spends the states of `slots`, so that no result can change afterwards. */
  finish(slots: Int32Array): Vector {
    return this.guarded(() => this.accumulator.finish(slots));
  }

  private fold(slots: Int32Array, rows: Int32Array): void {
    const { args, aggregate, memory } = this.input;
    const end = rows[0] + rows.length;
    const pick = isConsecutive(rows)
      ? (arg: Vector) => sliceVector(arg, rows[0], end)
      : (arg: Vector) => takeVector(arg, rows);
    this.guarded(() => this.accumulator.update(slots, args.map(pick)));
    memory.set(this.accumulator.bytes);
    if (aggregate.stateKind !== "flat") checkHeap(memory.operator);
  }

  private guarded<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof SlotError) || error.slot < 0) throw error;
      throw this.input.blame(error, this.frameOf(error.slot));
    }
  }
}

/** Lists rows from `cursor` on, with their slots, until the lists are full. Returns their count. */
function listRows(
  { starts, ends }: Bounds,
  cursor: { span: number; done: number },
  firstSlot: number,
  passes: Uint8Array | undefined,
  slots: Int32Array,
  rows: Int32Array,
): number {
  let { span, done } = cursor;
  let count = 0;
  for (; span < starts.length; span++, done = 0) {
    const end = ends[span];
    let row = starts[span] + done;
    for (; row < end && count < rows.length; row++) {
      if (passes !== undefined && passes[row] === 0) continue;
      slots[count] = firstSlot + span;
      rows[count++] = row;
    }
    done = row - starts[span];
    if (row < end) break;
  }
  [cursor.span, cursor.done] = [span, done];
  return count;
}

function isConsecutive(rows: Int32Array): boolean {
  for (let i = 1; i < rows.length; i++) if (rows[i] !== rows[i - 1] + 1) return false;
  return true;
}
