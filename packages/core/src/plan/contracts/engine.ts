import type { Job, Settings, Stream } from "../../base";
import type { Batch, DataType, Field, Table } from "../../data";
import type { Plan } from "../plan";
import type { Bounds, EncodedPart, FileSource, FormatOptions, ReadRequest } from "./format";
import type { Runtime } from "./task";

/** How far a running query has come. */
export interface Progress {
  /** From 0 to 1: the share of its input that has been read. */
  readonly fraction: number;
  /** While a stream is loaded: how many bytes have come. */
  readonly bytes?: number;
}

export interface Execution {
  /** The rows in order, in batches of any size, none empty. Nothing runs until it is iterated. */
  readonly batches: Stream<Batch>;
  progress(): Progress;
  /** The rows, or the same work in files, read so far, if the engine can tell. */
  workDone?(): number;
}

/** What a `FormatWriter` is made from. */
export interface Encoding {
  readonly format: string;
  /** The format has accepted them. */
  readonly options: FormatOptions;
  /** The columns of the files. */
  readonly schema: readonly Field[];
  /** The one file that is written, if there is one. */
  readonly path?: string;
}

/** Runs the plans of one session. */
export interface Executor {
  /** Finds the files and settles their schema. `watch` may be given a way to ask how far that is. */
  open(
    format: string,
    request: ReadRequest,
    watch?: (progress: () => Progress) => void,
  ): Job<FileSource>;
  /** What the files say of a column, for estimates. */
  bounds?(source: FileSource, column: number): Bounds | undefined;
  /** Starts an optimised plan. */
  execute(plan: Plan): Execution;
  /** Writes the rows where they are computed, as a new folder. Without it they come here. */
  write?(plan: Plan, encoding: Encoding, folder: string, partitionBy: readonly string[]): Job<void>;
  /** Encodes each of `parts`, in order. Without it, the calling thread does that. */
  encode?(parts: Stream<Batch[]>, encoding: Encoding): Stream<EncodedPart>;
  /** Joins batches that it gave into a table. Without it, the calling thread does that. */
  buildTable?(batches: readonly Batch[], types: readonly DataType[]): Job<Table>;
  /** Says how `plan` would run: its operators, their phases and where each function runs. */
  explain(plan: Plan): string;
  /** Runs `plan`, drops its rows, and gives `explain` with the rows and the time of each operator. */
  analyze?(plan: Plan): Job<string>;
  /** Ends running queries with an error and frees threads and processes. */
  stop(): void;
}

/** Where plans run: in this process by default. */
export interface Engine {
  /** @internal */
  start(settings: Settings, runtime: Runtime): Executor;
}
