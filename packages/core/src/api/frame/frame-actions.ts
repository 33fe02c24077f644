import { inspect, type InspectOptions } from "node:util";
import { StructType, typeName } from "../../data";
import type { ArrowTable } from "../../plan";
import { schemaTree } from "../display/schema-tree";
import * as rows from "./actions/collect";
import type { AsyncOptions } from "../session/reporting";
import { frameText } from "./actions/print";
import { showString, toHtml, type HtmlOptions } from "./actions/show";
import { tableOfFrame } from "./actions/table-of-frame";
import { toColumns } from "./actions/to-columns";
import { pathOf } from "./column/name-term";
import { DataFrameWriter } from "./data-frame-writer";
import { requireFunction } from "./dataset/row-function";
import { attributesOf, fieldsOfFrame, type FrameState } from "./frame-state";
import { invalidArgument, requireInteger, requireString } from "./invalid-argument";
import type { Columns, RowOf, TypedFrame } from "./typing/frame-types";
import type { ColumnArrays } from "./typing/stored";
import { selectTerms } from "./verbs/columns";
import { reduceRows } from "./verbs/dataset";

/** The half of `DataFrame` that makes no new frame: its schema, its actions and its cache. */
export abstract class FrameActions<Row, Dropped extends string> implements TypedFrame<
  Row,
  Dropped
> {
  declare readonly "~types": { row: Row; dropped: (name: Dropped) => void };

  /** @internal */
  declare readonly state: FrameState;

  /** @internal */
  constructor(state: FrameState) {
    Object.defineProperty(this, "state", { value: state });
  }

  /** The names of the columns, in order. */
  get columns(): string[] {
    return attributesOf(this.state).map((column) => column.name);
  }
  /** The names, types and nullability of the columns. */
  get schema(): StructType {
    return new StructType(fieldsOfFrame(this.state));
  }
  /** Each column's name, with its type as in SQL. */
  get dtypes(): [name: string, type: string][] {
    return attributesOf(this.state).map((column) => [column.name, typeName(column.type)]);
  }
  /** Prints the schema as a tree, at most `levels` deep. */
  printSchema(levels = 0): void {
    console.log(schemaTree(fieldsOfFrame(this.state), requireInteger(levels, "The depth")));
  }
  /**
   * Prints and returns how the query would run: its operators, and where each function runs. With
   * `"analyze"` it runs the query, and adds the rows and the time of each operator.
   */
  explain(mode?: "analyze"): string {
    // Spark's modes, and its `true` for "extended", all give the one plan that there is.
    if (
      typeof mode === "string" &&
      !/^(analyze|simple|extended|formatted|cost|codegen)$/i.test(mode)
    ) {
      throw invalidArgument("The mode of explain", '"analyze" or nothing', mode);
    }
    const text = this.state.context.explain(
      this.state.relation.plan,
      /^analyze$/i.test(String(mode)),
    );
    console.log(text);
    return text;
  }

  /** Prints the first rows, 20 by default, with cells cut at `truncate` characters, also 20. */
  show(numRows?: number | boolean, truncate?: number | boolean, vertical?: boolean): void {
    console.log(this.showString(numRows, truncate, vertical));
  }
  /** The text that `show` prints. */
  showString(numRows?: number | boolean, truncate?: number | boolean, vertical?: boolean): string {
    return showString(this.state, numRows, truncate, vertical);
  }
  /** The first rows as an HTML table, as for `tslab.display.html`. It runs the query, like `show`. */
  toHTML(options: HtmlOptions = {}): string {
    return toHtml(this.state, options);
  }
  /** @internal */
  [inspect.custom](depth: number | null, options: InspectOptions): string {
    return frameText(this.state, depth, options);
  }

  /** All the rows, as plain objects, or in a Dataset as its encoder's values. */
  collect<S extends TypedFrame>(this: S): RowOf<S>[];
  collect(): unknown[] {
    return rows.collect(this.state);
  }
  /** Like `collect`, but leaves the event loop free. */
  collectAsync<S extends TypedFrame>(this: S, options?: AsyncOptions): Promise<RowOf<S>[]>;
  collectAsync(options: AsyncOptions = {}): Promise<unknown[]> {
    return rows.collectAsync(this.state, options);
  }
  /** The rows one by one, for `for await`. Leaving the loop ends the query. */
  stream<S extends TypedFrame>(this: S, options?: AsyncOptions): AsyncIterableIterator<RowOf<S>>;
  stream(options: AsyncOptions = {}): AsyncIterableIterator<unknown> {
    return rows.streamRows(this.state, options);
  }
  /** The rows one by one, for `for`. Leaving the loop ends the query. */
  toLocalIterator<S extends TypedFrame>(this: S): IterableIterator<RowOf<S>>;
  toLocalIterator(): IterableIterator<unknown> {
    return rows.iterateRows(this.state);
  }
  /** The first `n` rows. */
  take<S extends TypedFrame>(this: S, n: number): RowOf<S>[];
  take(n: number): unknown[] {
    return rows.take(this.state, n);
  }
  /** The first row. A frame without rows is an error: `take(1)` gives an empty array for it. */
  first<S extends TypedFrame>(this: S): RowOf<S>;
  first(): unknown {
    return rows.first(this.state);
  }
  /** The same as `first()`, or with a number as `take(n)`. */
  head<S extends TypedFrame>(this: S): RowOf<S>;
  head<S extends TypedFrame>(this: S, n: number): RowOf<S>[];
  head(n?: number): unknown {
    return n === undefined ? rows.first(this.state) : rows.take(this.state, n);
  }
  /** The last `n` rows. It reads all the others too. */
  tail<S extends TypedFrame>(this: S, n: number): RowOf<S>[];
  tail(n: number): unknown[] {
    return rows.tail(this.state, n);
  }

  /** Calls a function with each row in order. It runs here on either engine, so it may change anything. */
  foreach<S extends TypedFrame>(this: S, action: (row: RowOf<S>) => unknown): void;
  foreach(action: unknown): void {
    const call = requireFunction(action, "foreach");
    for (const row of rows.iterateRows(this.state)) call(row);
  }

  /** Combines the rows two at a time, in order, into one. `combine` must be associative. No rows is an error. */
  reduce<S extends TypedFrame>(this: S, combine: (a: RowOf<S>, b: RowOf<S>) => RowOf<S>): RowOf<S>;
  reduce(combine: unknown): unknown {
    return reduceRows(this.state, combine);
  }

  /** The number of rows. */
  count(): number {
    return rows.count(this.state);
  }
  /** Whether there is no row. It reads no further than the first. */
  isEmpty(): boolean {
    return rows.take(selectTerms(this.state, []), 1).length === 0;
  }
  /**
   * An array for each column, as `fromColumns` takes them. Numbers of up to 32 bits and doubles come in
   * a typed array, unless one is null. All other values are as `collect()` gives them.
   */
  toColumns<S extends TypedFrame>(this: S): ColumnArrays<Columns<S>>;
  toColumns(): unknown {
    return toColumns(this.state);
  }

  /** All the rows as a `Table` of apache-arrow. For its full type, write `toArrow<Table>()`. */
  toArrow<Table extends ArrowTable = ArrowTable>(): Table {
    const { arrow } = this.state.context.runtime.bridges;
    return arrow.toTable(fieldsOfFrame(this.state), tableOfFrame(this.state, "toArrow()")) as Table;
  }
  /** Writes the rows to a file, as in `df.write.json(path)`. */
  get write(): DataFrameWriter {
    return new DataFrameWriter(this.state);
  }

  /** Keeps the rows in memory from the next action on, for this frame and all made from it. */
  cache(): this {
    this.state.context.runner.cache(this.state.relation.plan);
    return this;
  }
  /** The same as `cache`. */
  persist(): this {
    return this.cache();
  }
  /** Lets go of the rows that `cache` kept. */
  unpersist(): this {
    this.state.context.runner.uncache(this.state.relation.plan);
    return this;
  }

  /** Gives the frame a name in its session's SQL. A name that is taken is an error. */
  createTempView(name: string): void {
    this.createView(name, false);
  }
  /** Gives the frame a name in its session's SQL, in place of any view of that name. */
  createOrReplaceTempView(name: string): void {
    this.createView(name, true);
  }

  private createView(name: string, replace: boolean): void {
    const { context, relation } = this.state;
    const path = pathOf(requireString(name, "The name of a view"));
    context.catalog.createTempView(path.join("."), relation, { replace });
  }
}
