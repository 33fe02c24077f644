import type { Integer } from "../../data";
import type { JoinType } from "../../plan";
import type { Relation } from "../analysis/relation";
import type { CallTerm, OrderTerm, Term, WindowSpecification } from "./term";

/** One item of `GROUP BY`. Each inner list is a set of keys, which rollup and cube treat as one. */
export type GroupingItem =
  | { readonly kind: "key"; readonly term: Term }
  | { readonly kind: "rollup" | "cube"; readonly units: readonly (readonly Term[])[] }
  | {
      readonly kind: "sets";
      readonly sets: readonly (GroupingItem | readonly Term[])[];
      /** For `GROUP BY a, b GROUPING SETS (...)`: all the keys, in the order of `grouping_id`. */
      readonly keys?: readonly Term[];
    };

/**
 * A `SELECT` block, or the fluent `select` and `groupBy().agg()`. It aggregates if it has `groupBy`
 * or `having`, or if an item holds an aggregate.
 */
export interface Select {
  readonly kind: "select";
  readonly input: Query;
  readonly items: readonly Term[];
  readonly distinct?: boolean;
  readonly groupBy?: readonly GroupingItem[] | "all";
  readonly having?: Term;
  readonly windows?: readonly { readonly name: string; readonly window: WindowSpecification }[];
  /** Written in SQL, where `GROUP BY` may use ordinals and aliases. */
  readonly sql?: boolean;
}

/** Keys may use columns and aggregates that the select beneath it does not output, as in Spark. */
export interface OrderBy {
  readonly kind: "orderBy";
  readonly input: Query;
  /** A lone column named `all` means every column, when `sql` is set and no column has that name. */
  readonly keys: readonly OrderTerm[];
  readonly withinPartitions?: boolean;
  /** Written in SQL, where an integer is an ordinal. */
  readonly sql?: boolean;
}

export interface JoinQuery {
  readonly kind: "join";
  readonly type: JoinType;
  readonly left: Query;
  readonly right: Query;
  /** The right side may use the columns of the left. */
  readonly lateral?: boolean;
  readonly on?: Term;
  readonly using?: readonly string[] | "natural";
}

export interface SetOperation {
  readonly kind: "union" | "intersect" | "except";
  readonly left: Query;
  readonly right: Query;
  readonly all: boolean;
  /** For `unionByName`; with `fillMissing`, a column that one side lacks is null there. */
  readonly byName?: "strict" | "fillMissing";
}

/** Without `groupBy`, the keys are the columns that neither `column` nor an aggregate uses. */
export interface Pivot {
  readonly kind: "pivot";
  readonly input: Query;
  readonly groupBy?: readonly Term[];
  readonly column: Term;
  /** Constants, each with an optional alias. */
  readonly values: readonly Term[];
  readonly aggregates: readonly Term[];
}

/** Without `ids`, they are the columns that are not unpivoted; without `groups`, the reverse. */
export interface Unpivot {
  readonly kind: "unpivot";
  readonly input: Query;
  readonly ids?: readonly Term[];
  readonly groups?: readonly { readonly columns: readonly Term[]; readonly label?: string }[];
  readonly labelName: string;
  readonly valueNames: readonly string[];
  readonly includeNulls: boolean;
}

/** Each row draws a number from 0 up to 1, and is kept if that lies from `low` up to `high`. */
export interface Sample {
  readonly kind: "sample";
  readonly input: Query;
  readonly low: number;
  readonly high: Term;
  readonly seed?: Integer;
}

export interface HintQuery {
  readonly kind: "hint";
  readonly input: Query;
  readonly name: string;
  readonly partitions?: number;
  readonly keys: readonly Term[];
}

/** A query as it was written, in SQL or with `DataFrame`. Resolving it gives a `Relation`. */
export type Query =
  | { readonly kind: "resolved"; readonly relation: Relation }
  | { readonly kind: "named"; readonly path: readonly string[] }
  /** `FROM 'games.json'`, or ``FROM json.`games` ``. */
  | { readonly kind: "file"; readonly path: string; readonly format?: string }
  /** The input of a `SELECT` without `FROM`. */
  | { readonly kind: "oneRow" }
  | { readonly kind: "values"; readonly rows: readonly (readonly Term[])[] }
  /** `range(10)` or `explode(...)` in `FROM`. */
  | { readonly kind: "tableFunction"; readonly call: CallTerm }
  /** Gives the input a qualifier, new column names, or both. */
  | {
      readonly kind: "alias";
      readonly input: Query;
      readonly name?: string;
      readonly columns?: readonly string[];
    }
  | {
      readonly kind: "with";
      readonly definitions: readonly { readonly name: string; readonly query: Query }[];
      readonly input: Query;
    }
  | {
      readonly kind: "lateralView";
      readonly input: Query;
      readonly call: CallTerm;
      readonly outer: boolean;
      readonly name?: string;
      readonly columns: readonly string[];
    }
  /** In the fluent API, the condition may use columns that an earlier `select` dropped. */
  | {
      readonly kind: "where";
      readonly input: Query;
      readonly condition: Term;
      readonly sql?: boolean;
    }
  | { readonly kind: "limit"; readonly input: Query; readonly limit?: Term; readonly offset?: Term }
  /** The first row for each value of `columns`, or of all columns. */
  | { readonly kind: "distinct"; readonly input: Query; readonly columns?: readonly string[] }
  | Select
  | OrderBy
  | JoinQuery
  | SetOperation
  | Sample
  | HintQuery
  | Pivot
  | Unpivot;
