import { numbers, optimized } from "./plans";

test.each([
  ["LEFT", "y > 1", "inner"],
  ["LEFT", "y IN (1, 2) OR upper(y) LIKE '1%'", "inner"],
  ["LEFT", "y IS NOT NULL", "inner"],
  ["RIGHT", "x + 1 < y", "inner"],
  ["FULL", "x > 1", "left"],
  ["FULL", "y > 1", "right"],
  ["FULL", "x > y", "inner"],
  ["LEFT", "y IS NULL", "left"],
  ["LEFT", "y <=> NULL", "left"],
  ["LEFT", "y > 1 OR x > 1", "left"],
  ["LEFT", "coalesce(y, 2) > 1", "left"],
  ["LEFT", "concat_ws('', y) = ''", "left"],
  ["LEFT", "x IN (1, y)", "left"],
])("a %s join under the filter %s is %s", (type, test, expected) => {
  const sql = `SELECT * FROM ${numbers("x")} ${type} JOIN ${numbers("y")} ON x = y WHERE ${test}`;
  expect(optimized(sql, "join").map((join) => join.type)).toEqual([expected]);
});

test.each([
  ["=", "inner"],
  ["<=>", "left"],
])("a later join by %s on its right side makes a left join %s", (sign, expected) => {
  const sql = `FROM ${numbers("x")} LEFT JOIN ${numbers("y")} ON x = y JOIN ${numbers("z")} ON y ${sign} z`;
  expect(optimized(sql, "join").map(({ type }) => type)).toEqual(["inner", expected]);
});
