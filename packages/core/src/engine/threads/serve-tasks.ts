import { workerData } from "node:worker_threads";
import { asFoldframeError, FoldframeError } from "../../base";
import { noteSharedBytes } from "../../data";
import type { UserFunction } from "../../functions";
import type { Runtime } from "../../plan";
import { importExport } from "../../user-code";
import { ENGINE_TASKS } from "../tasks";
import { findKind, replaceKind } from "./function-walk";
import { unpackFunction, type PackedFunction } from "./packed-function";
import { postError } from "./posted-error";
import {
  ring,
  type PostedReply,
  type PostedRequest,
  type TaskReply,
  type TaskRequest,
  type WorkerSetup,
} from "./protocol";
import { CountingContext } from "./task-context";

/** The main function of a worker: runs the tasks that arrive, one at a time. */
export function serveTasks(runtime: Runtime): void {
  const { port, bell, cancelled } = workerData as WorkerSetup;
  const fail = (error: unknown): void =>
    port.postMessage({ error: postError(asFoldframeError(error)) } satisfies TaskReply);
  port.on("message", (request: PostedRequest) => {
    const { buffers } = request;
    void run(request, runtime, cancelled)
      .then((reply) => port.postMessage({ ...reply, buffers } satisfies PostedReply))
      .catch(fail)
      .finally(() => {
        ring(bell);
        noteSharedBytes(request.unseenBytes);
      });
  });
}

async function run(
  request: TaskRequest,
  runtime: Runtime,
  cancelled: Int32Array,
): Promise<TaskReply> {
  const tasks = [...ENGINE_TASKS, ...runtime.formats.flatMap((format) => format.tasks)];
  const task = tasks.find(({ name }) => name === request.task);
  if (task === undefined) throw new TypeError(`No task is named ${request.task}.`);
  const input = await withFunctions(request.input, runtime);
  const context = new CountingContext(request.settings, runtime, request.counters);
  const job = task.run(input as never, context);
  try {
    while (Atomics.load(cancelled, 0) === 0) {
      const step = job.next();
      if (step.done) return { output: step.value, badRecords: context.badRecords };
    }
    throw new FoldframeError("ABORTED", "The task was cancelled.");
  } finally {
    job.return(undefined);
    context.release();
  }
}

/** `input` with its packed functions made again. */
export async function withFunctions(input: unknown, runtime: Runtime): Promise<unknown> {
  const functions = new Map<PackedFunction, UserFunction>();
  for (const packed of findKind<PackedFunction>(input, "packed")) {
    const exported = packed.module && (await importExport(packed.module));
    functions.set(packed, unpackFunction(packed, runtime, exported));
  }
  if (functions.size === 0) return input;
  return replaceKind(input, "packed", (packed: PackedFunction) => functions.get(packed));
}
