import type { DataType, Value } from "../data";
import type { Callee, Direction, Signature } from "../functions";
import type { Plan } from "./plan";

interface Typed {
  readonly type: DataType;
  readonly nullable: boolean;
}

/** A column of a plan's output. `id` identifies it; `name` is only what people see. */
export interface Attribute extends Typed {
  readonly kind: "attribute";
  readonly id: number;
  readonly name: string;
}

export interface Literal extends Typed {
  readonly kind: "literal";
  readonly value: Value;
}

/** An ANSI cast to `type`. With `orNull`, a value that does not convert gives null. */
export interface Cast extends Typed {
  readonly kind: "cast";
  readonly input: Expression;
  readonly orNull: boolean;
}

/** What calls of every kind have. `args` are already cast to the function's `inputs`. */
export interface Invocation extends Typed {
  readonly callee: Callee;
  readonly signature: Signature;
  readonly args: readonly Expression[];
}

/** A scalar function. Operators are functions too, under names such as `+` and `=`. */
export interface Call extends Invocation {
  readonly kind: "call";
}

/** `right` is evaluated only for the rows that `left` leaves open. */
export interface Logical extends Typed {
  readonly kind: "and" | "or";
  readonly left: Expression;
  readonly right: Expression;
}

/** Each part is evaluated only for the rows that reach it. The results all have `type`. */
export interface Case extends Typed {
  readonly kind: "case";
  readonly branches: readonly { readonly when: Expression; readonly then: Expression }[];
  readonly otherwise: Expression;
}

/** Each argument is evaluated only for the rows where those before it are null. */
export interface Coalesce extends Typed {
  readonly kind: "coalesce";
  readonly args: readonly Expression[];
}

/** A field of a struct. */
export interface GetField extends Typed {
  readonly kind: "field";
  readonly input: Expression;
  readonly index: number;
}

/** In the plan of a subquery, a value that the query around it gives for each of its rows. */
export interface Parameter extends Typed {
  readonly kind: "parameter";
  readonly id: number;
  readonly name: string;
}

/** The parameters of a plan, and for each the expression that gives it. */
export interface Correlation {
  readonly parameters: readonly Parameter[];
  readonly args: readonly Expression[];
}

/**
 * `scalar`: the one value of a plan with one column, or null if it has no row. `in`: the first
 * parameters are the values to look for, one for each column and of its type. The optimiser makes
 * joins of all subqueries.
 */
export interface Subquery extends Typed, Correlation {
  readonly kind: "subquery";
  readonly use: "scalar" | "exists" | "in";
  readonly plan: Plan;
}

/** In the body of a lambda, one of its parameters. Ids go by depth and position, so equal lambdas look alike. */
export interface Variable extends Typed {
  readonly kind: "variable";
  readonly id: number;
  readonly name: string;
}

/** An argument of a higher-order function, which has the type of its body. */
export interface Lambda extends Typed {
  readonly kind: "lambda";
  readonly variables: readonly Variable[];
  readonly body: Expression;
}

/** A value for each row, with its names resolved, its types checked and its casts explicit. */
export type Expression =
  | Attribute
  | Literal
  | Cast
  | Call
  | Logical
  | Case
  | Coalesce
  | GetField
  | Parameter
  | Subquery
  | Variable
  | Lambda;

export interface SortKey extends Direction {
  readonly expression: Expression;
}

export interface AggregateCall extends Invocation {
  readonly kind: "aggregate";
  readonly distinct: boolean;
  readonly filter?: Expression;
}

export interface WindowFunctionCall extends Invocation {
  readonly kind: "window";
}

/**
 * One end of a frame. In a ROWS frame, `offset` is a signed count of rows. In a RANGE frame, `value`
 * computes the bounding value from the current row, such as `key - 5`; the type of the one sort
 * key is cast up to the type of `value` for the comparison.
 */
export type FrameEdge =
  | { readonly kind: "unbounded" | "current" }
  | { readonly kind: "rows"; readonly offset: number }
  | { readonly kind: "range"; readonly value: Expression };

export interface Frame {
  readonly unit: "rows" | "range";
  readonly start: FrameEdge;
  readonly end: FrameEdge;
}

export interface WindowedCall {
  readonly call: AggregateCall | WindowFunctionCall;
  readonly frame: Frame;
}

let attributes = 0;

export function newAttribute(name: string, type: DataType, nullable: boolean): Attribute {
  return Object.freeze({ kind: "attribute", id: ++attributes, name, type, nullable });
}

export function newParameter(name: string, { type, nullable }: Typed): Parameter {
  return Object.freeze({ kind: "parameter", id: ++attributes, name, type, nullable });
}

export function literal(value: Value, type: DataType): Literal {
  return Object.freeze({ kind: "literal", value, type, nullable: value === null });
}
