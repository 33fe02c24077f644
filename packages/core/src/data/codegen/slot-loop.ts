// V8 reads a typed array's length and address anew on every turn of a loop, unless the array is a
// constant of the compiled code. So a loop takes several rows a turn, and a small state is copied
// through an array that the loop owns. Copying the columns too costs more than it saves.
import { compile } from "./compile";
import { LoopCache } from "./loop-cache";
import { unrolledLoop } from "./unroll";

/** The longest state that is worth copying in and out for each batch. */
const STAGED_STATE = 2048;

/**
 * A new loop is first called for a few rows at a time. If its first call is long, V8 may never
 * compile it whole, and enters it through code that knows no constants and is half as fast.
 */
const SHORT_CALLS = 32;
const SHORT_CALL_ROWS = 24;

let zeros = new Int32Array(0);

/** The slots of rows that all belong to slot 0. A loop knows them, and does not read them. */
export function firstSlotOnly(length: number): Int32Array {
  if (zeros.length < length) zeros = new Int32Array(length);
  return zeros.subarray(0, length);
}

export function isFirstSlotOnly(slots: Int32Array): boolean {
  return slots.buffer === zeros.buffer;
}

/** One batch of work: row `i` of the columns belongs to slot `slots[i]` of `state`. */
export interface SlotBatch<Extras> {
  readonly state: Float64Array | unknown[];
  readonly slots: Int32Array;
  /** Typed arrays or plain ones. */
  readonly columns: readonly ArrayLike<unknown>[];
  /** Values that differ from batch to batch. The body knows each by its key. */
  readonly extras: Extras;
  /** Makes the error for what row `i` threw. */
  readonly fail?: (i: number, thrown: unknown) => unknown;
}

export interface LoopSource<Extras> {
  /** Statements for one row, over `state`, `slots`, the columns `c0`, `c1`, ... and `i`. */
  readonly body: string;
  readonly bindings: Record<string, unknown>;
  /** Rows a turn, 1 by default. More pay only while V8 can inline every copy of what `body` calls. */
  readonly unroll?: number;
  /** Called before each batch. */
  enter?(extras: Extras): void;
}

/**
 * `staged` is the constant array that will hold the state, if that is small enough. Its buffer is
 * twice as long, so that views of its own length can start at any of its numbers.
 */
export type WriteLoop<Extras> = (staged: Float64Array | undefined) => LoopSource<Extras>;

// One loop for each owner: V8 inlines a function only at a call site that has seen no other.
const loops = new LoopCache<object>();

/** Runs the loop of `owner` over `batch`. `variant` must tell apart all else that `write` uses. */
export function runSlotLoop<Extras extends object>(
  owner: object,
  variant: string,
  batch: SlotBatch<Extras>,
  write: WriteLoop<Extras>,
): void {
  const staged = !Array.isArray(batch.state) && batch.state.length <= STAGED_STATE;
  const classes = batch.columns.map((column) => column.constructor.name).join();
  const single = isFirstSlotOnly(batch.slots);
  const written: WriteLoop<Extras> = (state) => {
    const source = write(state);
    return single ? { ...source, body: source.body.replaceAll("slots[i]", "0") } : source;
  };
  const make = (): SlotLoop<Extras> => new SlotLoop(batch, staged, written);
  const loop = loops.get(owner, `${variant} ${staged} ${single} ${classes}`, make);
  // A user's function may run a query of its own, and that may need this very loop.
  (loop.running ? make() : loop).run(batch);
}

class SlotLoop<Extras extends object> {
  running = false;
  private shortCalls = SHORT_CALLS;
  private readonly state: Float64Array | undefined;
  private readonly source: LoopSource<Extras>;
  private readonly rows: (...values: unknown[]) => void;

  constructor({ columns, extras }: SlotBatch<Extras>, staged: boolean, write: WriteLoop<Extras>) {
    this.state = staged ? new Float64Array(2 * STAGED_STATE).subarray(0, STAGED_STATE) : undefined;
    this.source = write(this.state);
    const { body, unroll = 1, bindings } = this.source;
    const given = [...columns.map((_, k) => `c${k}`), ...Object.keys(extras)];
    this.rows = compile(
      `return (start, end, ${[staged ? "unused" : "state", "slots", "fail", ...given].join(", ")}) => {
        const count = end | 0;
        let i = start | 0;
        try {
          ${unrolledLoop(body, unroll)}
        } catch (thrown) {
          throw fail ? fail(i, thrown) : thrown;
        }
      };`,
      { ...bindings, state: this.state },
    );
  }

  run({ state, slots, columns, extras, fail }: SlotBatch<Extras>): void {
    this.running = true;
    try {
      this.state?.set(state as Float64Array);
      this.source.enter?.(extras);
      const given = [state, slots, fail, ...columns, ...(Object.values(extras) as unknown[])];
      let start = 0;
      for (; this.shortCalls > 0 && start + SHORT_CALL_ROWS < slots.length; this.shortCalls--) {
        this.rows(start, (start += SHORT_CALL_ROWS), ...given);
      }
      this.rows(start, slots.length, ...given);
    } finally {
      if (this.state) (state as Float64Array).set(this.state.subarray(0, state.length));
      this.running = false;
    }
  }
}
