#!/usr/bin/env node
// The entry point of the command. The work runs on a second thread, so that this one can answer
// Ctrl-C whatever that one is doing: inferring a schema, waiting on a pipe or looping in user code.
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { isatty } from "node:tty";
import { receiveMessageOnPort, MessageChannel, Worker } from "node:worker_threads";
import type * as Library from "./internals";
import { printable } from "./output/printable";
import { ERASE_LINE, type Assignment, type Notice } from "./protocol";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** A thread that waits in a system call cannot be ended, and is not waited for longer than this. */
const GRACE_MILLIS = 200;

const redraws = isatty(2) && process.env.TERM !== "dumb";
const assignment: Assignment = {
  args: process.argv.slice(2),

  terminalWidth: redraws ? process.stderr.columns || 80 : undefined,
};
let ending = false;
for (const signal of SIGNALS) process.on(signal, () => void interrupt(signal));

// Notices are read only at the end, so that none can still be on its way.
const { port1: notices, port2: port } = new MessageChannel();
const job = new Worker(join(__dirname, "cli-job.cjs"), {
  workerData: { assignment, port },
  transferList: [port],
  stdout: true,
});
// Standard output is for results, and what users' functions print must not mix with them.
job.stdout.on("data", (chunk: Buffer) => process.stderr.write(chunk));
let crash = "A function called process.exit() before the command had finished.";
job.on("error", (error?: NodeJS.ErrnoException) => {
  crash =
    error?.code === "ERR_WORKER_OUT_OF_MEMORY"
      ? "The JavaScript heap is full. Raise it with NODE_OPTIONS=--max-old-space-size=MEGABYTES."
      : `An error was thrown outside any query: ${String(error)}`;
});
job.on("exit", () => {
  if (ending) return;
  const exitCode = cleanUp();
  if (exitCode === undefined) say(`foldframe: ${printable(crash)}\n`);
  process.exitCode = exitCode ?? 1;
});

async function interrupt(signal: NodeJS.Signals): Promise<void> {
  if (ending) return;
  ending = true;
  await Promise.race([job.terminate(), delay(GRACE_MILLIS)]);
  try {
    cleanUp();
    if (signal !== "SIGHUP") say("");
  } finally {
    // Dying of the signal, and not with a code, is what makes a shell stop its script too.
    process.removeAllListeners(signal).kill(process.pid, signal);
  }
}

/** Removes what the job left behind, and gives its exit code if it got as far as one. */
function cleanUp(): number | undefined {
  let unfinished: string | undefined;
  for (let next; (next = receiveMessageOnPort(notices));) {
    const notice = next.message as Notice;
    if (notice.kind === "done") return notice.exitCode;
    unfinished = notice.path;
  }
  if (unfinished !== undefined) {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    (require("./internals") as typeof Library).internals.removeUnfinished(unfinished);
  }
  return undefined;
}

/** Writes over the progress bar, if there is one. */
function say(text: string): void {
  process.stderr.write(redraws ? ERASE_LINE + text : text);
}
