import {
  detailOf,
  drain,
  isPause,
  type FoldframeError,
  type Job,
  type Settings,
  type Stream,
} from "../../base";
import { listFunctions, type ReplaceFunction, type UserFunction } from "../../functions";
import type { Runtime, Scheduler, Task } from "../../plan";
import { packAll, type PackedFunction } from "./packed-function";
import { newBoard } from "./piece-board";
import { distrust, Placement } from "./placement";
import type { Profile } from "./profile";
import { pieceRunner, type FinishedPiece, type PieceReport } from "./run-piece";
import { sharePieces, type Sharing } from "./share-pieces";
import { CountingContext } from "./task-context";
import type { WorkerPool } from "./worker-pool";

/** Work of this many times `parallelRows` starts workers at once. */
const LARGE = 50;

/** Runs the tasks of one query. It is also the context of the work done between them. */
export class Coordinator extends CountingContext implements Scheduler {
  readonly placement: Placement;
  /** The most work that threads were asked for. While files are opened, that is all of it. */
  largestWork = 0;

  constructor(
    settings: Settings,
    runtime: Runtime,
    private readonly pool: WorkerPool,
    readonly profile?: Profile,
  ) {
    super(settings, runtime, undefined, profile?.meters);
    this.placement = new Placement(runtime, "workers");
  }

  threadsFor(work: number, functions: readonly UserFunction[] = []): number {
    this.largestWork = Math.max(this.largestWork, work);
    const { threads, tuning } = this.settings;
    if (threads === 1 || work < tuning.parallelRows) return 1;
    if (functions.some(this.placement.stays)) return 1;
    return Math.min(threads, Math.max(2, Math.floor((2 * work) / (tuning.parallelRows || 1))));
  }

  /** The output of each piece in order, computed at most `ahead` pieces before it is consumed. */
  *stream<Input, Output>(
    task: Task<Input, Output>,
    input: Input,
    pieces: number,
    threads: number,
    ahead = 2 * threads,
  ): Stream<{ readonly output: Output }> {
    const { settings, runtime, counters, profile } = this;
    const context = new CountingContext(settings, runtime, counters, profile && new Map());
    const runHere = pieceRunner(task, input, context);
    const shared =
      threads > 1 ? this.share(task, input, { pieces, threads, ahead, runHere }) : undefined;
    for (const item of shared ?? inTurn(runHere, pieces)) {
      if (isPause(item)) yield item;
      else {
        for (const records of item.badRecords) this.reportBadRecords(records);
        if (item.meters) profile?.addMeters(item.meters);
        yield { output: item.output as Output };
      }
    }
  }

  *runAll<Input, Output>(
    task: Task<Input, Output>,
    input: Input,
    pieces: number,
    threads: number,
  ): Job<Output[]> {
    const outputs: Output[] = [];
    const stream = this.stream(task, input, pieces, threads, pieces);
    yield* drain(stream, ({ output }) => outputs.push(output));
    return outputs;
  }

  /** `job`, as the work of operator `id` if the query is being analysed. */
  metered<Result>(id: number, job: Job<Result>, rowsOf?: (result: Result) => number): Job<Result> {
    return this.profile?.meter(id, job, rowsOf) ?? job;
  }

  private share<Input>(
    task: Task<Input, unknown>,
    given: Input,
    sharing: Omit<Sharing, "pool" | "request" | "isLarge">,
  ): Stream<FinishedPiece> {
    const { settings, counters, pool, profile } = this;
    const map = (replace: ReplaceFunction): Input => task.mapFunctions?.(given, replace) ?? given;
    const input = packAll(map, (fn) => this.placement.packed(fn) as PackedFunction);
    const metered = profile !== undefined;
    const request = { task: task.name, input, settings, counters, board: newBoard(), metered };
    // A module's code may end its thread or never return, which only a worker can be saved from.
    const imported = listFunctions(map).filter((fn) => fn.recipe.module);
    const lastResort = (why: FoldframeError): NonNullable<Sharing["runHere"]> => {
      for (const fn of imported) distrust(fn, `no worker could load it: ${detailOf(why)}`);
      return sharing.runHere!;
    };
    const runHere = imported.length > 0 ? undefined : sharing.runHere;
    const isLarge = this.largestWork >= LARGE * settings.tuning.parallelRows;
    const pieces = sharePieces({ ...sharing, isLarge, pool, request, runHere, lastResort });
    return profile?.watch(pieces) ?? pieces;
  }
}

function* inTurn(run: (piece: number) => Job<PieceReport>, pieces: number): Stream<FinishedPiece> {
  for (let piece = 0; piece < pieces; piece++) {
    const report = yield* run(piece);
    if ("error" in report) throw report.error;
    yield report;
  }
}
