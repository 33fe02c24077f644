import { inspect } from "node:util";
import { requireEncoder, type Encoder, type StructType } from "../../data";
import type { ArrowOptions, ArrowTable, DanfoFrame, LoadedTable, WasmMemory } from "../../plan";
import type { Query } from "../../planner";
import { literalTerm } from "../frame/column/literal-term";
import { frame, type DataFrame, type Dataset } from "../frame/data-frame";
import { invalidArgument, requireInteger, requireString } from "../frame/invalid-argument";
import { columnsOfArrays } from "../frame/load/from-columns";
import { columnsOfEncoded } from "../frame/load/from-encoded";
import { RowLoader } from "../frame/load/from-rows";
import { tableFrame } from "../frame/load/table-frame";
import type { RowFrom, RowFromArrays } from "../frame/typing/frame-types";
import type { RowOfSchema } from "../frame/typing/schema-text";
import type { AnyRow } from "../frame/typing/stored";
import { DataFrameReader } from "./data-frame-reader";
import { withOptions } from "./format-options";
import { parameterTerms, type SqlParameters } from "./parameters";
import { PublicCatalog, tablePath } from "./public-catalog";
import { fieldsOf } from "./schema-argument";
import type { SessionContext } from "./session-context";
import { runStatement } from "./statements/run-statement";
import { UDFRegistration } from "./udf-registration";
import { runBlocking } from "../../base";
import { runReported, type AsyncOptions } from "./reporting";
import { loadRows } from "./sources/load-rows";
import { feedOf, isAsyncIterable } from "./sources/pull";

/** Makes frames, and holds their views, functions and threads. `createSession()` makes one. */
export class Session {
  /** @internal */
  declare readonly context: SessionContext;

  /** @internal */
  constructor(context: SessionContext) {
    Object.defineProperty(this, "context", { value: context });
  }

  /** Reads files, as in `session.read.json(path)`. */
  get read(): DataFrameReader {
    return new DataFrameReader(this.context);
  }

  /** Names functions for SQL, as in `session.udf.register("myAverage", myAverage)`. */
  get udf(): UDFRegistration {
    return new UDFRegistration(this.context);
  }

  /** Asks about views, tables and functions, and drops or caches views. */
  get catalog(): PublicCatalog {
    return new PublicCatalog(this.context);
  }

  /**
   * Gives the frame of a query; any other statement is carried out now. `parameters` are bound to
   * `?` or `:name` as values, and never become part of the text. `Row` is taken on trust.
   */
  sql<Row = AnyRow>(text: string, parameters?: SqlParameters): DataFrame<Row> {
    const { context } = this;
    const terms = parameters === undefined ? undefined : parameterTerms(parameters, context.parser);
    const statement = context.parser.parseStatement(requireString(text, "The SQL"), terms);
    return frame({ context, relation: runStatement(statement, context) });
  }

  /** The frame of a view or a table. `Row` is taken on trust. */
  table<Row = AnyRow>(name: string): DataFrame<Row> {
    return this.query({ kind: "named", path: tablePath(name) });
  }

  /** A column `id` of longs from `start`, by default 0, up to but not including `end`. */
  range(
    ...bounds:
      | [end: number | bigint]
      | [start: number | bigint, end: number | bigint, step?: number | bigint]
  ): DataFrame<{ id: number }> {
    const args = bounds
      .filter((bound) => bound !== undefined)
      .map((bound) =>
        literalTerm(typeof bound === "bigint" ? bound : requireInteger(bound, "A bound of range")),
      );
    return this.query({ kind: "tableFunction", call: { kind: "call", callee: "range", args } });
  }

  /**
   * Copies objects, tuples or single values into a frame. Its types are inferred from all the rows.
   * Tuples get the names `_1`, `_2` and so on, and single values `value`.
   */
  createDataFrame<T>(rows: Iterable<T>): DataFrame<RowFrom<T>>;
  /** Copies rows into a frame with a schema such as `"id INT NOT NULL, name STRING"`, which also types it. */
  createDataFrame<Text extends string>(
    rows: Iterable<unknown>,
    schema: Text,
  ): DataFrame<RowOfSchema<Text>>;
  /** Copies rows into a frame with this schema. */
  createDataFrame(rows: Iterable<unknown>, schema?: StructType | string): DataFrame<AnyRow>;
  createDataFrame(given: Iterable<unknown>, schema?: StructType | string): unknown {
    const rows = arrayOf(given);
    const fields = schema === undefined ? undefined : fieldsOf(schema, this.context.parser);
    const columns = runBlocking(new RowLoader(fields).add(rows).finish());
    return this.loaded({ columns, length: rows.length });
  }

  /** `createDataFrame` for rows that come one by one, as from a database cursor or a stream of objects. */
  createDataFrameAsync<T>(
    rows: AsyncIterable<T> | Iterable<T>,
    schema?: undefined,
    options?: AsyncOptions,
  ): Promise<DataFrame<RowFrom<T>>>;
  /** Takes rows as they come, into a frame with a schema in literal text, which also types it. */
  createDataFrameAsync<Text extends string>(
    rows: AsyncIterable<unknown> | Iterable<unknown>,
    schema: Text,
    options?: AsyncOptions,
  ): Promise<DataFrame<RowOfSchema<Text>>>;
  /** Takes rows as they come, into a frame with this schema. */
  createDataFrameAsync(
    rows: AsyncIterable<unknown> | Iterable<unknown>,
    schema?: StructType | string,
    options?: AsyncOptions,
  ): Promise<DataFrame<AnyRow>>;
  async createDataFrameAsync(
    rows: AsyncIterable<unknown> | Iterable<unknown>,
    schema?: StructType | string,
    options: AsyncOptions = {},
  ): Promise<unknown> {
    const feed = feedOf(isAsyncIterable(rows) ? rows : requireIterable(rows));
    try {
      const loader = new RowLoader(
        schema === undefined ? undefined : fieldsOf(schema, this.context.parser),
      );
      const columns = await runReported(options, function* () {
        yield* loadRows(feed, loader);
        return yield* loader.finish();
      });
      return this.loaded({ columns, length: loader.length });
    } finally {
      feed.cancel();
    }
  }

  /** Copies `values` into a Dataset. */
  createDataset<T>(values: Iterable<T>, encoder: Encoder<T>): Dataset<T> {
    const rows = arrayOf(values);
    const columns = columnsOfEncoded(rows, requireEncoder(encoder, "The second argument"));
    return frame({ ...tableFrame(this.context, columns, rows.length), encoder });
  }

  /** Copies arrays or typed arrays of one length into a frame. A typed array keeps its type. */
  fromColumns<Arrays extends { [Name in keyof Arrays]: ArrayLike<unknown> }>(
    columns: Arrays,
  ): DataFrame<RowFromArrays<Arrays>> {
    return frame(tableFrame(this.context, columnsOfArrays(columns)));
  }

  /** Copies a `Table` or a `RecordBatch` of apache-arrow into a frame. */
  fromArrow<Row = AnyRow>(table: ArrowTable, options?: ArrowOptions): DataFrame<Row> {
    return this.loaded(
      this.context.runtime.bridges.arrow.fromTable(table, withOptions({}, options)),
    );
  }

  /**
   * Copies record batches out of WebAssembly memory, given the addresses of their `ArrowArray`s and
   * of their `ArrowSchema`. They stay the caller's to free, which is safe as soon as this returns.
   */
  fromArrowFFI<Row = AnyRow>(
    memory: WasmMemory,
    arrays: number | ArrayLike<number>,
    schema: number,
    options?: ArrowOptions,
  ): DataFrame<Row> {
    const { arrow } = this.context.runtime.bridges;
    return this.loaded(arrow.fromMemory(memory, arrays, schema, withOptions({}, options)));
  }

  /** Copies a frame of danfo.js, with NaN as null. `index` names a column for its row labels. */
  fromDanfo<Row = AnyRow>(
    danfo: DanfoFrame,
    options?: { readonly index?: string },
  ): DataFrame<Row> {
    return this.loaded(this.context.runtime.bridges.fromDanfo(danfo, withOptions({}, options)));
  }

  /** Ends running queries and frees the threads and caches. A script exits without it, too. */
  stop(): void {
    this.context.stop();
  }

  private loaded<Result>({ columns, length }: LoadedTable): Result {
    return frame(tableFrame(this.context, columns, length));
  }

  /** @internal */
  [inspect.custom](): string {
    return inspect(this.context);
  }

  private query<Result>(query: Query): Result {
    return frame({ context: this.context, relation: this.context.resolve(query) });
  }
}

function arrayOf(rows: Iterable<unknown>): readonly unknown[] {
  return Array.isArray(rows) ? rows : [...requireIterable(rows)];
}

function requireIterable(rows: Iterable<unknown>): Iterable<unknown> {
  if (typeof rows === "object" && rows !== null && Symbol.iterator in rows) return rows;
  const other = isAsyncIterable(rows)
    ? "for rows that come one by one, use createDataFrameAsync"
    : "for an object of columns, use fromColumns";
  throw invalidArgument("The rows", `an array (${other})`, rows);
}
