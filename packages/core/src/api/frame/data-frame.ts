import type { Encoder } from "../../data";
import type { Column, ColumnOrName } from "./column/column";
import type { FrameState } from "./frame-state";
import { RelationalGroupedDataset, type Aggregation } from "./grouped-dataset";
import { invalidArgument, requireString } from "./invalid-argument";
import { KeyValueGroupedDataset } from "./key-value-grouped-dataset";
import { DataFrameNaFunctions } from "./na-functions";
import { RowSteps, type Keys } from "./row-steps";
import { DataFrameStatFunctions } from "./stat-functions";
import type { NameOf } from "./typing/column-types";
import type {
  AllIn,
  Appended,
  Columns,
  Extended,
  In,
  Next,
  RowOf,
  United,
  WithRenamed,
} from "./typing/frame-types";
import type { Joined } from "./typing/join-types";
import type { Lookup, Nullable, Selected, Without } from "./typing/row-types";
import type { AnyRow } from "./typing/stored";
import * as columns from "./verbs/columns";
import { join, setOperation } from "./verbs/combine";
import { asDataset, mapRows } from "./verbs/dataset";
import * as group from "./verbs/group";
import { groupByKey } from "./verbs/keyed";
import * as rows from "./verbs/rows";
import { boundColumn } from "./verbs/scope";
import { describe, summary } from "./verbs/summary";
import { unpivot } from "./verbs/unpivot";

/** A frame whose rows are the values of an encoder. `as(encoder)` makes one. */
export type Dataset<T> = DataFrame<T>;

/** The keys of `rollup`, `cube` and `groupingSets`, which are null in the rows of totals. */
type Totalled<S extends DataFrame, K extends Keys> = RelationalGroupedDataset<
  S,
  Nullable<Selected<Columns<S>, K[number]>>
>;

/**
 * A table with named, typed columns. It is lazy and immutable: each step checks its names and
 * types and gives a new frame, and nothing is computed until an action such as `show` or `collect`.
 *
 * `Row` lets the compiler check column names. A bare `DataFrame` stands for any frame, and takes
 * any name. `Dropped` is for the compiler alone.
 *
 * @example
 * df.filter(col("pts").gt(0)).groupBy("team").agg(avg("pts").alias("mean")).show();
 */
// Methods take `this` as a type parameter, so that `DataFrame<Row>` is assignable as `Row` is.
export class DataFrame<Row = unknown, Dropped extends string = never> extends RowSteps<
  Row,
  Dropped
> {
  /** A column of this very frame, which tells it from one of the same name in a join. */
  col<S extends DataFrame, N extends string>(
    this: S,
    name: In<S, N>,
  ): Column<Lookup<Columns<S>, N>, N, never> {
    return boundColumn(this.state, name);
  }

  /** Computes the given columns. If one is an aggregate, the result is a single row. */
  select<S extends DataFrame, const C extends Keys>(
    this: S,
    ...cols: AllIn<S, C>
  ): Next<S, Selected<Columns<S>, C[number]>> {
    return frame(columns.select(this.state, cols));
  }
  /** Like `select`, with each column written in SQL. */
  selectExpr(...expressions: string[]): DataFrame<AnyRow> {
    return frame(columns.selectExpr(this.state, expressions));
  }
  /** Adds a column at the end, or replaces the one of that name. */
  withColumn<S extends DataFrame, N extends string, C extends Column>(
    this: S,
    name: N,
    column: In<S, C>,
  ): Next<S, Extended<S, Record<N, C>>> {
    return frame(columns.withColumns(this.state, { [requireString(name, "A name")]: column }));
  }
  /** Adds or replaces several columns, each computed from the frame as it is now. */
  withColumns<S extends DataFrame, C extends Record<string, Column>>(
    this: S,
    cols: AllIn<S, C>,
  ): Next<S, Extended<S, C>> {
    return frame(columns.withColumns(this.state, cols));
  }
  /** Renames a column. As in Spark, it does nothing if there is none of that name. */
  withColumnRenamed<S extends DataFrame, From extends string, To extends string>(
    this: S,
    from: In<S, From>,
    to: To,
  ): Next<S, WithRenamed<S, From, To>> {
    return frame(columns.withColumnsRenamed(this.state, { [requireString(from, "A name")]: to }));
  }
  /** Renames several columns, given as `{ old: "new" }`. */
  withColumnsRenamed(names: Readonly<Record<string, string>>): DataFrame<AnyRow> {
    return frame(columns.withColumnsRenamed(this.state, names));
  }
  /** Leaves columns out. As in Spark, one that is not there is passed over. */
  drop<S extends DataFrame, const C extends Keys>(
    this: S,
    ...cols: AllIn<S, C>
  ): Next<S, Without<Columns<S>, NameOf<C[number]>>> {
    return frame(columns.drop(this.state, cols));
  }
  /** Names all the columns anew. With no names, it makes a plain frame of a Dataset. */
  toDF(...names: string[]): DataFrame<AnyRow> {
    return frame(columns.toDF(this.state, names));
  }

  /** Drops, fills and replaces missing values, as in `df.na.fill(0)`. */
  get na(): DataFrameNaFunctions<this> {
    return new DataFrameNaFunctions(this.state);
  }

  /** Quantiles, correlations and stratified samples, as in `df.stat.corr("x", "y")`. */
  get stat(): DataFrameStatFunctions<this> {
    return new DataFrameStatFunctions(this.state);
  }

  /** Groups the rows by these columns, to be followed by `agg`. */
  groupBy<S extends DataFrame, const K extends Keys>(
    this: S,
    ...keys: AllIn<S, K>
  ): RelationalGroupedDataset<S, Selected<Columns<S>, K[number]>> {
    return new RelationalGroupedDataset(group.groupBy(this.state, keys));
  }
  /** Groups by all the keys, then by all but the last, and so on down to a grand total. */
  rollup<S extends DataFrame, const K extends Keys>(this: S, ...keys: AllIn<S, K>): Totalled<S, K> {
    return new RelationalGroupedDataset(group.groupWithTotals(this.state, "rollup", keys));
  }
  /** Groups by every subset of the keys. */
  cube<S extends DataFrame, const K extends Keys>(this: S, ...keys: AllIn<S, K>): Totalled<S, K> {
    return new RelationalGroupedDataset(group.groupWithTotals(this.state, "cube", keys));
  }
  /** Groups by each of `sets`, which are subsets of `keys`. */
  groupingSets<S extends DataFrame, const K extends Keys>(
    this: S,
    sets: readonly Keys[],
    ...keys: AllIn<S, K>
  ): Totalled<S, K> {
    return new RelationalGroupedDataset(group.groupingSets(this.state, sets, keys));
  }
  /**
   * Groups by a function of the row, into a column called `key`. Without `keyEncoder`, the first
   * rows are read now to find the key's type.
   */
  groupByKey<S extends DataFrame, K>(
    this: S,
    keyOf: (row: RowOf<S>) => K,
    keyEncoder?: Encoder<unknown>,
  ): KeyValueGroupedDataset<S, K> {
    return new KeyValueGroupedDataset(groupByKey(this.state, keyOf, keyEncoder));
  }
  /** Aggregates all the rows into one. */
  agg<S extends DataFrame, const A extends readonly Aggregation[]>(
    this: S,
    ...aggregates: AllIn<S, A>
  ): DataFrame<Selected<Columns<S>, A[number]>> {
    return frame(group.aggregate(group.groupBy(this.state, []), aggregates));
  }
  /** Turns the columns `values`, by default all but `ids`, into rows of a name and a value. */
  unpivot(ids: Keys, ...rest: UnpivotArguments): DataFrame<AnyRow> {
    return frame(unpivot(this.state, ids, rest));
  }
  /** The same as `unpivot`. */
  melt(ids: Keys, ...rest: UnpivotArguments): DataFrame<AnyRow> {
    return this.unpivot(ids, ...rest);
  }
  /** The count, mean, stddev, min and max of these columns, or of all numbers and strings. */
  describe<S extends DataFrame, const N extends readonly string[]>(
    this: S,
    ...names: AllIn<S, N>
  ): DataFrame<Record<string, string | null>> {
    return frame(describe(this.state, names));
  }
  /** Like `describe`, with the quartiles; or with just these statistics, such as `"90%"`. */
  summary(...statistics: string[]): DataFrame<Record<string, string | null>> {
    return frame(summary(this.state, statistics));
  }

  /**
   * Joins on a condition, or on columns that both sides have, which then appear once. `how` is
   * `inner`, `left`, `right`, `full`, `semi`, `anti`, `cross` or another of Spark's names.
   */
  join<
    S extends DataFrame,
    O extends DataFrame,
    const On extends ColumnOrName | readonly string[] = never,
    How extends string = "inner",
  >(this: S, right: O, on?: On, how?: How): Joined<S, O, On, How> {
    return frame(join(this.state, stateOf(right), on, how ?? "inner"));
  }
  /** Pairs every row with every row of `right`. */
  crossJoin<S extends DataFrame, O extends DataFrame>(
    this: S,
    right: O,
  ): Joined<S, O, never, "inner"> {
    return this.join(right);
  }
  /** These rows and then those of `other`, with columns matched by position. Equal rows stay. */
  union<S extends DataFrame, O extends DataFrame>(this: S, other: O): Appended<S, O> {
    return combined(this, "union", other, true);
  }
  /** The same as `union`. */
  unionAll<S extends DataFrame, O extends DataFrame>(this: S, other: O): Appended<S, O> {
    return this.union(other);
  }
  /** Like `union`, with columns matched by name. If allowed, one that a side lacks is null there. */
  unionByName<S extends DataFrame, O extends DataFrame>(
    this: S,
    other: O,
    allowMissingColumns = false,
  ): DataFrame<United<Columns<S>, Columns<O>>> {
    const byName = allowMissingColumns ? "fillMissing" : "strict";
    return frame(setOperation(this.state, stateOf(other), { kind: "union", all: true, byName }));
  }
  /** The different rows that `other` has too. */
  intersect(other: DataFrame): this {
    return combined(this, "intersect", other, false);
  }
  /** Like `intersect`, but a row appears as often as on the side that has it less often. */
  intersectAll(other: DataFrame): this {
    return combined(this, "intersect", other, true);
  }
  /** The different rows that `other` lacks. */
  except(other: DataFrame): this {
    return combined(this, "except", other, false);
  }
  /** Like `except`, but each row of `other` removes only one equal row. */
  exceptAll(other: DataFrame): this {
    return combined(this, "except", other, true);
  }

  /** Gives the columns a qualifier, so that `col("name.column")` finds them after a join. */
  alias(name: string): this {
    return frame(rows.qualify(this.state, name));
  }
  /** Makes a Dataset, whose rows are the encoder's values. With a name, it is `alias`. */
  as<T>(encoder: Encoder<T>): Dataset<T>;
  as(name: string): this;
  as(given: unknown): unknown {
    return typeof given === "string" ? this.alias(given) : frame(asDataset(this.state, given));
  }
  /** The Dataset of a function's result for each row. */
  map<S extends DataFrame, T>(
    this: S,
    convert: (row: RowOf<S>) => T,
    encoder: Encoder<T>,
  ): Dataset<T> {
    return frame(mapRows(this.state, "map", convert, encoder));
  }

  /** The Dataset of any number of results for each row. The function gives an array, or is a generator. */
  flatMap<S extends DataFrame, T>(
    this: S,
    convert: (row: RowOf<S>) => Iterable<T>,
    encoder: Encoder<T>,
  ): Dataset<T> {
    return frame(mapRows(this.state, "flatMap", convert, encoder));
  }
  /** `step(this)`, so that a step of your own reads as part of a chain. */
  transform<S extends DataFrame, Result>(this: S, step: (frame: S) => Result): Result {
    if (typeof step !== "function") throw invalidArgument("A step", "a function", step);
    return step(this);
  }
}

type UnpivotArguments =
  | [variableColumnName: string, valueColumnName: string]
  | [values: Keys, variableColumnName: string, valueColumnName: string];

/** On Spark, has a join send all of this frame to every executor. Here it changes nothing. */
export function broadcast<Frame extends DataFrame>(small: Frame): Frame {
  stateOf(small);
  return small.hint("broadcast");
}

/** The frame for `state`, as whichever type the signature of the calling step has worked out. */
export function frame<Result>(state: FrameState): Result {
  return new DataFrame(state) as Result;
}

function combined<Result>(
  left: DataFrame,
  kind: "union" | "intersect" | "except",
  right: DataFrame,
  all: boolean,
): Result {
  return frame(setOperation(left.state, stateOf(right), { kind, all }));
}

function stateOf(other: DataFrame): FrameState {
  if (other instanceof DataFrame) return other.state;
  throw invalidArgument("The other side", "a DataFrame", other);
}
