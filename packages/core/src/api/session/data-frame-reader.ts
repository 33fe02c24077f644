import { isUint8Array } from "node:util/types";
import { isRecord, type Field, type StructType } from "../../data";
import { type DataFrame, frame } from "../frame/data-frame";
import { invalidArgument } from "../frame/invalid-argument";
import type { RowOfFile } from "../frame/typing/schema-text";
import type { AnyRow } from "../frame/typing/stored";
import { formatOfPath } from "./find-format";
import { FormatBuilder } from "./format-builder";
import { locationOf, withOptions, type Options, type OptionValue } from "./format-options";
import { fieldsOf } from "./schema-argument";
import type { SessionContext } from "./session-context";

/** A file, a folder or a glob, as a path or a `file:` URL; several of them; or the content. */
export type Source = string | URL | readonly (string | URL)[] | Uint8Array;

/** The options of a format, and the schema to read with in place of an inferred one. */
export interface ReadOptions<Schema extends string = string> {
  readonly schema?: StructType | Schema;
  readonly [option: string]: OptionValue | StructType;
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

  /** Reads delimited text. The delimiter, header, encoding and types are found unless options say. */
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

  /** Reads `source`, or the option `path`, in the format that `format` named. */
  load<Row = Declared, Schema extends string = string>(
    source?: Source,
    options?: ReadOptions<Schema>,
  ): Opened<Row, Schema> {
    return this.open(this.formatName, source, options);
  }

  private open<Result>(
    format: string | undefined,
    source: Source | undefined,
    given: ReadOptions = {},
  ): Result {
    if (!isRecord(given)) {
      throw invalidArgument("The options", "an object (several paths go in one array)", given);
    }
    const context = this.context;
    const { schema, ...rest } = given;
    const { path, ...options } = withOptions(this.chosen, rest as Options);
    const from = isUint8Array(source) ? source : [source ?? path].flat().map(locationOf);
    const relation = context.open(format ?? formatOfPath(context.runtime, String(from[0])).name, {
      from,
      options,
      schema: schema === undefined ? this.fields : fieldsOf(schema, context.parser),
    });
    return frame({ context, relation });
  }
}
