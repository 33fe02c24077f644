import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";

/** A message of the process, or its end with the last of what it printed. */
export type Relayed =
  | { readonly header: string; readonly body: Uint8Array }
  | { readonly ended: string; readonly spawned: boolean; readonly log: string };

// This text runs in a thread of its own, and loads nothing of ours.
const SCRIPT = `
const { port, bell, command, args, env } = require("node:worker_threads").workerData;
const tell = (message, transfer) => {
  port.postMessage(message, transfer);
  Atomics.add(bell, 0, 1);
  Atomics.notify(bell, 0);
};
let log = "";
const end = (ended, spawned) => tell({ ended, spawned, log });
try {
  const child = require("node:child_process").spawn(command, args, { env, detached: true });
  const killGroup = () => { try { process.kill(-child.pid, "SIGKILL"); } catch {} };
  child.on("error", (error) => end(error.code, false));
  child.on("exit", (code, signal) => {
    killGroup();
    const report = () => end(signal ?? "status " + code, true);
    child.on("close", report);
    setTimeout(report, 1000);
  });
  child.stdin.on("error", () => {});
  child.stderr.on("data", (text) => (log = (log + text).slice(-2000)));
  let chunks = [], size = 0, needed = 8;
  child.stdout.on("data", (chunk) => {
    chunks.push(chunk);
    for (size += chunk.length; size >= needed; ) {
      const bytes = chunks.length === 1 ? chunks[0] : (chunks = [Buffer.concat(chunks)])[0];
      const bodyStart = 8 + bytes.readUInt32LE(0);
      needed = bodyStart + bytes.readUInt32LE(4);
      if (size < needed) return;
      const body = new Uint8Array(bytes.subarray(bodyStart, needed));
      tell({ header: bytes.toString("utf8", 8, bodyStart), body }, [body.buffer]);
      [chunks, size, needed] = [[bytes.subarray(needed)], size - needed, 8];
    }
  });
  port.on("message", (order) => {
    if (order === "kill") killGroup();
    else if (order === "close") child.stdin.end();
    else for (const piece of order) child.stdin.write(piece);
  });
} catch (error) {
  end(error.code, false);
}
`;

/**
 * A child process in a group of its own, behind a thread that works its pipes. A synchronous action
 * blocks the calling thread, which could then neither feed the process nor hear of its end.
 */
export class Relay {
  /** Goes up with everything that arrives. */
  readonly bell = new Int32Array(new SharedArrayBuffer(4));
  private readonly channel = new MessageChannel();
  private readonly thread: Worker;

  constructor(command: string, args: readonly string[], env: NodeJS.ProcessEnv) {
    const port = this.channel.port2;
    const workerData = { port, bell: this.bell, command, args, env };
    this.thread = new Worker(SCRIPT, {
      eval: true,
      execArgv: [],
      workerData,
      transferList: [port],
    });
    // A thread that fails to start shows as a bridge that never gets ready.
    this.thread.on("error", () => undefined).unref();
  }

  /** Writes the pieces to the process, closes its input, or kills its whole group. */
  send(order: readonly Uint8Array[] | "close" | "kill"): void {
    this.channel.port1.postMessage(order);
  }

  next(): Relayed | undefined {
    return receiveMessageOnPort(this.channel.port1)?.message as Relayed | undefined;
  }

  dispose(): void {
    this.channel.port1.close();
    void this.thread.terminate();
  }
}
