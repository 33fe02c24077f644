/**
 * A point at which running code hands control to its driver. The engine is written once, as
 * generators: a synchronous action blocks at each pause, and an asynchronous one awaits it.
 */
export interface Pause {
  /** Blocks the thread until there may be something to do. */
  block(): void;
  /** Resolves when there may be something to do; `undefined` if there already is. */
  wait(): Promise<void> | undefined;
}

/** Work that ends in a `Result`. Closing the generator cancels it. */
export type Job<Result> = Generator<Pause, Result, void>;

/** Work that gives items one by one. */
export type Stream<Item extends object> = Generator<Item | Pause, void, void>;

/** Yielded between batches, so that a driver may cancel, report progress or let others run. */
export const TICK: Pause = { block: () => undefined, wait: () => undefined };

export function isPause(item: object): item is Pause {
  return "block" in item;
}

/** Passes each item of `stream` to `consume`, and stops early if that returns `false`. */
export function* drain<Item extends object>(
  stream: Stream<Item>,
  consume: (item: Item) => unknown,
): Job<void> {
  for (const item of stream) {
    if (isPause(item)) yield item;
    else if (consume(item) === false) return;
    else yield TICK;
  }
}

/** Runs `job` to its end on this thread, blocking while workers are busy. */
export function runBlocking<Result>(job: Job<Result>): Result {
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
    step.value.block();
  }
}
