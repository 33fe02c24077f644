// The entry point of the thread that runs the command.
import { Console } from "node:console";
import { Writable } from "node:stream";
import { workerData, type MessagePort } from "node:worker_threads";
import type { Invocation } from "./invocation";
import { Terminal } from "./output/terminal";
import type { Assignment, Notice } from "./protocol";
import { runCommand } from "./run-command";

const { assignment, port } = workerData as { assignment: Assignment; port: MessagePort };
const tell = (notice: Notice): void => port.postMessage(notice);
const terminal = new Terminal(assignment.terminalWidth);
const invocation: Invocation = {
  terminal,

  willWrite: (path) => tell({ kind: "writing", path }),
};

// A thread's own console prints nothing until its event loop turns, which is after the query.
globalThis.console = new Console(
  new Writable({ write: (chunk: Buffer, _, next) => (terminal.note(chunk.toString()), next()) }),
);
process.removeAllListeners("warning");
process.on("warning", ({ message }) => terminal.note(`Warning: ${message}\n`));

const exitCode = runCommand(assignment.args, invocation);
tell({ kind: "done", exitCode });
// Warnings come first. A timer or a socket that a user's module left open is not waited for.
setImmediate(() => process.exit());
