import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { WorkerSetup } from "./protocol";

/** The end of a worker that nobody asked to stop. */
export interface Death {
  readonly worker: number;
  readonly reason: string;
  readonly outOfMemory: boolean;
  /** The thread could not be made at all. */
  readonly neverStarted: boolean;
}

// This text runs in a thread of its own, which must start at once, so it loads nothing of ours.
const SCRIPT = `
const { Worker, workerData: { port, bell, source, options } } = require("node:worker_threads");
const workers = new Map();
const tell = (message) => {
  port.postMessage(message);
  Atomics.add(bell, 0, 1);
  Atomics.notify(bell, 0);
};
port.on("message", ({ worker: id, setup, environment }) => {
  if (setup === undefined) return void workers.get(id)?.terminate();
  const report = (reason, code) =>
    tell({ worker: id, reason, outOfMemory: code === "ERR_WORKER_OUT_OF_MEMORY",
      neverStarted: !workers.has(id) || code === "ERR_WORKER_INIT_FAILED" });
  try {
    const worker = new Worker(source, { ...options, env: environment ? JSON.parse(environment) : undefined,
      workerData: setup, transferList: [setup.port] });
    workers.set(id, worker);
    worker.on("error", (error) => report(String(error?.message ?? error), error?.code));
    worker.on("exit", (code) => (report("it exited with code " + code), workers.delete(id)));
  } catch (error) {
    report(error.message, error.code);
  }
});
tell("started");
`;

// A user's loaders and flags, such as --input-type, would slow or break our own scripts.
const OPTIONS = { eval: true, execArgv: [] };

/**
 * A thread that starts the workers and watches them. A thread that is blocked in `Atomics.wait`
 * hears no `exit` event, and a worker that runs out of memory cannot speak for itself.
 */
export class Supervisor {
  /** When it was asked to start, until it has. */
  startingSince: number | undefined = performance.now();
  private readonly thread: Worker;
  private readonly channel = new MessageChannel();

  constructor(source: string, bell: Int32Array) {
    const port = this.channel.port2;
    const workerData = { port, bell, source, options: OPTIONS };
    this.thread = new Worker(SCRIPT, { ...OPTIONS, workerData, transferList: [port] });
    // A failure to start shows in `startingSince`; unheard, the event would end the process.
    this.thread.on("error", () => undefined).unref();
  }

  start(worker: number, setup: WorkerSetup, environment: string): void {
    this.channel.port1.postMessage({ worker, setup, environment }, [setup.port]);
  }

  terminate(worker: number): void {
    this.channel.port1.postMessage({ worker });
  }

  /** The deaths since the last call. One worker may be reported twice. */
  *deaths(): Iterable<Death> {
    for (let next; (next = receiveMessageOnPort(this.channel.port1));) {
      if (next.message === "started") this.startingSince = undefined;
      else yield next.message as Death;
    }
  }

  /** Ends the workers too. */
  stop(): void {
    this.channel.port1.close();
    void this.thread.terminate();
  }
}
