import { FoldframeError } from "@foldframe/core/base";
import { expressionsOf, expressionText, type Plan } from "@foldframe/core/plan";
import { optimize } from "@foldframe/core/planner";
import fc from "fast-check";
import { optimized, planOf, run, settings } from "./plans";
import { anyJoin, anyQuery } from "./queries";

const RUNS = Number(process.env.RUNS ?? 80);

const t = "VALUES (1, 2, 3), (0, 5, 6) AS t(a, b, c)";
const u = "VALUES (1, 7) AS u(x, y)";

function failsToDivide(plan: Plan): boolean {
  try {
    run(plan);
    return false;
  } catch (error) {
    if (error instanceof FoldframeError && error.code === "DIVIDE_BY_ZERO") return true;
    throw error;
  }
}

test.each([
  ["steps", anyQuery],
  ["joins", anyJoin],
])(
  "an optimised plan of %s gives the same columns and rows, and fails only if the plain one does",
  (_, queries) => {
    let compared = 0;
    fc.assert(
      fc.property(queries, (sql) => {
        const plan = planOf(sql);
        if (failsToDivide(plan)) return;
        const expected = run(plan);
        const better = optimize(plan, settings);
        expect(better.output.map(({ name }) => name)).toEqual(["a", "b", "c"]);
        // A semi join stops once a row has a partner, so which pairs it tries depends on their order.
        if (/(SEMI|ANTI) JOIN.* div /.test(sql) && failsToDivide(better)) return;
        expect(run(better)).toEqual(expected);
        compared++;
      }),
      { numRuns: RUNS },
    );
    expect(compared).toBeGreaterThan(40);
  },
);

test("columns, aggregates and windows that nothing uses are not computed", () => {
  const sql = `SELECT s FROM (SELECT sum(a) AS s, max(b), rank() OVER (ORDER BY min(c)) FROM ${t})`;
  expect(optimized(sql, "table")[0].output.map(({ name }) => name)).toEqual(["col1"]);
  expect(optimized(sql, "aggregate")[0].aggregates).toHaveLength(1);
  expect(optimized(sql, "window")).toEqual([]);
});

test("projections merge unless that would compute something twice", () => {
  expect(optimized(`SELECT d + 1 FROM (SELECT a * b AS d FROM ${t})`, "project")).toHaveLength(1);
  expect(optimized(`SELECT d + d FROM (SELECT a * b AS d FROM ${t})`, "project")).toHaveLength(2);
});

test("constants are folded, but one that fails waits for a row", () => {
  const [node] = optimized(`SELECT if(a < 2 + 3, 4, 1 div 0) FROM ${t}`, "project");
  expect(expressionsOf(node).map(expressionText)).toEqual([
    "CASE WHEN (col1 < 5) THEN 4 ELSE (1 div 0) END",
  ]);
});

test("WHERE over a list of tables gives keys for every join, and filters at the scans", () => {
  const sql = `SELECT * FROM ${t}, range(9), ${u} WHERE a = x AND id = y AND b > 1`;
  expect(optimized(sql, "join").map(({ keys, condition }) => [keys.length, condition])).toEqual([
    [1, undefined],
    [1, undefined],
  ]);
  expect(optimized(sql, "filter").map(({ input }) => input.kind)).toEqual(["table"]);
});

test("a test that can fail stays behind the join that guards it", () => {
  const sql = `SELECT b FROM ${t} JOIN ${u} ON a = x WHERE b / a > 0`;
  expect(run(optimize(planOf(sql), settings))).toEqual(["[2]"]);
});

test("a filter does not pass a random value", () => {
  const [node] = optimized(`SELECT * FROM (SELECT a, rand(1) FROM ${t}) WHERE a = 0`, "filter");
  expect(node.input.kind).toBe("project");
});

test("a sort learns how many rows a limit wants", () => {
  expect(optimized(`SELECT a + 1 FROM ${t} ORDER BY b LIMIT 3 OFFSET 2`, "sort")[0].limit).toBe(5);
});
