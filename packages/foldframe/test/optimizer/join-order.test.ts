import { expressionText, type Join, type Plan } from "@foldframe/core/plan";
import { optimize } from "@foldframe/core/planner";
import { nodesOf, numbers, optimized, planOf, run, settings } from "./plans";

const sizesIn = (plan: Plan): number[] =>
  nodesOf(plan).flatMap((node) => (node.kind === "range" ? [node.count] : []));
const areKeyed = (joins: Join[]): boolean => joins.every(({ keys }) => keys.length > 0);

test("the table that drops the most rows is joined first", () => {
  const facts = "(SELECT id % 1000 AS a, id % 2000 AS b FROM range(1000000))";
  const sql = `SELECT * FROM ${facts} LEFT JOIN ${numbers("x", 1000)} ON a = x JOIN ${numbers("y", 2000)} ON b = y AND y % 500 = 0`;
  expect(sizesIn(optimized(sql, "join").at(-1)!)).toEqual([1_000_000, 2000]);
});

test.each([20, 45])(
  "%s tables of a snowflake, written in the worst order, are never crossed",
  (count) => {
    const tables = Array.from({ length: count }, (_, i) => numbers(`c${i}`, 10 + 7 ** (i % 7)));
    const links = tables.slice(1).map((_, i) => `c${i + 1} = c${i >> 2} % ${i + 2}`);
    const joins = optimized(
      `SELECT count(*) FROM ${tables.reverse().join()} WHERE ${links.join(" AND ")}`,
      "join",
    );
    expect([joins.length, areKeyed(joins)]).toEqual([count - 1, true]);
  },
);

test.each(["x + 1 = y", "int(string(x)) = y", "x = y AND x > 1 OR x = y AND y < 9"])(
  "the link %s is a key at any depth",
  (link) => {
    const from = ["x", "z", "y", "w"].map((name) => numbers(name)).join();
    expect(
      areKeyed(optimized(`SELECT * FROM ${from} WHERE z = w AND w = y % 7 AND (${link})`, "join")),
    ).toBe(true);
  },
);

test("tables with one key need one test each, in any order", () => {
  const sql = `SELECT * FROM ${numbers("x", 5)}, ${numbers("y", 9999)}, ${numbers("z", 5)} WHERE x = y AND y = z AND z = x`;
  expect(optimized(sql, "join").map(({ keys, condition }) => [keys.length, condition])).toEqual([
    [1, undefined],
    [1, undefined],
  ]);
});

test("a key that can fail keeps the guard on its side", () => {
  const sql =
    "SELECT s, id FROM VALUES ('1'), ('x') t(s) LEFT JOIN range(3) ON s != 'x' AND int(s) = id";
  expect(expressionText(optimized(sql, "join")[0].keys[0].left)).toMatch(/^CASE WHEN/);
  expect(run(optimize(planOf(sql), settings))).toEqual(['["1",1]', '["x",null]']);
});
