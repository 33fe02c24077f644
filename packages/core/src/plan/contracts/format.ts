import type { Job, Settings } from "../../base";
import type { Batch, Field, Reuse, Selection, Value } from "../../data";
import type { AnyTask, BadRecords, Scheduler, TaskContext } from "./task";

/** Option names in lower case, and their values as text, as Spark keeps them. */
export type FormatOptions = Readonly<Record<string, string>>;

/** The bytes of a stream that has been read to its end. Plain data. */
export interface Received {
  /** What to call it in messages. It ends in the name of the file, if the stream had one. */
  readonly name: string;
  readonly size: number;
  readonly content?: Uint8Array;
  /** Without `content`: an open file that has no name. It stays open while this object is in use. */
  readonly spool?: { readonly descriptor: number };
}

export interface ReadRequest {
  /** Paths, `file:` URLs, folders or globs, as the user gave them; or the content itself. */
  readonly from: readonly string[] | Uint8Array | Received;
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

/** What is certain of the values of a column in some rows. Whatever is left out is unknown. */
export interface Bounds {
  /** No value but a NaN lies outside these, though none need equal them. */
  readonly least?: Value;
  readonly greatest?: Value;
  readonly mayBeNaN?: boolean;
  readonly nulls?: "none" | "all";
}

/** False only if a filter holds for none of some rows, given the bounds of its columns there. */
export type BoundsTest<Column = number> = (boundsOf: (column: Column) => Bounds) => boolean;

/** How the engine will use the batches of a scan. A thread gives the same one for each of its slices. */
export interface Reading extends Reuse {
  readonly batchRows?: number;
  /** Only for a format that `filters`, which then gives just the rows that it keeps. */
  readonly filter?: {
    /** Among the scan's columns. The others may be missing from the batch that `keep` gets. */
    readonly reads: readonly number[];
    readonly keep: (selection: Selection) => Selection;
  };
}

/** Some rows as bytes, and what the end of the file must say of them. Plain data. */
export interface EncodedPart<Note = unknown> {
  readonly chunks: readonly Uint8Array[];
  readonly note: Note;
}

/** Makes the bytes of one file: a head, parts that any thread may encode, and a tail. */
export interface FormatWriter<Note = unknown> {
  /** How the name of such a file ends, as in `.csv.gz`. */
  readonly suffix: string;
  /** Whether the file is compressed as a whole. */
  readonly isPacked?: boolean;
  /** How many rows a part is to have, if that shows in the file. Very large rows make it fewer. */
  readonly partRows?: number;
  readonly head: readonly Uint8Array[];
  encode(batches: readonly Batch[]): EncodedPart<Note>;
  /** `position` is where a part starts in the file. */
  tail(parts: readonly { readonly position: number; readonly note: Note }[]): Uint8Array[];
}

/** A file format. */
export interface Format<Details = unknown> {
  readonly name: string;
  /** Other names for `USING` and `format()`, in lower case. */
  readonly aliases: readonly string[];
  /** In lower case, with the dot. */
  readonly extensions: readonly string[];
  /** The content, if the strings that were given in place of paths are that. */
  contentOf?(strings: readonly string[]): Uint8Array | undefined;
  /** The tasks that `open` schedules. */
  readonly tasks: readonly AnyTask[];
  open(request: ReadRequest, scheduler: Scheduler): Job<FileSource<Details>>;
  /**
   * Reads `columns`, which are positions in the schema. The position after the last stands for the
   * URL of each row's file. Closing the iterator closes the files.
   */
  scan(
    source: FileSource<Details>,
    columns: readonly number[],
    slice: Slice,
    context: TaskContext,
    reading?: Reading,
  ): Iterable<Batch>;
  /** Whether `scan` applies `Reading.filter`. */
  readonly filters?: boolean;
  /** `source` without the rows that fail `test`, as far as it can tell without reading them. */
  narrow?(source: FileSource<Details>, test: BoundsTest, settings: Settings): FileSource<Details>;
  /** About what a column holds, by what the files say of it. It serves only estimates. */
  bounds?(source: FileSource<Details>, column: number, settings: Settings): Bounds;
  /** The text of the warning. */
  describeBadRecords?(records: BadRecords): string;
  /** `path` is the file that the bytes will go to. They are what its name says, or it is refused. */
  writer(
    schema: readonly Field[],
    options: FormatOptions,
    settings: Settings,
    path?: string,
  ): FormatWriter;
}

/** What to do when the file or the folder is there already. */
export type SaveMode = "error" | "overwrite" | "ignore" | "append";
