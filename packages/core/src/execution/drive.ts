import { setImmediate as nextTurn } from "node:timers/promises";
import { FoldframeError } from "../errors/foldframe-error";
import { isPause, type Job, type Pause } from "./job";

/** How long the engine may hold the event loop before it lets other callbacks run. */
const TURN_MILLIS = 8;

export interface DriveOptions {
  readonly signal?: AbortSignal;
  /** Called each time the event loop has had a turn. */
  readonly onTurn?: () => void;
}

/** Runs a stream or a job without holding the event loop. Ending the iteration cancels the work. */
export async function* drive<Item extends object, Result>(
  work: Generator<Item | Pause, Result, void>,
  { signal, onTurn }: DriveOptions,
): AsyncGenerator<Item, Result, void> {
  let turnEnds = performance.now() + TURN_MILLIS;
  try {
    for (;;) {
      if (signal?.aborted) {
        throw new FoldframeError("ABORTED", "The query was aborted.", { cause: signal.reason });
      }
      const step = work.next();
      if (step.done) return step.value;
      let waiting: Promise<void> | undefined;
      if (isPause(step.value)) waiting = step.value.wait();
      else yield step.value;
      if (waiting === undefined && performance.now() < turnEnds) continue;
      await (waiting ?? nextTurn());
      onTurn?.();
      turnEnds = performance.now() + TURN_MILLIS;
    }
  } finally {
    work.return(undefined as Result);
  }
}

/** Runs `job` to its end without holding the event loop. */
export async function runAsync<Result>(job: Job<Result>, options: DriveOptions): Promise<Result> {
  return (await drive<never, Result>(job, options).next()).value;
}
