import type { Expression, Variable } from "../../../plan";
import type { AttributeTerm, ColumnTerm, WindowSpecification } from "../../syntax/term";
import type { Context } from "../context";
import type { NamedColumn, Relation } from "../relation";
import { Deferred } from "./deferred";
import { findColumn } from "./find-column";
import { type TimeWindow } from "./time-window";

/** A term after resolving. */
export interface Resolved {
  readonly expression: Expression;
  /** How it prints inside the name of a column. */
  readonly label: string;
  /** The name that it has of its own, as a column, a field or an alias does. */
  readonly name?: string;
  /** The name that a select gives it for want of `name`, where that is not `label`. */
  readonly heading?: string;
  /** The column that it is, if it is nothing more. */
  readonly column?: NamedColumn;
}

export type Reference = ColumnTerm | AttributeTerm;

/** What the terms of one clause can see. */
export interface Scope {
  readonly context: Context;
  /** What `*` expands to, and what an error lists. */
  readonly relation: Relation;
  /** Looks a name up by the rules of the clause. */
  readonly find: (reference: Reference, scope: Scope) => Resolved | undefined;
  readonly deferred: Deferred;
  /** The `WINDOW` clause, by lower-cased name. */
  readonly windows?: ReadonlyMap<string, WindowSpecification>;
  /** Set in a select. */
  readonly timeWindow?: TimeWindow;
  /** Set within the arguments and the filter of an aggregate. */
  readonly inAggregate?: boolean;
  /** Within lambdas: the named variables of each, the innermost first. */
  readonly variables?: readonly (readonly Variable[])[];
}

/** A scope that sees the columns of `relation` and nothing else. */
export function scopeOf(relation: Relation, context: Context): Scope {
  const find = (reference: Reference): Resolved | undefined =>
    findColumn(reference, relation, context);
  return { context, relation, find, deferred: new Deferred() };
}

/** The name of the column that `resolved` gives in a select. */
export function nameOf(resolved: Resolved): string {
  return resolved.name ?? resolved.heading ?? resolved.label;
}

export function resolvedColumn(column: NamedColumn, name = column.attribute.name): Resolved {
  return { expression: column.attribute, label: name, name, column };
}

export function sameName(a: string, b: string): boolean {
  return a === b || a.toLowerCase() === b.toLowerCase();
}
