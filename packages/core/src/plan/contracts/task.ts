import type { Job, Settings, Stream } from "../../base";
import type { Reviver } from "../../functions";
import type { Bridges } from "./bridges";
import type { Format } from "./format";

/**
 * Work that can run on any thread. Its input and output are data that `structuredClone` takes;
 * the input may also hold `UserFunction`s. It yields `TICK` every millisecond or so.
 */
export interface Task<Input, Output> {
  readonly name: string;
  run(input: Input, context: TaskContext): Job<Output>;
}

/** Memory that one operator holds against the query's `memoryLimit`. */
export interface MemoryAccount {
  readonly operator: string;
  /** States how much is held now. Throws `MEMORY_LIMIT_EXCEEDED` if the query is then over. */
  set(bytes: number): void;
  add(bytes: number): void;
}

/** Records that a reader set aside or nulled. One warning a query reports them. */
export interface BadRecords {
  readonly format: string;
  readonly count: number;
  /** Whatever `Format.describeBadRecords` needs to name the first one. */
  readonly first: unknown;
}

export interface TaskContext {
  readonly settings: Settings;
  readonly runtime: Runtime;
  /** `operator` names the holder in the error. The account is emptied when the task ends. */
  account(operator: string): MemoryAccount;
  /** Counts work done, in the rows of `FileSource.work`. */
  advance(work: number): void;
  reportBadRecords(records: BadRecords): void;
}

/** Runs tasks for the thread that coordinates a query. */
export interface Scheduler {
  readonly settings: Settings;
  /** How many threads `work` rows of `input` are worth: 1 if it is little or cannot travel. */
  threadsFor(work: number, input?: unknown): number;
  /**
   * The output of `task` for each input, in order. With `threads` above 1 they run on workers, at
   * most a few ahead of the consumer; else one after another on this thread.
   */
  stream<Input, Output>(
    task: Task<Input, Output>,
    inputs: Iterable<Input>,
    threads: number,
  ): Stream<{ readonly output: Output }>;
  /** Like `stream`, but gathers the outputs. */
  runAll<Input, Output>(
    task: Task<Input, Output>,
    inputs: Iterable<Input>,
    threads: number,
  ): Job<Output[]>;
}

/** What the packages around `core` plug in. The calling thread and each worker have the same. */
export interface Runtime {
  readonly formats: readonly Format[];
  readonly bridges: Bridges;
  /** By `Recipe.flavor`. */
  readonly revivers: Readonly<Record<string, Reviver>>;
  /** A CommonJS script that calls `serveTasks` with this runtime. */
  workerSource(): string;
}
