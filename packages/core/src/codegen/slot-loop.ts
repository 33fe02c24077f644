// V8 reads a typed array's length and address anew for every row, unless the array is a constant
// of the compiled code. So each loop owns arrays, and its rows are copied through them: the copy
// costs a tenth of what it saves.
import { compile } from "./compile";
import { LoopCache } from "./loop-cache";

/** Rows that a loop takes at a time. Its arrays then stay in the fastest cache. */
export const LOOP_ROWS = 2048;

/** The longest state that is worth copying in and out for each batch. */
const STAGED_STATE = 2048;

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
  /** Called before the rows from `start` up to `end`, in which `i` counts from 0. */
  enter?(extras: Extras, start: number, end: number): void;
}

/** `staged` is the constant array that will hold the state, if that is small enough. */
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
  const make = (): SlotLoop<Extras> => new SlotLoop(batch, staged, write);
  const loop = loops.get(owner, `${variant} ${staged} ${classes}`, make);
  // A user's function may run a query of its own, and that may need this very loop.
  (loop.running ? make() : loop).run(batch);
}

type Numbers = Float64Array | Int32Array;

class SlotLoop<Extras extends object> {
  running = false;
  private readonly state: Float64Array | undefined;
  private readonly slots = new Int32Array(LOOP_ROWS);
  private readonly columns: readonly (Numbers | undefined)[];
  private readonly source: LoopSource<Extras>;
  private readonly rows: (count: number, fail: unknown, ...values: unknown[]) => void;

  constructor({ columns, extras }: SlotBatch<Extras>, staged: boolean, write: WriteLoop<Extras>) {
    this.state = staged ? new Float64Array(STAGED_STATE) : undefined;
    this.columns = columns.map((column) =>
      Array.isArray(column) ? undefined : new (column.constructor as typeof Int32Array)(LOOP_ROWS),
    );
    this.source = write(this.state);
    const arrays = [
      ["state", this.state] as const,
      ["slots", this.slots] as const,
      ...this.columns.map((column, k) => [`c${k}`, column] as const),
    ];
    const given = arrays.filter(([, array]) => array === undefined).map(([name]) => name);
    this.rows = compile(
      `return (${["count", "fail", ...given, ...Object.keys(extras)].join(", ")}) => {
        let i = 0;
        try {
          for (; i < count; i++) { ${this.source.body} }
        } catch (thrown) {
          throw fail(i, thrown);
        }
      };`,
      { ...this.source.bindings, ...Object.fromEntries(arrays) },
    );
  }

  run({ state, slots, columns, extras, fail }: SlotBatch<Extras>): void {
    let start = 0;
    const blame = (i: number, thrown: unknown): unknown =>
      fail ? fail(start + i, thrown) : thrown;
    const values: unknown[] = Object.values(extras);
    this.running = true;
    try {
      this.state?.set(state as Float64Array);
      for (; start < slots.length; start += LOOP_ROWS) {
        const end = Math.min(slots.length, start + LOOP_ROWS);
        const given: unknown[] = this.state ? [] : [state];
        this.slots.set(slots.subarray(start, end));
        for (let k = 0; k < columns.length; k++) {
          const [own, column] = [this.columns[k], columns[k]];
          if (own) own.set((column as Numbers).subarray(start, end));
          else given.push((column as unknown[]).slice(start, end));
        }
        this.source.enter?.(extras, start, end);
        this.rows(end - start, blame, ...given, ...values);
      }
      if (this.state) (state as Float64Array).set(this.state.subarray(0, state.length));
    } finally {
      this.running = false;
    }
  }
}
