import { isPromise } from "node:util/types";
import { isRecord, type Field, type StructType } from "../../data";
import { type DataFrame, frame } from "../frame/data-frame";
import { invalidArgument } from "../frame/invalid-argument";
import type { RowOfFile } from "../frame/typing/schema-text";
import type { AnyRow } from "../frame/typing/stored";
import { formatNamed } from "./find-format";
import { FormatBuilder } from "./format-builder";
import { locationOf, withOptions, type Options, type OptionValue } from "./format-options";
import { fieldsOf } from "./schema-argument";
import type { SessionContext } from "./session-context";
import { type ReadRequest } from "../../plan";

import { runReported, type AsyncOptions } from "./reporting";
import { FoldframeError } from "../../base";
import { type StreamSource, isStreamSource, bytesOf, ByteStream } from "./sources/byte-stream";
import { arrived, openStream } from "./sources/open-stream";

/** A file, a folder or a glob, as a path or a `file:` URL; several of them; or the content. */
export type Source = string | URL | readonly (string | URL)[] | Uint8Array | ArrayBuffer;

/** The options of a format, and the schema to read with in place of an inferred one. */
export interface ReadOptions<Schema extends string = string> {
  readonly schema?: StructType | Schema;
  readonly [option: string]: OptionValue | StructType;
}

/** What `loadAsync` takes: the options of a reader, and those of an asynchronous action. */
export interface LoadOptions<Schema extends string = string> extends AsyncOptions {
  readonly schema?: StructType | Schema;
  readonly [option: string]: OptionValue | StructType | AsyncOptions[keyof AsyncOptions];
}

type Opened<Row, Schema extends string> = DataFrame<
  string extends Schema ? Row : RowOfFile<Schema>
>;

/**
 * Reads files. Each setter changes this reader and returns it; `session.read` is always a new one.
 * A schema in literal text types the frame. So does `json<Row>(path)`, which is taken on trust.
 *
 * @example
 * session.read.json("games.json", { mode: "FAILFAST" });
 * session.read.option("mode", "FAILFAST").schema("team STRING, pts INT").json("games.json");
 */
export class DataFrameReader<Declared = AnyRow> extends FormatBuilder {
  private readonly context: SessionContext;
  private fields: readonly Field[] | undefined;

  /** @internal */
  constructor(context: SessionContext) {
    super();
    this.context = context;
  }

  /** Reads with this schema, which saves the pass that infers one. */
  schema<Schema extends string>(schema: Schema): DataFrameReader<RowOfFile<Schema>>;
  schema(schema: StructType | string): this;
  schema(schema: StructType | string): unknown {
    this.fields = fieldsOf(schema, this.context.parser);
    return this;
  }

  /** Reads JSON Lines or a JSON array. The schema is settled now, and the rows by each action. */
  json<Row = Declared, Schema extends string = string>(
    source: Source,
    options?: ReadOptions<Schema>,
  ): Opened<Row, Schema> {
    return this.open("json", source, options);
  }

  /** Reads delimited text: a string with a line break is the text itself. The delimiter, header, encoding and types are found unless options say. */
  csv<Row = Declared, Schema extends string = string>(
    source: Source,
    options?: ReadOptions<Schema>,
  ): Opened<Row, Schema> {
    return this.open("csv", source, options);
  }

  /** Reads Parquet. An action reads only the columns that it uses, a row group at a time. */
  parquet<Row = Declared, Schema extends string = string>(
    source: Source,
    options?: ReadOptions<Schema>,
  ): Opened<Row, Schema> {
    return this.open("parquet", source, options);
  }

  /** Reads Arrow IPC files, which are also called Feather 2, or IPC streams. */
  arrow<Row = Declared, Schema extends string = string>(
    source: Source,
    options?: ReadOptions<Schema>,
  ): Opened<Row, Schema> {
    return this.open("arrow", source, options);
  }

  /** Reads a row for each line, in one column called `value`. */
  text<Row = { value: string }>(source: Source, options?: ReadOptions): DataFrame<Row> {
    return this.open("text", source, options);
  }

  /** Reads `source`, or the option `path`, in the format that `format` named. */
  load<Row = Declared, Schema extends string = string>(
    source?: Source,
    options?: ReadOptions<Schema>,
  ): Opened<Row, Schema> {
    return this.open(this.formatName, source, options);
  }

  /**
   * `load` without holding the event loop. It also takes a Node or web stream, a `Blob` or a
   * `Response`, which it reads once, to its end. The frame can then be used many times.
   *
   * @example
   * const games = await session.read.format("csv").loadAsync(await fetch(url), { signal });
   */
  async loadAsync<Row = Declared, Schema extends string = string>(
    source?: Source | StreamSource | PromiseLike<Source | StreamSource>,
    options: LoadOptions<Schema> = {},
  ): Promise<Opened<Row, Schema>> {
    const { context, formatName } = this;
    const given = (isPromise(source) ? await arrived(source, options?.signal) : source) as
      Source | StreamSource | undefined;
    const stream = ByteStream.of(given);
    try {
      const { signal, onProgress, ...rest } = requireRecord(options);
      const request = this.request(stream ? [] : (given as Source), rest as ReadOptions);
      if (formatName !== undefined) formatNamed(context.runtime, formatName);
      const relation = await runReported({ signal, onProgress }, (watch) =>
        stream
          ? openStream(context, formatName, request, stream, watch)
          : context.opening(formatName, request, (progress) => watch({ progress })),
      );
      return frame({ context, relation });
    } finally {
      stream?.cancel();
    }
  }

  private open<Result>(
    format: string | undefined,
    source?: Source,
    given: ReadOptions = {},
  ): Result {
    const { context } = this;
    if (isStreamSource(source) || isPromise(source)) {
      const call = `await session.read.format(${JSON.stringify(format ?? "csv")}).loadAsync(source)`;
      const detail = `A stream, a Blob or a Response cannot be read synchronously. Use ${call}.`;
      throw new FoldframeError("INVALID_ARGUMENT", detail);
    }
    return frame({ context, relation: context.open(format, this.request(source, given)) });
  }

  private request(source: Source | undefined, given: ReadOptions): ReadRequest {
    const { schema, ...rest } = requireRecord(given);
    const { path, ...options } = withOptions(this.chosen, rest as Options);
    return {
      from:
        bytesOf(source) ?? [(source as string | URL | undefined) ?? path].flat().map(locationOf),
      options,
      schema: schema === undefined ? this.fields : fieldsOf(schema, this.context.parser),
    };
  }
}

function requireRecord<Given>(given: Given): Given {
  if (isRecord(given)) return given;
  throw invalidArgument("The options", "an object (several paths go in one array)", given);
}
