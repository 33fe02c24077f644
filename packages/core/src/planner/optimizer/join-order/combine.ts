import { allOf, canFailBadly, filter, idsOf, join, type JoinKey, type Plan } from "../../../plan";
import type { ColumnEstimate } from "../estimates/column-estimate";
import type { Estimator } from "../estimates/estimator";
import { joinedKey, joinedRows, type KeyEstimate } from "../estimates/join-size";
import { UNKNOWN_SHARE } from "../estimates/selectivity";
import { keyIn } from "../plan-join";
import { equatesColumns, mayRunEarly } from "../predicates";
import type { JoinedTable, JoinGraph, JoinTest, Tables } from "./flatten";
import { linksOf, type EqualKeys } from "./links";

/** One way to join some tables. */
export interface Tree {
  readonly tables: Tables;
  /** Among these are all the tables to which a test links it. */
  readonly neighbours: Tables;
  readonly rows: number;
  readonly cost: number;
  /** The rows of the tables themselves. */
  readonly read: number;
  /** How many of its joins have no test at all. */
  readonly crosses: number;
  /** The last join has a test, and it has keys. */
  readonly linked: boolean;
  readonly keyed: boolean;
  /** For each class of equal keys, if it has one of them. */
  readonly keys: readonly (ColumnEstimate | undefined)[];
  readonly parts: JoinedTable | readonly [left: Tree, right: Tree];
}

// The cost of a row: passing the filter that a join makes, coming out of a join, and being built.
const STREAMED = 0.3;
const MADE = 2;
const BUILT = 6;
/** The rows of the right side that are expected to pass a filter by the keys of a left row. */
const PARTNERS = 4;

interface Test extends JoinTest {
  readonly share: number;
  /** For an equality, the tables of each side. */
  readonly sides?: readonly Tables[];
}

/** Says what joining two trees of a graph's tables would cost, and makes the plan of a tree. */
export class Combiner {
  readonly leaves: readonly Tree[];
  private readonly classes: readonly EqualKeys[];
  private readonly tests: readonly Test[];
  private readonly attachments = new Map<JoinedTable, { keys: KeyEstimate[]; share: number }>();

  constructor(graph: JoinGraph, estimator: Estimator) {
    const { classes, tests } = linksOf(graph);
    const plansOf = (tables: Tables): Plan[] =>
      graph.tables.flatMap(({ plan }, i) => (tables & (1n << BigInt(i)) ? [plan] : []));
    const padded = graph.tables.reduce(
      (all, { attached }, i) => (attached?.join.type === "left" ? all | (1n << BigInt(i)) : all),
      0n,
    );
    this.classes = classes;
    this.tests = tests.map(({ test, needs }) => ({
      test,
      needs,
      // The tables do not show the nulls that a left join adds to them.
      share: needs & padded ? UNKNOWN_SHARE : estimator.share(test, plansOf(needs)),
      sides: equatesColumns(test) ? test.args.map((side) => graph.tablesOf([side])) : undefined,
    }));
    const links = [
      ...classes.map((equal) => equal.reduce((all, { table }) => all | table, 0n)),
      ...tests.map(({ needs }) => needs),
      ...graph.tables.map(({ attached }, i) =>
        attached ? (attached.needs || 1n) | (1n << BigInt(i)) : 0n,
      ),
    ];
    this.leaves = graph.tables.map((table, i): Tree => {
      const [{ plan, attached }, tables] = [table, 1n << BigInt(i)];
      if (attached) {
        const { keys, condition } = attached.join;
        const left = plansOf(attached.needs);
        this.attachments.set(table, {
          keys: keys.map((key) => [
            estimator.value(key.left, ...left),
            estimator.value(key.right, plan),
          ]),
          share: estimator.share(condition, [...left, plan]),
        });
      }
      const keys = classes.map((equal) => {
        const own = equal.find((key) => key.table === tables);
        return own && estimator.value(own.value, plan);
      });
      const { rows } = estimator.of(plan);
      return {
        tables,
        neighbours: links.reduce((all, link) => (link & tables ? all | link : all), 0n),
        rows,
        cost: 0,
        read: rows,
        crosses: 0,
        linked: true,
        keyed: true,
        keys,
        parts: table,
      };
    });
  }

  /** `undefined` if they overlap, or if one is the right side of a join for which the other is no left. */
  combine(left: Tree, right: Tree): Tree | undefined {
    const attached = attachmentOf(right);
    if (
      left.tables & right.tables ||
      attachmentOf(left) ||
      (attached && attached.needs & ~left.tables)
    )
      return undefined;
    const tests = this.testsOf(left, right);
    const share = tests.reduce((product, test) => product * test.share, 1);
    const pairs: KeyEstimate[] = [];
    const keys = left.keys.map((own, i) => {
      const other = right.keys[i];
      return own && other ? joinedKey(pairs[pairs.push([own, other]) - 1]) : (own ?? other);
    });
    const keyed =
      attached !== undefined || pairs.length > 0 || tests.some((test) => isKey(test, left, right));
    const linked = keyed || tests.length > 0;
    let [made, cost] = [
      joinedRows("inner", left.rows, right.rows, pairs, 1),
      left.cost + right.cost,
    ];
    if (attached) {
      const { type, unique } = attached.join;
      const known = this.attachments.get(right.parts as JoinedTable)!;
      made =
        unique && type === "left"
          ? left.rows
          : joinedRows(type, left.rows, right.rows, known.keys, known.share);
      cost += left.rows + made + BUILT * Math.min(right.rows, PARTNERS * left.rows);
    } else {
      const compared = keyed && pairs.length === 0 ? made * share : made;
      cost +=
        STREAMED * Math.max(left.rows, right.rows) +
        BUILT * Math.min(left.rows, right.rows) +
        MADE * compared;
    }
    return {
      tables: left.tables | right.tables,
      neighbours: left.neighbours | right.neighbours,
      rows: Math.max(1, made * share),
      cost,
      read: left.read + right.read,
      crosses: left.crosses + right.crosses + Number(!linked),
      linked,
      keyed,
      keys,
      parts: [left, right],
    };
  }

  planOf({ parts, tables }: Tree): Plan {
    if ("plan" in parts) {
      const own = parts.attached ? [] : this.tests.filter(({ needs }) => needs === tables);
      return own.reduce((plan, { test }) => filter(plan, test), parts.plan);
    }
    const [left, right] = parts.map((part) => this.planOf(part));
    const tests = this.testsOf(...parts);
    const attached = attachmentOf(parts[1])?.join;
    const later = (plan: Plan, rest: readonly Test[]): Plan =>
      rest.reduce((rows, { test }) => filter(rows, test), plan);
    if (attached)
      return later(
        { ...attached, left, right, output: join(attached.type, left, right).output },
        tests,
      );
    const keys = this.classes.flatMap((equal): JoinKey[] => {
      const [a, b] = parts.map((part) => equal.find(({ table }) => table & part.tables));
      return a && b ? [{ left: a.value, right: b.value, nullSafe: false }] : [];
    });
    const rest = tests.filter((test) => {
      const isWanted = isKey(test, ...parts) && (keys.length === 0 || mayRunEarly(test.test));
      const key = isWanted && keyIn(test.test, idsOf(left.output), idsOf(right.output));
      return !key || keys.push(key) === 0;
    });
    // What can fail is a filter, which unlike the next part of an AND sees no row that is unknown.
    const early = rest.filter(({ test }) => !canFailBadly(test));
    const joined = { ...join("inner", left, right, allOf(early.map(({ test }) => test))), keys };
    return later(
      joined,
      rest.filter((test) => !early.includes(test)),
    );
  }

  /** The tests that can run once the two are joined, and not before. */
  private testsOf(left: Tree, right: Tree): Test[] {
    const others = ~(left.tables | right.tables);
    const isAttached = attachmentOf(right) !== undefined;
    return this.tests.filter(
      ({ needs }) =>
        !(needs & others) && needs & right.tables && (isAttached || needs & left.tables),
    );
  }
}

export function attachmentOf({ parts }: Tree): JoinedTable["attached"] {
  return "plan" in parts ? parts.attached : undefined;
}

function isKey({ sides }: Test, left: Tree, right: Tree): boolean {
  if (sides === undefined) return false;
  const splits = (a: Tree, b: Tree): boolean => !(sides[0] & ~a.tables) && !(sides[1] & ~b.tables);
  return splits(left, right) || splits(right, left);
}
