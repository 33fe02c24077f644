import type { MessagePort } from "node:worker_threads";
import type { Settings } from "../../base";
import type { PieceBoard } from "./piece-board";
import type { PostedError } from "./posted-error";
import type { PieceReport } from "./run-piece";
import type { Counters } from "./task-context";

/** What a worker is started with. */
export interface WorkerSetup {
  readonly port: MessagePort;
  /** One counter for the pool. Whoever posts to the coordinator then raises it and notifies. */
  readonly bell: Int32Array;
  /** Reads 1 while the worker has a run in hand, and 0 while it boots or is idle. */
  readonly working: Int32Array;
  /** The file from which the worker's `require` resolves packages. */
  readonly resolveFrom: string;
}

/** One run of a task. It is posted to a worker once, however many pieces that then claims. */
export interface RunRequest {
  readonly task: string;
  /** Each user's function in it is a `PackedFunction`. */
  readonly input: unknown;
  readonly settings: Settings;
  readonly counters: Counters;
  readonly board: PieceBoard;
  readonly metered: boolean;
}

export type ToWorker =
  // Claim pieces of this run until none is open. `request` comes the first time.
  | {
      readonly kind: "join";
      readonly run: number;
      readonly request?: RunRequest;
      readonly sharedBytes: number;
    }
  | { readonly kind: "forget"; readonly run: number };

/** Each is about the run that the worker joined last. */
export type FromWorker =
  // With `last`, the worker is idle again.
  | {
      readonly kind: "piece";
      readonly piece: number;
      readonly report: PieceReport<PostedError>;
      readonly last: boolean;
      readonly sharedBytes: number;
    }
  // It claimed nothing. With `error`, that is because it could not load the run's functions.
  | { readonly kind: "idle"; readonly error?: PostedError };

export function ring(bell: Int32Array): void {
  Atomics.add(bell, 0, 1);
  Atomics.notify(bell, 0);
}
