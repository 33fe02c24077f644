import type { Table } from "../data";
import type { FileSource } from "./contracts/format";
import type {
  AggregateCall,
  Attribute,
  Correlation,
  Expression,
  SortKey,
  WindowedCall,
} from "./expression";

interface Node {
  readonly output: readonly Attribute[];
}

interface Unary extends Node {
  readonly input: Plan;
}

/** Rows in memory, one column for each attribute. */
export interface TableScan extends Node {
  readonly kind: "table";
  readonly table: Table;
}

/** `columns` has a position for each attribute, as `Format.scan` takes them. */
export interface FileScan extends Node {
  readonly kind: "file";
  readonly source: FileSource;
  readonly columns: readonly number[];
}

/** `count` longs from `start` in steps of `step`. It has one column, or none once pruned. */
export interface Range extends Node {
  readonly kind: "range";
  readonly start: bigint;
  readonly step: bigint;
  readonly count: number;
}

/** Some columns, found by id, of a plan that a query reads in several places and computes once. */
export interface Shared extends Node {
  readonly kind: "shared";
  readonly plan: Plan;
}

/** One expression for each attribute. A column that passes through may keep its attribute. */
export interface Project extends Unary {
  readonly kind: "project";
  readonly expressions: readonly Expression[];
}

export interface Filter extends Unary {
  readonly kind: "filter";
  readonly condition: Expression;
}

/**
 * The output is the keys, then the aggregates. With no keys and no grouping sets it has exactly one
 * row. With `groupingSets`, each a list of positions in `keys`, keys outside a row's set are null,
 * and one more integer column at the very end holds the position of the row's set.
 */
export interface Aggregate extends Unary {
  readonly kind: "aggregate";
  readonly keys: readonly Expression[];
  readonly aggregates: readonly AggregateCall[];
  readonly groupingSets?: readonly (readonly number[])[];
}

/** Stable: rows that tie keep their order. With `limit`, only that many first rows come out. */
export interface Sort extends Unary {
  readonly kind: "sort";
  readonly keys: readonly SortKey[];
  readonly limit?: number;
  /** On a cluster, each partition is sorted by itself. */
  readonly withinPartitions?: boolean;
}

/** Tells a cluster how to lay out or join its input. Plans for the embedded engine have none. */
export interface Hint extends Unary {
  readonly kind: "hint";
  /** One of Spark's, such as `repartition` or `broadcast`. */
  readonly name: string;
  readonly partitions?: number;
  readonly keys: readonly Expression[];
}

/** Skips `offset` rows, then gives at most `limit`, which may be `Infinity`. */
export interface Limit extends Unary {
  readonly kind: "limit";
  readonly offset: number;
  readonly limit: number;
}

/** The rows of each input in turn. Columns match by position and already have one type. */
export interface Union extends Node {
  readonly kind: "union";
  readonly inputs: readonly Plan[];
}

export type JoinType = "inner" | "left" | "right" | "full" | "semi" | "anti";

/** An equality between the two sides, of one type. With `nullSafe`, null matches null. */
export interface JoinKey {
  readonly left: Expression;
  readonly right: Expression;
  readonly nullSafe: boolean;
}

/**
 * Rows match when all `keys` are equal and `condition` is true; with neither, it is a cross join.
 * The sides share no attribute id. The output is any of their attributes, found by id; in a semi or
 * anti join, any of the left side's.
 */
export interface Join extends Node {
  readonly kind: "join";
  readonly type: JoinType;
  readonly left: Plan;
  readonly right: Plan;
  readonly keys: readonly JoinKey[];
  readonly condition?: Expression;
  /** For `LATERAL`, until the optimiser removes it: the left side gives the right its parameters. */
  readonly lateral?: Correlation;
  /** It stands for a subquery, so it gives each left row at most once and in order. */
  readonly forSubquery?: boolean;
  /** No left row has more than one partner. */
  readonly unique?: boolean;
}

/** The output is the input's, then one column for each call. */
export interface Window extends Unary {
  readonly kind: "window";
  readonly partitionBy: readonly Expression[];
  readonly orderBy: readonly SortKey[];
  readonly calls: readonly WindowedCall[];
}

/**
 * One row for each element of an array or entry of a map. The output is `kept`, a subset of the
 * input's; then the position, if asked for; then the element, or the key and the value. With
 * `outer`, a null or empty collection gives one row of nulls.
 */
export interface Explode extends Unary {
  readonly kind: "explode";
  readonly collection: Expression;
  readonly kept: readonly Attribute[];
  readonly withPosition: boolean;
  readonly outer: boolean;
}

/**
 * A resolved query, as immutable data. A node's expressions refer to its input's attributes by id
 * and to nothing else, so the same subplan may appear in several places.
 */
export type Plan =
  | TableScan
  | FileScan
  | Range
  | Shared
  | Project
  | Filter
  | Aggregate
  | Sort
  | Hint
  | Limit
  | Union
  | Join
  | Window
  | Explode;
