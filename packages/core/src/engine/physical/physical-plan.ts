// How a query runs, as data. A pipeline streams the rows of one source through some steps into a
// sink. A source may be what the sink of another pipeline has gathered, so a plan is a tree, but for what it shares.

import type { Batch, KeyColumn } from "../../data";
import type {
  Aggregate,
  Attribute,
  Explode,
  Expression,
  FileScan,
  JoinKey,
  Range,
  SortKey,
  TableScan,
  Window,
} from "../../plan";
import type { AggregationSpec } from "../aggregate/aggregation";
import type { SortColumn } from "../sort/order-key";
import type { WindowSpec } from "../window/window-task";
import type { SortedBy } from "./plan-window";

/** One line of `explain()`. */
export interface Operator {
  /** Tells it from the others of its plan, for `explain("analyze")`. */
  readonly id: number;
  readonly output: readonly Attribute[];
}

/** Rows in memory. */
export interface MemorySource extends Operator {
  readonly kind: "memory";
  readonly batches: readonly Batch[];
  /** For the rows of a table, which may be only those blocks that a filter can want. */
  readonly table?: { readonly length: number; readonly columns: readonly KeyColumn[] };
}

export type FileSourceScan = FileScan & Operator;
export type RangeSource = Range & Operator;

/** The rows of each flow in turn. */
export interface UnionSource<Part> extends Operator {
  readonly kind: "union";
  readonly flows: readonly Part[];
}

/** The output of another pipeline, which runs first. */
export interface ResultSource extends Operator {
  readonly kind: "result";
  readonly flow: PlannedFlow;
  readonly sink: Sink;
}

export interface FilterStep extends Operator {
  readonly kind: "filter";
  /** All must hold. Neighbours that are `movable` may be tried in any order. */
  readonly tests: readonly FilterTest[];
}

export interface FilterTest {
  readonly condition: Expression;
  readonly movable: boolean;
  /** The executor adds it to a test of one column with a large dictionary: see `entryFilter`. */
  readonly outcomes?: Uint8Array;
  /** For a test of a join's keys: about what share of the rows passes. */
  readonly keeps?: number;
}

export interface ProjectStep extends Operator {
  readonly kind: "project";
  readonly expressions: readonly Expression[];
}

export type ExplodeStep = Omit<Explode, "input"> & Operator;

/**
 * Each row once for every grouping set, with the keys outside the set made null. The keys are the
 * first `keyCount` columns, and the position of the set is inserted after them.
 */
export interface ExpandStep extends Operator {
  readonly kind: "expand";
  readonly keyCount: number;
  readonly sets: readonly (readonly number[])[];
}

/** Joins the rows so far to those of `other`. One side is built in memory, and one streams past it. */
export interface JoinStep extends Operator {
  readonly kind: "join";
  /** As if the rows so far were the left side, and `other` the right. */
  readonly type: "inner" | "left" | "full" | "semi" | "anti";
  readonly other: PlannedFlow;
  readonly keys: readonly JoinKey[];
  readonly condition?: Expression;
  /** What the condition says of a range in which a partner lies. */
  readonly bounds?: RangeBounds;
  /** The side that is read first, and whose keys can then filter the other. It is `other` that is built. */
  readonly first: "own" | "other";
  readonly filters: readonly KeyFilter[];
}

/** An expression of the streaming side, as `left`, and one of the built side. */
export interface RangeBound extends Pick<JoinKey, "left" | "right"> {
  /** The bound lies this much further out than `left`. */
  readonly slack?: number;
}

/** A built row is a partner only if the right of `low` is at least its left, and that of `high` at most. */
export interface RangeBounds {
  readonly low?: RangeBound;
  readonly high?: RangeBound;
}

/** The values of one key in the first side go to the calls of `among_keys` that name this `slot`. */
export interface KeyFilter {
  readonly slot: number;
  /** Its position among the join's keys. */
  readonly key: number;
  /** About how many values the key has in the side that is filtered. */
  readonly values: number;
}

/** Before a window of which only each partition's first `limit` rows are wanted, it drops some others. */
export interface RankLimitStep extends Operator {
  readonly kind: "rank limit";
  readonly partitionBy: readonly number[];
  readonly first: SortColumn;
  readonly limit: number;
  /** The executor adds what is known of each column. */
  readonly facts?: readonly KeyColumn[];
}

export type PlainStep = RankLimitStep | FilterStep | ProjectStep | ExplodeStep | ExpandStep;
export type PlainSource = MemorySource | FileSourceScan | RangeSource;

/** A pipeline up to its sink. */
export interface PlannedFlow {
  readonly source: PlainSource | UnionSource<PlannedFlow> | ResultSource;
  readonly steps: readonly (PlainStep | JoinStep)[];
  /** What `source` was made from, so that filters made at run time can skip more of it. */
  readonly scan?: TableScan | FileScan;
  /** How many threads share it and its sink. Absent while its size depends on other pipelines. */
  readonly threads?: number;
}

/** Every batch that it takes or gives starts with the keys. */
export interface AggregateSink {
  readonly kind: "aggregate";
  /** The id of its first phase. The final one has that of the pipeline. */
  readonly partialId: number;
  readonly spec: AggregationSpec;
  readonly takes: "rows" | "states";
  readonly gives: "states" | "results";
  /** As they were written, for `explain()`. */
  readonly written: Pick<Aggregate, "keys" | "aggregates">;
}

/** It gives the first columns of its input. With a `limit`, only that many rows. */
export interface SortSink {
  readonly kind: "sort";
  readonly keys: readonly SortColumn[];
  readonly limit: number;
  readonly written: readonly SortKey[];
}

/** It gives the first columns of its input, and then one for each call. */
export interface WindowSink {
  readonly kind: "window";
  readonly spec: WindowSpec & SortedBy;
  readonly written: Pick<Window, "calls" | "partitionBy" | "orderBy">;
}

export type Sink =
  | AggregateSink
  | SortSink
  | WindowSink
  | { readonly kind: "limit"; readonly offset: number; readonly limit: number }
  // Its flow ends in a full join, to which it adds the built rows that found no partner.
  | { readonly kind: "unmatched" }
  // Several pipelines have this very source, which runs once.
  | { readonly kind: "share" };

/** The columns that the last operator of a flow gives. */
export function outputOf(flow: {
  source: Operator;
  steps: readonly Operator[];
}): readonly Attribute[] {
  return (flow.steps.at(-1) ?? flow.source).output;
}
