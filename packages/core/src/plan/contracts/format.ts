import type { Job, Settings } from "../../base";
import type { Batch, Field } from "../../data";
import type { AnyTask, BadRecords, Scheduler, TaskContext } from "./task";

/** Option names in lower case, and their values as text, as Spark keeps them. */
export type FormatOptions = Readonly<Record<string, string>>;

export interface ReadRequest {
  /** Paths, `file:` URLs, folders or globs, as the user gave them; or the content itself. */
  readonly from: readonly string[] | Uint8Array;
  readonly options: FormatOptions;
  readonly schema?: readonly Field[];
}

/** Files whose schema and options are settled. Plain data, so that workers can scan it. */
export interface FileSource<Details = unknown> {
  readonly format: string;
  readonly schema: readonly Field[];
  /** For `explain()`, such as the path. */
  readonly description: string;
  /** The cost of a scan, in rows of a table in memory. It decides whether threads are used. */
  readonly work: number;
  /** Whether several slices would share the work, or the first would do it all. */
  readonly splittable: boolean;
  readonly details: Details;
}

/**
 * A share of a source, as fractions from 0 to 1. Slices that meet end to end give each row exactly
 * once, in order, wherever they are cut.
 */
export interface Slice {
  readonly from: number;
  readonly to: number;
}

/** Turns batches into the bytes of one file. */
export interface FormatWriter {
  /** Whether to gzip the bytes. If unset, a path that ends in `.gz` decides. */
  readonly gzip?: boolean;
  write(batch: Batch): Iterable<Uint8Array>;
  end(): Iterable<Uint8Array>;
}

/** A file format. */
export interface Format<Details = unknown> {
  readonly name: string;
  /** Other names for `USING` and `format()`, in lower case. */
  readonly aliases: readonly string[];
  /** In lower case, with the dot. */
  readonly extensions: readonly string[];
  /** The tasks that `open` schedules. */
  readonly tasks: readonly AnyTask[];
  open(request: ReadRequest, scheduler: Scheduler): Job<FileSource<Details>>;
  /** Reads `columns`, which are positions in the schema. Closing the iterator closes the files. */
  scan(
    source: FileSource<Details>,
    columns: readonly number[],
    slice: Slice,
    context: TaskContext,
  ): Iterable<Batch>;
  /** The text of the warning. */
  describeBadRecords?(records: BadRecords): string;
  /** `path` is where the bytes will go, in case its extension says something. */
  writer(
    schema: readonly Field[],
    options: FormatOptions,
    settings: Settings,
    path?: string,
  ): FormatWriter;
}

/** What to do when the file is there already. */
export type SaveMode = "error" | "overwrite" | "ignore" | "append";
