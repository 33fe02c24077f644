import { sameType } from "../../../data";
import { sameExpression, type Expression } from "../../../plan";
import { equatesColumns, mayRunEarly } from "../predicates";
import type { JoinGraph, JoinTest, Tables } from "./flatten";

/** Expressions that are all equal, each of another table. Any two of them can be a join's key. */
export type EqualKeys = readonly { readonly value: Expression; readonly table: Tables }[];

/** The tests of `graph`, as classes of equal keys and the rest. */
export function linksOf(graph: JoinGraph): { classes: EqualKeys[]; tests: JoinTest[] } {
  let classes: EqualKeys[] = [];
  const tests = unguardedWhereNeeded(graph).filter(({ test, needs }) => {
    if (
      !equatesColumns(test) ||
      test.callee !== "=" ||
      !sameType(test.args[0].type, test.args[1].type)
    )
      return true;
    const ends = test.args.map((value) => ({ value, table: graph.tablesOf([value]) }));
    if (
      !ends.every(({ table }) => isOneInnerTable(table, graph)) ||
      needs !== (ends[0].table ^ ends[1].table)
    )
      return true;
    const [a, b] = ends.map(
      (end) =>
        classes.find((known) => known.some(({ value }) => sameExpression(value, end.value))) ?? [
          end,
        ],
    );
    if (a === b) return false;
    if (a.some(({ table }) => b.some((other) => other.table === table))) return true;
    classes = [...classes.filter((known) => known !== a && known !== b), [...a, ...b]];
    return false;
  });
  return { classes, tests };
}

function isOneInnerTable(tables: Tables, graph: JoinGraph): boolean {
  return graph.tables.some(({ attached }, i) => !attached && tables === 1n << BigInt(i));
}

/** An equality that can fail gives up its guards if nothing else would join its tables. */
function unguardedWhereNeeded(graph: JoinGraph): JoinTest[] {
  let groups: Tables[] = [];
  const connect = (tables: Tables): boolean => {
    if (groups.some((group) => (group & tables) === tables)) return false;
    const touched = groups.filter((group) => group & tables);
    groups = [
      ...groups.filter((group) => !(group & tables)),
      touched.reduce((a, b) => a | b, tables),
    ];
    return true;
  };
  for (const { test, needs } of graph.tests)
    if (equatesColumns(test) && mayRunEarly(test)) connect(needs);
  return graph.tests.map(({ test, needs }) => {
    if (!equatesColumns(test)) return { test, needs };
    const [a, b] = test.args.map((side) => graph.tablesOf([side]));
    if (mayRunEarly(test) || a & b || !connect(a | b)) return { test, needs };
    // The joins among the guards that are keyed without it can still come first.
    return { test, needs: keyedWith(a | b, needs, graph) };
  });
}

/** Those of the tables `among` that safe equalities join to `tables`. */
function keyedWith(tables: Tables, among: Tables, graph: JoinGraph): Tables {
  const wider = graph.tests
    .filter(
      ({ test, needs }) =>
        equatesColumns(test) && mayRunEarly(test) && needs & tables && (needs & among) === needs,
    )
    .reduce((all, { needs }) => all | needs, tables);
  return wider === tables ? tables : keyedWith(wider, among, graph);
}
