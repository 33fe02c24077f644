import { MessageChannel, receiveMessageOnPort, type MessagePort } from "node:worker_threads";
import { describeThrown, FoldframeError, usableCores, type Pause } from "../../base";
import { noteSharedBytes, sharedBytesNoted } from "../../data";
import { environmentStamp } from "../../user-code";
import { bellPause } from "./bell-pause";
import { isMisnamedExport } from "./module-copy";
import { cancelPieces, openPieces } from "./piece-board";
import { receiveError } from "./posted-error";
import { ring, type FromWorker, type RunRequest, type ToWorker } from "./protocol";
import type { PieceReport } from "./run-piece";
import { Supervisor, type Death } from "./supervisor";

/** A cancelled piece that has not yielded by then is stuck in a user's code: its worker is ended. */
const CANCEL_GRACE_MILLIS = 250;
/** Idle workers end, which frees their memory and lets a forgotten session be collected. */
const IDLE_MILLIS = 30_000;
const START_MILLIS = 60_000;

/** A run as the pool sees it. `poll` fills in its reports and its failures. */
export interface PoolRun {
  readonly id: number;
  readonly request: RunRequest;
  /** Only workers that started under this environment may join it. */
  readonly environment: string;
  /** The most workers that may have it in hand at once. */
  workers: number;
  readonly reports: Map<number, PieceReport>;
  /** The run cannot finish. */
  failure?: { readonly error: unknown };
  /** A worker could not start, or load its functions, and no other will try. No piece was lost. */
  unstaffed?: FoldframeError;
  cancelledAt?: number;
}

interface PoolWorker {
  readonly id: number;
  readonly port: MessagePort;
  readonly working: Int32Array;
  readonly environment: string;
  /** The runs whose requests it holds. */
  readonly knows: Set<PoolRun>;
  /** How much of this thread's shared memory it has been told of. */
  told: number;
  run?: PoolRun;
}

/** Up to `size` workers, started on demand. It needs no event loop, and keeps no process alive. */
export class WorkerPool {
  /**
   * For how many more milliseconds the calling thread works alone. A worker must boot and compile every
   * loop again, on cores that V8's compiler also wants, so a script's one short query is quicker without.
   */
  patience = 800 / usableCores();
  private readonly bell = new Int32Array(new SharedArrayBuffer(4));
  private readonly workers = new Set<PoolWorker>();
  private readonly runs = new Set<PoolRun>();
  private supervisor: Supervisor | undefined;
  private issued = 0;
  private idleTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly size: number,
    private readonly source: () => string,
  ) {}

  /** From the next `poll` on, idle workers join the run whenever it has open pieces. */
  open(request: RunRequest, workers: number): PoolRun {
    const environment = environmentStamp();
    const run = {
      id: ++this.issued,
      request,
      environment,
      workers,
      reports: new Map<number, PieceReport>(),
    };
    this.runs.add(run);
    return run;
  }

  /** Unless the run is `complete`, the pieces in hand are cancelled. */
  close(run: PoolRun, complete: boolean): void {
    this.runs.delete(run);
    cancelPieces(run.request.board);
    for (const worker of this.workers) {
      if (worker.knows.delete(run)) post(worker, { kind: "forget", run: run.id });
      if (worker.run !== run || complete) continue;
      run.cancelledAt = performance.now();
      setTimeout(() => this.poll(), CANCEL_GRACE_MILLIS + 10).unref();
    }
  }

  /** Takes in reports and hands out work. The pause ends when there may be more to take in. */
  poll(): Pause {
    const rung = Atomics.load(this.bell, 0);
    const deaths = [...(this.supervisor?.deaths() ?? [])];
    for (const worker of this.workers) this.receive(worker);
    for (const death of deaths) this.bury(death);
    if (performance.now() - (this.supervisor?.startingSince ?? Infinity) > START_MILLIS) {
      this.stop(cannotStart("none had started after a minute"));
    }
    for (const run of this.runs) this.staff(run);
    return bellPause(this.bell, rung);
  }

  /** Ends every worker, and fails open runs with `error`. The pool can be used again. */
  stop(error: FoldframeError): void {
    for (const run of this.runs) run.failure ??= { error };
    this.runs.clear();
    this.dismissWorkers();
  }

  private dismissWorkers(): void {
    for (const worker of this.workers) this.remove(worker);
    this.supervisor?.stop();
    this.supervisor = undefined;
    clearTimeout(this.idleTimer);
    this.idleTimer = undefined;
    ring(this.bell);
  }

  private receive(worker: PoolWorker): void {
    for (let next; worker.run && (next = receiveMessageOnPort(worker.port));) {
      const { run } = worker;
      const message = next.message as FromWorker;
      if (message.kind === "piece") {
        const { report } = message;
        run.reports.set(
          message.piece,
          "error" in report ? { error: receiveError(report.error) } : report,
        );
        noteSharedBytes(message.sharedBytes);
        worker.told += message.sharedBytes;
      } else if (message.error) {
        const error = receiveError(message.error);
        if (isMisnamedExport(error)) run.failure ??= { error };
        else run.unstaffed = error as FoldframeError;
      }
      if (message.kind === "idle" || message.last) worker.run = undefined;
    }
    const overdue = performance.now() - (worker.run?.cancelledAt ?? Infinity) > CANCEL_GRACE_MILLIS;
    if (overdue && Atomics.load(worker.working, 0) === 1) {
      this.end(worker);
    }
  }

  private end(worker: PoolWorker): void {
    this.supervisor?.terminate(worker.id);
    this.remove(worker);
  }

  private bury(death: Death): void {
    const worker = [...this.workers].find(({ id }) => id === death.worker);
    if (worker === undefined) return;
    const { run } = worker;
    if (run && death.neverStarted) run.unstaffed = cannotStart(death.reason);
    else if (run) run.failure ??= { error: workerDied(death) };
    this.remove(worker);
  }

  private remove(worker: PoolWorker): void {
    worker.port.close();
    this.workers.delete(worker);
  }

  private staff(run: PoolRun): void {
    if (run.failure || run.unstaffed) return;
    for (const worker of this.workers) {
      if (worker.run === undefined && worker.environment !== run.environment) this.end(worker);
    }
    const workers = [...this.workers];
    const joined = workers.filter((worker) => worker.run === run).length;
    const wanted = Math.min(run.workers - joined, openPieces(run.request.board));
    if (wanted <= 0) return;
    const idle = workers.filter((worker) => worker.run === undefined).slice(0, wanted);
    // A worker whose run has been closed is about to be idle, sooner than a new one would be.
    const leaving = workers.filter((worker) => worker.run && !this.runs.has(worker.run)).length;
    const missing = Math.min(wanted - idle.length - leaving, this.size - workers.length);
    try {
      for (let i = 0; i < missing; i++) idle.push(this.startWorker(run.environment));
    } catch (error) {
      run.unstaffed = cannotStart(describeThrown(error));
    }
    for (const worker of idle) this.join(worker, run);
  }

  private join(worker: PoolWorker, run: PoolRun): void {
    const request = worker.knows.has(run) ? undefined : run.request;
    try {
      post(worker, {
        kind: "join",
        run: run.id,
        request,
        sharedBytes: sharedBytesNoted() - worker.told,
      });
    } catch (error) {
      run.failure = { error };
      return;
    }
    [worker.run, worker.told] = [run, sharedBytesNoted()];
    worker.knows.add(run);
    this.idleTimer ??= setTimeout(() => this.stopIfIdle(), IDLE_MILLIS).unref();
    this.idleTimer.refresh();
  }

  private startWorker(environment: string): PoolWorker {
    this.supervisor ??= new Supervisor(this.source(), this.bell);
    const { port1, port2 } = new MessageChannel();
    const working = new Int32Array(new SharedArrayBuffer(4));
    const worker = {
      id: ++this.issued,
      port: port1,
      working,
      environment,
      knows: new Set<PoolRun>(),
      told: 0,
    };
    const resolveFrom = typeof __filename === "string" ? __filename : process.argv[1];
    this.supervisor.start(
      worker.id,
      { port: port2, bell: this.bell, working, resolveFrom },
      environment,
    );
    this.workers.add(worker);
    return worker;
  }

  /** A stream that nobody is reading stays open, and gets new workers when it is read again. */
  private stopIfIdle(): void {
    this.poll();
    if ([...this.workers].some(({ run }) => run && this.runs.has(run))) this.idleTimer?.refresh();
    else this.dismissWorkers();
  }
}

function post({ port }: PoolWorker, message: ToWorker): void {
  port.postMessage(message);
}

function cannotStart(reason: string): FoldframeError {
  return new FoldframeError(
    "WORKER_DIED",
    `Worker threads cannot be used here: ${reason}. Use createSession({ threads: 1 }).`,
  );
}

function workerDied({ reason, outOfMemory }: Death): FoldframeError {
  const remedy = outOfMemory
    ? "It ran out of memory, most likely for the states or results of a user's function. Keep " +
      "them smaller, or start Node with a larger --max-old-space-size."
    : "Look for process.exit(), or an error thrown outside a call, in functions that it ran.";
  return new FoldframeError("WORKER_DIED", `A worker thread died: ${reason}. ${remedy}`);
}
