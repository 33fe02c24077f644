import type { Job, Settings } from "../../base";
import type { ReplaceFunction, Reviver, UserFunction } from "../../functions";
import type { Bridges } from "./bridges";
import type { Format, FormatOptions, ReadRequest } from "./format";

/**
 * Work in numbered pieces, which can run on any thread. Its input and outputs are data that
 * `structuredClone` takes, but for the functions that `mapFunctions` finds.
 */
export interface Task<Input, Output> {
  readonly name: string;
  /**
   * Prepares one thread, which then runs some of the pieces in ascending order. What it keeps
   * between them must not show in the result. A piece yields `TICK` every millisecond or so.
   */
  start(input: Input, context: TaskContext): (piece: number) => Job<Output>;
  /** `input` with `replace` applied to each of the users' functions in it, if it can hold any. */
  mapFunctions?(input: Input, replace: ReplaceFunction): Input;
}

/** A task as a worker finds it by its name, for an input that it has to trust. */
export interface AnyTask extends Omit<Task<never, unknown>, "mapFunctions"> {
  mapFunctions?(input: never, replace: ReplaceFunction): unknown;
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
  /** `operator` names the holder in the error. The account is closed when the piece ends. */
  account(operator: string): MemoryAccount;
  /** Counts work done, in the rows of `FileSource.work`. */
  advance(work: number): void;
  reportBadRecords(records: BadRecords): void;
  /** Present under `explain("analyze")`: what each operator has done, by its id. */
  readonly meters?: Map<number, Meter>;
}

export interface Meter {
  rows: number;
  millis: number;
}

/** Runs tasks for the thread that coordinates a query. */
export interface Scheduler {
  readonly settings: Settings;
  /** How many threads `work` rows are worth: 1 if it is little or one of `functions` cannot travel. */
  threadsFor(work: number, functions?: readonly UserFunction[]): number;
  /** The output of each of `pieces`, in order. Up to `threads` threads share them. */
  runAll<Input, Output>(
    task: Task<Input, Output>,
    input: Input,
    pieces: number,
    threads: number,
  ): Job<Output[]>;
}

/** What the packages around `core` plug in. The calling thread and each worker have the same. */
export interface Runtime {
  readonly formats: readonly Format[];
  /** The format that the name of `from`, the files in it or its first bytes show, if any does. */
  detectFormat(from: ReadRequest["from"], options: FormatOptions): Format | undefined;
  readonly bridges: Bridges;
  /** By `Recipe.flavor`. */
  readonly revivers: Readonly<Record<string, Reviver>>;
  /** A CommonJS script that calls `serveTasks` with this runtime. */
  workerSource(): string;
}
