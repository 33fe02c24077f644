import {
  canFail,
  canFailBadly,
  conjunctsOf,
  expressionsOf,
  isDeterministic,
  mapExpressions,
  project,
  referencesIn,
  renewed,
  SIDES,
  substitute,
  type Attribute,
  type Definitions,
  type Expression,
  type Join,
  type Plan,
} from "../../../plan";
import type { Caller } from "../calls";
import { mayRunEarly } from "../predicates";

/** Some of the tables of a `JoinGraph`, a bit each. */
export type Tables = bigint;

export interface JoinedTable {
  readonly plan: Plan;
  /** For the right side of a left, semi or anti join: that join, and the tables that its left must hold. */
  readonly attached?: { readonly join: Join; readonly needs: Tables };
}

export interface JoinTest {
  readonly test: Expression;
  /** The tables that it reads, and for one that can fail those whose joins guard it. */
  readonly needs: Tables;
}

/** The tables of a tree of joins, in written order, and the tests that join them. They share no ids. */
export class JoinGraph {
  readonly tables: JoinedTable[] = [];
  /** In an order in which each comes after its guards. */
  readonly tests: JoinTest[] = [];
  /** The columns of the tree. */
  readonly columns: readonly Expression[];
  private readonly owners = new Map<number, Tables>();

  /** `prepare` is applied to each table. */
  constructor(
    root: Plan,
    private readonly call: Caller,
    private readonly prepare: (table: Plan) => Plan,
  ) {
    const renamed = this.add(root);
    this.columns = root.output.map((column) => substitute(column, renamed));
  }

  tablesOf(expressions: readonly Expression[]): Tables {
    return referencesIn(expressions).reduce((all, { id }) => all | this.owners.get(id)!, 0n);
  }

  /** Gives the columns of `plan` that have another id here. */
  private add(plan: Plan): Definitions {
    if (!isJoinTree(plan)) return this.addTable(plan);
    const first = this.tables.length;
    const beneath = (): Tables => (1n << BigInt(this.tables.length)) - (1n << BigInt(first));
    const addTests = (condition: Expression | undefined): void => {
      for (const test of condition ? conjunctsOf(condition) : []) {
        const read = this.tablesOf([test]);
        // A test of several tables is worth an overflow, as a key is.
        const isFree = read & (read - 1n) ? !canFailBadly(test) : mayRunEarly(test);
        this.tests.push({ test, needs: (isFree && read) || beneath() });
      }
    };
    if (plan.kind !== "join") {
      const renamed = this.add(plan.input);
      if (plan.kind === "project")
        return new Map(
          plan.output.map(({ id }, i) => [id, substitute(plan.expressions[i], renamed)]),
        );
      addTests(substitute(plan.condition, renamed));
      return renamed;
    }
    const onLeft = this.add(plan.left);
    const left = beneath();
    const onRight = plan.type === "inner" ? this.add(plan.right) : this.addTable(plan.right);
    const visible = [onLeft, onRight].flatMap((renamed, i) => {
      const { output } = plan[SIDES[i]];
      return output.flatMap(({ id }) => (renamed.has(id) ? [[id, renamed.get(id)!] as const] : []));
    });
    const renamed = new Map(visible);
    const join = mapExpressions(plan, (e) => substitute(e, renamed)) as Join;
    if (join.type === "inner") {
      for (const key of join.keys)
        addTests(this.call(key.nullSafe ? "<=>" : "=", key.left, key.right));
      addTests(join.condition);
    } else {
      const isGuarded =
        join.keys.some((key) => canFailBadly(key.left)) ||
        (join.condition && canFail(join.condition));
      const needs = isGuarded ? left : this.tablesOf(expressionsOf(join)) & left;
      this.tables.push({ ...this.tables.pop()!, attached: { join, needs } });
    }
    return renamed;
  }

  private addTable(given: Plan): Definitions {
    const plan = this.prepare(given);
    const taken = plan.output.filter(({ id }) => this.owners.has(id));
    const renamed = new Map<number, Attribute>(taken.map((column) => [column.id, renewed(column)]));
    const output = plan.output.map((column) => renamed.get(column.id) ?? column);
    for (const { id } of output) this.owners.set(id, 1n << BigInt(this.tables.length));
    this.tables.push({ plan: taken.length > 0 ? project(plan, plan.output, output) : plan });
    return renamed;
  }
}

/** Whether `plan` is a join whose sides may be taken apart, under any filters and changes of name. */
export function isJoinTree(plan: Plan): plan is Plan & { kind: "join" | "filter" | "project" } {
  if (plan.kind === "project")
    return plan.expressions.every(({ kind }) => kind === "attribute") && isJoinTree(plan.input);
  if (plan.kind === "filter") return isDeterministic(plan.condition) && isJoinTree(plan.input);
  return (
    plan.kind === "join" &&
    plan.type !== "right" &&
    plan.type !== "full" &&
    expressionsOf(plan).every(isDeterministic)
  );
}
