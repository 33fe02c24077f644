import type { MessagePort } from "node:worker_threads";
import type { Settings } from "../../base";
import type { BadRecords } from "../../plan";
import type { PostedError } from "./posted-error";
import type { Counters } from "./task-context";

/** What a worker is started with. */
export interface WorkerSetup {
  readonly port: MessagePort;
  /** One counter for the pool. Whoever posts to the coordinator then raises it and notifies. */
  readonly bell: Int32Array;
  /** Set to 1 by the coordinator to cancel the running task. */
  readonly cancelled: Int32Array;
  /** The file from which the worker's `require` resolves packages. */
  readonly resolveFrom: string;
}

export interface TaskRequest {
  readonly task: string;
  /** Each `UserFunction` in it is replaced by a `PackedFunction`. */
  readonly input: unknown;
  readonly settings: Settings;
  readonly counters: Counters;
}

export interface PostedRequest extends TaskRequest {
  /** The shared memory in `input`. The reply brings this list back, to show which views are of it. */
  readonly buffers: readonly SharedArrayBuffer[];
  /** How much of that the worker has not been sent before. */
  readonly unseenBytes: number;
}

export type TaskReply =
  | { readonly output: unknown; readonly badRecords: readonly BadRecords[] }
  | { readonly error: PostedError };

export type PostedReply = TaskReply & Partial<Pick<PostedRequest, "buffers">>;

export function ring(bell: Int32Array): void {
  Atomics.add(bell, 0, 1);
  Atomics.notify(bell, 0);
}
