import { MessageChannel, receiveMessageOnPort, type MessagePort } from "node:worker_threads";
import { describeThrown, FoldframeError, type Pause } from "../../base";
import { noteSharedBytes } from "../../data";
import { bellPause } from "./bell-pause";
import { postError } from "./posted-error";
import {
  ring,
  type PostedReply,
  type PostedRequest,
  type TaskReply,
  type TaskRequest,
} from "./protocol";
import { reclaimBuffers, sharedBuffersIn, unseenBytes } from "./shared-memory";
import { Supervisor, type Death } from "./supervisor";

/** A cancelled task that has not yielded by then is stuck in a user's code: its worker is ended. */
const CANCEL_GRACE_MILLIS = 250;
/** Idle workers end, which frees their memory and lets a forgotten session be collected. */
const IDLE_MILLIS = 30_000;
const START_MILLIS = 60_000;

/** A submitted task. `reply` is set by a later `poll`. */
export interface Ticket {
  readonly request: TaskRequest;
  /** The shared memory in the request. */
  readonly buffers: readonly SharedArrayBuffer[];
  reply?: TaskReply;
  cancelledAt?: number;
}

interface PoolWorker {
  readonly id: number;
  readonly port: MessagePort;
  readonly cancelled: Int32Array;
  /** The buffers that it has been sent. */
  readonly seen: WeakSet<SharedArrayBuffer>;
  ticket?: Ticket;
}

/** Up to `size` workers, started on demand. It needs no event loop, and keeps no process alive. */
export class WorkerPool {
  private readonly bell = new Int32Array(new SharedArrayBuffer(4));
  private readonly workers = new Set<PoolWorker>();
  private queue: Ticket[] = [];
  private supervisor: Supervisor | undefined;
  private started = 0;
  private idleTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly size: number,
    private readonly source: () => string,
  ) {}

  submit(request: TaskRequest): Ticket {
    const ticket = { request, buffers: sharedBuffersIn([request.input]) };
    this.queue.push(ticket);
    return ticket;
  }

  cancel(ticket: Ticket): void {
    if (ticket.reply !== undefined) return;
    ticket.cancelledAt = performance.now();
    this.queue = this.queue.filter((queued) => queued !== ticket);
    for (const worker of this.workers) {
      if (worker.ticket !== ticket) continue;
      Atomics.store(worker.cancelled, 0, 1);
      setTimeout(() => this.poll(), CANCEL_GRACE_MILLIS + 10).unref();
    }
  }

  /** Takes in replies and hands out work. The pause ends when there may be more to take in. */
  poll(): Pause {
    const rung = Atomics.load(this.bell, 0);
    const deaths = [...(this.supervisor?.deaths() ?? [])];
    for (const worker of this.workers) this.receive(worker);
    for (const death of deaths) this.bury(death);
    if (performance.now() - (this.supervisor?.startingSince ?? Infinity) > START_MILLIS) {
      this.stop(cannotStart("none had started after a minute"));
    }
    try {
      this.dispatch();
    } catch (error) {
      this.stop(cannotStart(describeThrown(error)));
    }
    return bellPause(this.bell, rung);
  }

  /** Ends every worker, and fails unfinished tasks with `error`. The pool can be used again. */
  stop(error: FoldframeError): void {
    for (const ticket of this.queue.splice(0)) ticket.reply = { error: postError(error) };
    for (const worker of this.workers) this.remove(worker, error);
    this.supervisor?.stop();
    this.supervisor = undefined;
    clearTimeout(this.idleTimer);
    this.idleTimer = undefined;
    ring(this.bell);
  }

  private receive(worker: PoolWorker): void {
    const { ticket } = worker;
    if (ticket === undefined) return;
    const reply = receiveMessageOnPort(worker.port)?.message as PostedReply | undefined;
    if (reply !== undefined) {
      [ticket.reply, worker.ticket] = [reply, undefined];
      if (reply.buffers) noteSharedBytes(reclaimBuffers(reply, reply.buffers, ticket.buffers));
    } else if (performance.now() - (ticket.cancelledAt ?? Infinity) > CANCEL_GRACE_MILLIS) {
      this.supervisor?.terminate(worker.id);
      this.remove(worker, new FoldframeError("ABORTED", "The task was cancelled."));
    }
  }

  private bury(death: Death): void {
    const worker = [...this.workers].find(({ id }) => id === death.worker);
    if (worker !== undefined) this.remove(worker, workerDied(death));
  }

  private remove(worker: PoolWorker, error: FoldframeError): void {
    if (worker.ticket !== undefined) worker.ticket.reply = { error: postError(error) };
    worker.port.close();
    this.workers.delete(worker);
  }

  private dispatch(): void {
    while (this.queue.length > 0) {
      const idle = [...this.workers].find(({ ticket }) => ticket === undefined);
      if (idle === undefined && this.workers.size >= this.size) return;
      const worker = idle ?? this.startWorker();
      Atomics.store(worker.cancelled, 0, 0);
      const { request, buffers } = this.queue[0];
      const posted = { ...request, buffers, unseenBytes: unseenBytes(buffers, worker.seen) };
      worker.port.postMessage(posted satisfies PostedRequest);
      worker.ticket = this.queue.shift();
      this.idleTimer ??= setTimeout(() => this.stopIfIdle(), IDLE_MILLIS).unref();
      this.idleTimer.refresh();
    }
  }

  private startWorker(): PoolWorker {
    this.supervisor ??= new Supervisor(this.source(), this.bell);
    const { port1, port2 } = new MessageChannel();
    const cancelled = new Int32Array(new SharedArrayBuffer(4));
    const worker = { id: ++this.started, port: port1, cancelled, seen: new WeakSet() };
    const resolveFrom = typeof __filename === "string" ? __filename : process.argv[1];
    this.supervisor.start(worker.id, { port: port2, bell: this.bell, cancelled, resolveFrom });
    this.workers.add(worker);
    return worker;
  }

  private stopIfIdle(): void {
    this.poll();
    if ([...this.workers].some(({ ticket }) => ticket !== undefined)) this.idleTimer?.refresh();
    else this.stop(new FoldframeError("ABORTED", "The workers were idle."));
  }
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
