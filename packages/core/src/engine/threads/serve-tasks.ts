import { workerData } from "node:worker_threads";
import { asFoldframeError, FoldframeError, type Job } from "../../base";
import { noteSharedBytes, sharedBytesNoted } from "../../data";
import type { Meter, Runtime } from "../../plan";
import { ENGINE_TASKS } from "../tasks";
import { unpackAll } from "./packed-function";
import { claimPiece, haltPieces, isCancelled, openPieces, type PieceBoard } from "./piece-board";
import { postError } from "./posted-error";
import {
  ring,
  type FromWorker,
  type RunRequest,
  type ToWorker,
  type WorkerSetup,
} from "./protocol";
import { pieceRunner, type PieceReport } from "./run-piece";
import { CountingContext } from "./task-context";

interface OpenRun {
  readonly request: RunRequest;
  runPiece?: (piece: number) => Job<PieceReport>;
}

/** The main function of a worker: works on one run at a time, as the pool tells it to. */
export function serveTasks(runtime: Runtime): void {
  const { port, bell, working } = workerData as WorkerSetup;
  const runs = new Map<number, OpenRun>();
  let reported = 0;

  const tell = (message: FromWorker): void => {
    if (message.kind === "idle" || message.last) Atomics.store(working, 0, 0);
    port.postMessage(message);
    ring(bell);
  };

  const tellPiece = (piece: number, report: PieceReport, last: boolean): void => {
    const message = {
      kind: "piece",
      piece,
      last,
      sharedBytes: sharedBytesNoted() - reported,
    } as const;
    reported = sharedBytesNoted();
    try {
      if ("error" in report) throw report.error;
      tell({ ...message, report });
    } catch (error) {
      tell({ ...message, report: { error: postError(asFoldframeError(error)) } });
    }
  };

  async function join(run: OpenRun): Promise<void> {
    const { board } = run.request;
    Atomics.store(working, 0, 1);
    if (openPieces(board) > 0) run.runPiece ??= await prepare(run.request, runtime);
    let piece = run.runPiece && claimPiece(board);
    if (piece === undefined) tell({ kind: "idle" });
    while (piece !== undefined) {
      const report = untilCancelled(run.runPiece!(piece), board);
      if ("error" in report) haltPieces(board);
      const next = claimPiece(board);
      tellPiece(piece, report, next === undefined);
      piece = next;
    }
  }

  port.on("message", (message: ToWorker) => {
    if (message.kind === "forget") return void runs.delete(message.run);
    if (message.request) runs.set(message.run, { request: message.request });
    join(runs.get(message.run)!)
      .catch((error) => tell({ kind: "idle", error: postError(asFoldframeError(error)) }))
      .finally(() => {
        noteSharedBytes(message.sharedBytes);
        reported = sharedBytesNoted();
      });
  });
}

async function prepare(request: RunRequest, runtime: Runtime): Promise<OpenRun["runPiece"]> {
  const tasks = [...ENGINE_TASKS, ...runtime.formats.flatMap((format) => format.tasks)];
  const task = tasks.find(({ name }) => name === request.task);
  if (task === undefined) throw new TypeError(`No task is named ${request.task}.`);
  const posted = request.input as never;
  const input = await unpackAll(
    (replace) => task.mapFunctions?.(posted, replace) ?? posted,
    runtime,
  );
  const { settings, counters, metered } = request;
  const meters = metered ? new Map<number, Meter>() : undefined;
  return pieceRunner(
    task,
    input as never,
    new CountingContext(settings, runtime, counters, meters),
  );
}

function untilCancelled(job: Job<PieceReport>, board: PieceBoard): PieceReport {
  while (!isCancelled(board)) {
    const step = job.next();
    if (step.done) return step.value;
  }
  job.return(undefined as never);
  return { error: new FoldframeError("ABORTED", "The task was cancelled.") };
}
