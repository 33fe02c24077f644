import type { Job } from "../../base";
import type { BadRecords, Meter, Task } from "../../plan";
import type { CountingContext } from "./task-context";

/** What became of one piece. */
export type PieceReport<Failure = unknown> = { readonly error: Failure } | FinishedPiece;

export interface FinishedPiece {
  readonly output: unknown;
  readonly badRecords: readonly BadRecords[];
  readonly meters?: ReadonlyMap<number, Meter>;
  /** By `sharedClock`. */
  readonly began: number;
  readonly ended: number;
}

const ORIGIN = performance.timeOrigin;

/** Milliseconds from an origin that all threads share. */
export function sharedClock(): number {
  return ORIGIN + performance.now();
}

/** Starts `task` on this thread, and gives the function that runs a piece and never throws. */
export function pieceRunner<Input>(
  task: Pick<Task<Input, unknown>, "start">,
  input: Input,
  context: CountingContext,
): (piece: number) => Job<PieceReport> {
  let run: ((piece: number) => Job<unknown>) | undefined;
  const work = (piece: number): Job<unknown> => (run ??= task.start(input, context))(piece);
  return (piece) => reported(work, piece, context);
}

// A generator function that is made for each query costs a small query more than its rows do.
function* reported(
  work: (piece: number) => Job<unknown>,
  piece: number,
  context: CountingContext,
): Job<PieceReport> {
  const began = sharedClock();
  try {
    const output = yield* work(piece);
    const meters = context.meters && new Map(context.meters);
    return {
      output,
      badRecords: context.badRecords.splice(0),
      meters,
      began,
      ended: sharedClock(),
    };
  } catch (error) {
    return { error };
  } finally {
    context.meters?.clear();
    context.release();
  }
}
