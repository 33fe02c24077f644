import type { Settings } from "../../../base";
import {
  allOf,
  canFail,
  filter,
  guardedBy,
  hasSubquery,
  idsOf,
  isDeterministic,
  mapChildren,
  readsOnly,
  sameExpression,
  type Expression,
  type Plan,
  type Subquery,
} from "../../../plan";
import { caller, FALSE, TRUE, type Caller } from "../calls";
import { existence, onlyRow } from "./many-rows";
import { membershipValue } from "./membership";
import { asOneRow, lookUp, type OneRow } from "./one-row";
import { OuterRows } from "./outer-rows";

/** Joins to some rows the columns from which the subqueries in their expressions can be computed. */
export class SubqueryValues {
  /** The rows given, with what has been joined to them. */
  rows: Plan;
  readonly lookups: NonNullable<OneRow["lookup"]>[] = [];
  /** The values of those that every row reaches. */
  private readonly known: [Subquery, Expression][] = [];
  private readonly call: Caller;

  constructor(
    private readonly input: Plan,
    private readonly settings: Settings,
  ) {
    this.rows = input;
    this.call = caller(settings);
  }

  /** `expression` over `rows`, without subqueries. It is evaluated only where all `guards` hold. */
  replace(expression: Expression, guards: readonly Expression[] = []): Expression {
    if (!hasSubquery(expression)) return expression;
    const done: Expression[] = [];
    const mapped = mapChildren(expression, (child) => {
      done.push(this.replace(child, [...guards, ...this.guardsOfNext(expression, done)]));
      return done[done.length - 1];
    });
    if (mapped.kind !== "subquery") return mapped;
    const known = this.known.find(([subquery]) => sameExpression(subquery, mapped));
    if (known) return known[1];
    const value = this.compute(mapped, guards);
    if (guards.length === 0) this.known.push([mapped, value]);
    return value;
  }

  private compute(subquery: Subquery, guards: readonly Expression[]): Expression {
    if (subquery.use === "in") return this.replace(membershipValue(subquery, this.call), guards);
    const guard = guards.every(isDeterministic) ? allOf(guards) : undefined;
    const args = subquery.args.map((arg) => (canFail(arg) ? guardedBy(guard, arg) : arg));
    const outer = new OuterRows(
      this.rowsReaching(args, guards),
      { ...subquery, args },
      this.settings,
    );
    const row = asOneRow(subquery.plan, outer);
    if (row === undefined)
      return this.valueOf(
        subquery.use === "exists" ? existence(subquery.plan, outer) : onlyRow(subquery.plan, outer),
      );
    return this.valueOf(
      subquery.use === "exists"
        ? { ...row, present: undefined, values: [row.present ?? TRUE] }
        : row,
    );
  }

  private valueOf(row: OneRow): Expression {
    if (row.lookup) this.lookups.push(row.lookup);
    this.rows = lookUp(this.rows, row);
    return guardedBy(row.present, row.values[0]);
  }

  /** Where it can, it leaves out the earlier joins, which would double with each subquery. */
  private rowsReaching(args: readonly Expression[], guards: readonly Expression[]): Plan {
    const ids = idsOf(this.input.output);
    const isEarly = (e: Expression): boolean => readsOnly(e, ids) && isDeterministic(e);
    const end = guards.findIndex((guard) => !isEarly(guard));
    const rows = args.every((arg) => readsOnly(arg, ids)) ? this.input : this.rows;
    return filter(rows, allOf(end < 0 ? guards : guards.slice(0, end)));
  }

  /** What the children in `done` must have given for the next one of `parent` to be evaluated. */
  private guardsOfNext({ kind }: Expression, done: readonly Expression[]): Expression[] {
    const isNot = (value: Expression) => (e: Expression) =>
      this.call("not", this.call("<=>", e, value));
    if (kind === "and" || kind === "or") return done.map(isNot(kind === "or" ? TRUE : FALSE));
    if (kind === "coalesce") return done.map((e) => this.call("isnull", e));
    if (kind !== "case") return [];
    const conditions = done.filter((_, i) => i % 2 === 0);
    const own = done.length % 2 === 1 ? conditions.splice(-1) : [];
    return [...conditions.map(isNot(TRUE)), ...own];
  }
}
