import { FoldframeError } from "./errors/foldframe-error";
import { isPause, type Job, type Pause } from "./job";
import { onAbort } from "./on-abort";
import { awaitTurn, TURN_MILLIS } from "./turns";

export interface DriveOptions {
  readonly signal?: AbortSignal;
  /** Called every few milliseconds. */
  readonly onTurn?: () => void;
}

/**
 * Runs a stream or a job without holding the event loop. Ending the iteration cancels the work, and
 * so does an abort, even if no item is ever asked for again.
 */
export async function* drive<Item extends object, Result>(
  work: Generator<Item | Pause, Result, void>,
  { signal, onTurn }: DriveOptions,
): AsyncGenerator<Item, Result, void> {
  const close = (): void => void work.return(undefined as Result);
  const withdraw = signal && onAbort(signal, close);
  let reported = performance.now();
  try {
    for (;;) {
      const turn = awaitTurn();
      if (turn !== undefined) await turn;
      if (onTurn !== undefined && performance.now() - reported >= TURN_MILLIS) {
        reported = performance.now();
        onTurn();
      }
      if (signal?.aborted) {
        throw new FoldframeError("ABORTED", "The query was aborted.", { cause: signal.reason });
      }
      const step = work.next();
      if (step.done) return step.value;
      if (!isPause(step.value)) yield step.value;
      else {
        const waiting = step.value.wait();
        if (waiting !== undefined) await waiting;
      }
    }
  } finally {
    withdraw?.();
    close();
  }
}

/** Runs `job` to its end without holding the event loop. */
export async function runAsync<Result>(job: Job<Result>, options: DriveOptions): Promise<Result> {
  return (await drive<never, Result>(job, options).next()).value;
}
