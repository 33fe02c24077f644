import { aggregator, Encoders, udaf } from "foldframe";
import { errorOf } from "../../../../test/support/session";
import { refusalOf, rowsOf, session } from "../analysis/answers";
import { numbers, optimized } from "./plans";

const perFarm = (item: string): unknown[] => rowsOf(`SELECT ${item} FROM farms f`).flat();

test("a user's aggregate over no rows gives finish(zero()), and only where a row asks for it", () => {
  const listed = aggregator({
    zero: () => "",
    reduce: (all: string, crop: string) => all + crop[0],
    merge: (a, b) => a + b,
    finish: (all) => `<${all}>`,
    outputEncoder: Encoders.string,
  });
  session.udf.register("initials", udaf(listed));
  expect(perFarm("(SELECT initials(crop) FROM crops WHERE farm = f.farm)")).toEqual([
    "<or>",
    "<oo>",
    "<>",
  ]);
  const strict = aggregator({
    zero: () => 0,
    reduce: (n: number, crop: string) => n + Math.sign(crop.length),
    merge: (a, b) => a + b,
    finish(n) {
      if (n === 0) throw new Error("no rows");
      return n;
    },
  });
  session.udf.register("some_rows", udaf(strict));
  const guarded = "if(owner = 'Cy', -1, (SELECT some_rows(crop) FROM crops WHERE farm = f.farm))";
  expect(perFarm(guarded)).toEqual([2, 2, -1]);
});

test("built-in aggregates over no rows give their own results, which HAVING then tests", () => {
  const of = (select: string, rest = ""): unknown[] =>
    perFarm(`(SELECT ${select} FROM crops WHERE farm = f.farm ${rest})`);
  expect(of("count(*)")).toEqual([2, 2, 0]);
  expect(of("collect_list(tons)")).toEqual([[10, 30], [5], []]);
  expect(of("sum(tons) IS NULL")).toEqual([false, false, true]);
  expect(of("count(*)", "GROUP BY farm")).toEqual([2, 2, null]);
  expect(of("count(*)", "HAVING count(*) < 2")).toEqual([null, null, 0]);
});

test("more than one row is an error only for an outer row that reads the value", () => {
  const tons = "(SELECT tons FROM crops WHERE farm = f.farm AND tons > 0)";
  expect(errorOf(() => perFarm(tons)).code).toBe("SCALAR_SUBQUERY_TOO_MANY_ROWS");
  expect(perFarm(`if(owner = 'Ada', 0, ${tons})`)).toEqual([0, 5, null]);
  expect(rowsOf(`SELECT owner FROM farms f WHERE owner > 'Ada' AND ${tons} = 5`)).toEqual([["Bo"]]);
});

test("a value that IN looks for keeps its guard", () => {
  expect(
    rowsOf("SELECT if(id = 0, NULL, 10 div id IN (SELECT tons FROM crops)) FROM range(3)").flat(),
  ).toEqual([null, true, true]);
});

test("an outer map gives its entries, and is refused where it would have to be a key", () => {
  const below = (bound: string): unknown[][] =>
    rowsOf(
      `SELECT (SELECT count(*) FROM range(5) WHERE id < ${bound}) FROM (SELECT map('a', 3) AS m)`,
    );
  expect([below("m['a']"), below("m.a")]).toEqual([[[3]], [[3]]]);
  expect(errorOf(() => below("size(m)")).code).toMatch(/CORRELATED_REFERENCE_DATA_TYPE/);
});

test("an outer 0.0 and -0.0 stay apart", () => {
  const sql = "SELECT (SELECT max(string(d) || id) FROM range(2)) FROM VALUES (0D), (-0D) t(d)";
  expect(rowsOf(sql).flat()).toEqual(["0.01", "-0.01"]);
});

test("an aggregate of the outer query's columns belongs to that query", () => {
  const sql =
    "SELECT farm FROM crops c GROUP BY farm HAVING EXISTS (SELECT 1 FROM range(8) WHERE id = max(c.tons))";
  expect(rowsOf(sql).flat()).toEqual(["south", null]);
});

test("GROUP BY can repeat a subquery of the select", () => {
  const owner = "(SELECT max(owner) FROM farms WHERE farm = c.farm)";
  expect(rowsOf(`SELECT ${owner}, count(*) FROM crops c GROUP BY ${owner}`)).toEqual([
    ["Ada", 2],
    ["Bo", 2],
    [null, 1],
  ]);
});

test("a filter by a subquery keeps the order of its rows, however large the subquery", () => {
  const sql = "SELECT id FROM range(9, -1, -3) WHERE id IN (SELECT id FROM range(50000))";
  expect(rowsOf(sql).flat()).toEqual([9, 6, 3, 0]);
});

test.each([
  ["x IN (SELECT y FROM ys)", ["semi"]],
  ["NOT EXISTS (SELECT 1 FROM ys WHERE y = x AND y + x > 3)", ["anti"]],
  ["x > (SELECT avg(y) FROM ys WHERE y % 3 = x % 3)", ["semi"]],
  ["x = 1 OR EXISTS (SELECT 1 FROM ys WHERE y = x)", ["left"]],
])("%s is one join with a key", (test, types) => {
  const sql = `WITH ys AS (FROM ${numbers("y")}) SELECT x FROM ${numbers("x")} WHERE ${test}`;
  expect(optimized(sql, "join").map(({ type, keys }) => keys.length === 1 && type)).toEqual(types);
});

test("a select can hold hundreds of subqueries", () => {
  const items = Array.from(
    { length: 200 },
    (_, i) => `(SELECT count(*) + ${i} FROM crops WHERE farm = f.farm)`,
  );
  expect(rowsOf(`SELECT ${items.join()} FROM farms f`).map((row) => row[199])).toEqual([
    201, 201, 199,
  ]);
});

test.each([
  ["SELECT (SELECT (SELECT f.owner) FROM range(1)) FROM farms f", "UNRESOLVED_COLUMN"],
  ["SELECT * FROM farms f, LATERAL (SELECT max(f.owner))", "UNSUPPORTED_EXPR_FOR_OPERATOR"],
  ["SELECT * FROM farms f, (SELECT f.owner)", "UNRESOLVED_COLUMN"],
  ["SELECT * FROM farms f FULL JOIN LATERAL (SELECT f.owner) ON true", "INCOMPATIBLE_JOIN_TYPES"],
  [
    "SELECT * FROM farms f LEFT JOIN crops c ON EXISTS (SELECT 1 WHERE f.farm = c.farm)",
    "UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY.UNSUPPORTED_CORRELATED_EXPRESSION_IN_JOIN_CONDITION",
  ],
])("%s is refused as %s", (sql, code) => {
  expect(refusalOf(sql)).toBe(code);
});
