import { type Job, runAsync, type DriveOptions } from "../../base";
import type { Execution, Progress } from "../../plan";
import { requireOptions, invalidArgument } from "../frame/invalid-argument";

/** What every asynchronous action takes. */
export interface AsyncOptions {
  /** Aborting it ends the query with the error `ABORTED`. */
  readonly signal?: AbortSignal;
  /** Called every few milliseconds while the query runs, and with a `fraction` of 1 at its end. */
  readonly onProgress?: (progress: Progress) => void;
}

/** Is told of each stage of an action as it starts. */
export type Watcher = (stage: Omit<Execution, "batches">) => void;

/** Checks `options`, and gives what a driver needs to honour them. Progress never goes back. */
export function reporting(options: AsyncOptions): {
  watch: Watcher;
  driving: DriveOptions;
  finish: () => void;
} {
  requireOptions(options, "An asynchronous action", ["signal", "onProgress"]);
  const { signal, onProgress } = options;
  if (signal !== undefined && typeof signal?.addEventListener !== "function") {
    throw invalidArgument("The option signal", "an AbortSignal", signal);
  }
  if (onProgress !== undefined && typeof onProgress !== "function") {
    throw invalidArgument("The option onProgress", "a function", onProgress);
  }
  let current: Parameters<Watcher>[0] | undefined;
  let fraction = 0;
  const onTurn = (): void => {
    const now = current?.progress();
    fraction = Math.max(fraction, now?.fraction ?? 0);
    onProgress?.({ ...now, fraction });
  };
  return {
    watch: (stage) => (current = stage),
    driving: { signal, onTurn },
    finish: () => onProgress?.({ ...current?.progress(), fraction: 1 }),
  };
}

/** Runs the job that `start` makes without holding the event loop. */
export async function runReported<Result>(
  options: AsyncOptions,
  start: (watch: Watcher) => Job<Result>,
): Promise<Result> {
  const { watch, driving, finish } = reporting(options);
  const result = await runAsync(start(watch), driving);
  finish();
  return result;
}
