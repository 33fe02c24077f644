import type { DataType, Value } from "../../data";
import type { UserFunction } from "../../functions";
import type { Attribute } from "../../plan";
import type { Query } from "./query";

/** A name such as `t.address.city`. A column called `text` is used when the path finds nothing. */
export interface ColumnTerm {
  readonly kind: "column";
  readonly path: readonly string[];
  readonly text?: string;
}

/** A column of one particular frame, from `df.col(name)`. */
export interface AttributeTerm {
  readonly kind: "attribute";
  readonly attribute: Attribute;
}

/** `*`, `t.*` or `struct.*`, less the columns in `except`. */
export interface StarTerm {
  readonly kind: "star";
  readonly path: readonly string[];
  readonly except?: readonly (readonly string[])[];
}

export interface LiteralTerm {
  readonly kind: "literal";
  readonly value: Value;
  readonly type: DataType;
}

/** `DATE '...'` or `TIMESTAMP '...'`, whose value may depend on the session's time zone. */
export interface TypedTextTerm {
  readonly kind: "typedText";
  readonly text: string;
  readonly type: DataType;
}

/**
 * A function or an operator. Operators go by the names `+ - * / % div & | ^ ~ = <=> < <= > >= and
 * or not negative positive isnull isnotnull in between like ilike rlike`; `a != b` is `not(a = b)`.
 */
export interface CallTerm {
  readonly kind: "call";
  readonly callee: string | UserFunction;
  readonly args: readonly Term[];
  /** The name is a built-in's, even if a user's function is registered under it. */
  readonly builtIn?: boolean;
  /** A `struct` that SQL wrote as `(a, b)`, which has another default name. */
  readonly tuple?: boolean;
  readonly distinct?: boolean;
  readonly filter?: Term;
  readonly ignoreNulls?: boolean;
  readonly withinGroup?: readonly OrderTerm[];
  readonly over?: WindowSpecification;
}

export interface CastTerm {
  readonly kind: "cast";
  readonly input: Term;
  readonly type: DataType;
  readonly orNull: boolean;
}

/** With an `operand`, each `when` is a value to compare it with. */
export interface CaseTerm {
  readonly kind: "case";
  readonly operand?: Term;
  readonly branches: readonly { readonly when: Term; readonly then: Term }[];
  readonly otherwise?: Term;
}

/** `input[key]` or `(input).key`: a struct's field, an array's element or a map's value. */
export interface ExtractTerm {
  readonly kind: "extract";
  readonly input: Term;
  readonly key: Term;
}

/** Several names are for a generator with several columns. */
export interface AliasTerm {
  readonly kind: "alias";
  readonly input: Term;
  readonly names: readonly string[];
}

/** `(SELECT ...)`, `EXISTS (SELECT ...)` or `values IN (SELECT ...)`. */
export interface SubqueryTerm {
  readonly kind: "subquery";
  readonly use: "scalar" | "exists" | "in";
  readonly query: Query;
  readonly values: readonly Term[];
}

/** `x -> body` or `(x, y) -> body`. In the body, these names hide those of columns. */
export interface LambdaTerm {
  readonly kind: "lambda";
  readonly names: readonly string[];
  readonly body: Term;
}

/** Nulls come first when ascending and last when descending, unless `nullsFirst` says otherwise. */
export interface OrderTerm {
  readonly kind: "order";
  readonly input: Term;
  readonly ascending: boolean;
  readonly nullsFirst?: boolean;
}

/** An expression as it was written, in SQL or with `Column`. Nothing in it has been checked. */
export type Term =
  | ColumnTerm
  | AttributeTerm
  | StarTerm
  | LiteralTerm
  | TypedTextTerm
  | CallTerm
  | CastTerm
  | CaseTerm
  | ExtractTerm
  | AliasTerm
  | SubqueryTerm
  | LambdaTerm
  | OrderTerm;

export type FrameEdgeTerm =
  | { readonly kind: "unboundedPreceding" | "current" | "unboundedFollowing" }
  | { readonly kind: "preceding" | "following"; readonly offset: Term };

export interface WindowSpecification {
  /** The name of a window from the `WINDOW` clause, in place of the other fields. */
  readonly name?: string;
  readonly partitionBy: readonly Term[];
  readonly orderBy: readonly OrderTerm[];
  readonly frame?: {
    readonly unit: "rows" | "range";
    readonly start: FrameEdgeTerm;
    readonly end: FrameEdgeTerm;
  };
}
