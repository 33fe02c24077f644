import type { FoldframeError, Job, Pause, Stream } from "../../base";
import { allowPieces, claimPiece, haltPieces } from "./piece-board";
import type { RunRequest } from "./protocol";
import type { FinishedPiece, PieceReport } from "./run-piece";
import type { WorkerPool } from "./worker-pool";

/** How long the calling thread works on a piece before it looks at the workers again. */
const SPELL_MILLIS = 1;

type RunPiece = (piece: number) => Job<PieceReport>;

export interface Sharing {
  readonly pool: WorkerPool;
  readonly request: RunRequest;
  readonly pieces: number;
  readonly threads: number;
  /** The most pieces that may be claimed and not yet consumed. */
  readonly ahead: number;
  /** Whether the work is sure to repay the start of workers. */
  readonly isLarge: boolean;
  /** How the calling thread runs a piece, if it may. */
  readonly runHere?: RunPiece;
  /** Without `runHere`: gives the same, once it is known that no worker can run any. */
  readonly lastResort?: (why: FoldframeError) => RunPiece;
}

/**
 * The finished pieces in order, so that the error of a failing run is always the same one. Threads
 * claim them from a shared counter. Under a driver that blocks, the calling thread is one of them,
 * and starts while the workers boot; under one that awaits, it leaves its place to a worker.
 */
export function* sharePieces(sharing: Sharing): Stream<FinishedPiece> {
  const { pool, request, pieces, threads, ahead, lastResort } = sharing;
  let { runHere } = sharing;
  const { board } = request;
  if (sharing.isLarge || !runHere) pool.patience = 0;
  const helpers = runHere ? threads - 1 : threads;
  const run = pool.open(request, pool.patience > 0 ? 0 : helpers);
  let own: { piece: number; job: Job<PieceReport> } | undefined;

  /** Returns false if there is nothing for this thread to do. */
  const work = (): boolean => {
    if (own === undefined) {
      const piece = runHere && claimPiece(board);
      if (piece === undefined) return false;
      own = { piece, job: runHere!(piece) };
    }
    for (const end = performance.now() + SPELL_MILLIS; performance.now() < end;) {
      const step = own.job.next();
      if (!step.done) continue;
      if ("error" in step.value) haltPieces(board);
      run.reports.set(own.piece, step.value);
      own = undefined;
      break;
    }
    return true;
  };

  const pauseAt = (bell: Pause): Pause => ({
    block() {
      const began = performance.now();
      if (!work()) bell.block();
      if (run.workers === 0 && (pool.patience -= performance.now() - began) <= 0)
        run.workers = helpers;
    },
    wait() {
      if (run.workers === threads) return run.unstaffed && work() ? undefined : bell.wait();
      [run.workers, pool.patience] = [threads, 0];
      return undefined;
    },
  });

  let next = 0;
  try {
    while (next < pieces) {
      allowPieces(board, Math.min(pieces, next + ahead));
      const bell = pool.poll();
      const report = run.reports.get(next);
      if (report === undefined) {
        if (run.failure) throw run.failure.error;
        if (run.unstaffed && !(runHere ??= lastResort?.(run.unstaffed))) throw run.unstaffed;
        yield pauseAt(bell);
      } else if ("error" in report) throw report.error;
      else {
        run.reports.delete(next++);
        yield report;
      }
    }
  } finally {
    pool.close(run, next === pieces);
    own?.job.return(undefined as never);
  }
}
