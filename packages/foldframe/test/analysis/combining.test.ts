import { col } from "foldframe";
import { errorOf } from "../../../../test/support/session";
import { refusalOf, rowsOf, session, sortedRowsOf } from "./answers";

describe("joins", () => {
  test("USING puts one key first, and each side's own key stays within reach", () => {
    const from = "FROM crops c FULL JOIN farms f USING (farm)";
    expect(session.sql(`SELECT * ${from}`).columns).toEqual(["farm", "crop", "tons", "owner"]);
    expect(rowsOf(`SELECT farm, c.farm, f.* ${from} WHERE c.crop IS NULL`)).toEqual([
      ["west", null, "west", "Cy"],
    ]);
  });

  test("a hidden key survives a further join", () => {
    const sql = `SELECT a.farm, b.farm, c.farm FROM farms a LEFT JOIN crops b USING (farm) JOIN farms c USING (farm) WHERE a.owner = 'Cy'`;
    expect(rowsOf(sql)).toEqual([["west", null, "west"]]);
  });

  test("a frame joins to its own aggregate by the key that they share", () => {
    const crops = session.table("crops");
    const counts = crops.groupBy("farm").count();
    const joined = crops.join(counts, crops.col("farm").equalTo(counts.col("farm")));
    expect(sortedRowsOf(joined.withColumn("n", counts.col("count")).select("tons", "n"))).toEqual([
      [10, 2],
      [30, 2],
      [5, 2],
      [null, 2],
    ]);
  });

  test("a column that could be of either side of a self-join is refused", () => {
    const ids = session.range(3);
    const code = "AMBIGUOUS_COLUMN_REFERENCE";
    expect(errorOf(() => ids.join(ids, ids.col("id").lt(ids.col("id")))).code).toBe(code);
    expect(errorOf(() => ids.crossJoin(ids).select(ids.col("id"))).code).toBe(code);
    expect(
      ids
        .as("a")
        .join(ids.as("b"), col("a.id").lt(col("b.id")))
        .count(),
    ).toBe(3);
  });

  test("both sides of a self-join read one cache", () => {
    const random = session.sql("SELECT rand() AS r FROM range(20)").cache();
    expect(random.join(random, "r").count()).toBe(20);
  });
});

describe("set operations", () => {
  const [left, right] = ["VALUES 1, 1, 1, 2, NULL, NULL", "VALUES 1L, 1L, NULL, 3L"];

  test.each([
    ["UNION", [1, 2, 3, null]],
    ["INTERSECT", [1, null]],
    ["INTERSECT ALL", [1, 1, null]],
    ["EXCEPT", [2]],
    ["EXCEPT ALL", [1, 2, null]],
  ])("%s takes nulls as equal", (operator, expected) => {
    expect(sortedRowsOf(`${left} ${operator} ${right}`).flat()).toEqual(expected);
  });

  test("unionByName matches the fields of structs too", () => {
    const first = session.sql("SELECT 1 AS a, named_struct('x', 1, 'y', 2) AS s");
    const second = session.sql("SELECT named_struct('y', 4, 'x', 3) AS s, 5 AS b");
    expect(rowsOf(first.unionByName(second, true))).toEqual([
      [1, { x: 1, y: 2 }, null],
      [null, { x: 3, y: 4 }, 5],
    ]);
    expect(errorOf(() => first.unionByName(second)).code).toBe(
      "UNRESOLVED_COLUMN_AMONG_FIELD_NAMES",
    );
  });
});

describe("subqueries", () => {
  test.each([
    ["(SELECT max(tons) FROM crops)", 30],
    ["(SELECT tons FROM crops WHERE false)", null],
    ["EXISTS (SELECT * FROM crops WHERE tons > 99)", false],
    ["5 IN (SELECT tons FROM crops)", true],
    ["6 IN (SELECT tons FROM crops)", null],
    ["6 IN (SELECT tons FROM crops WHERE tons > 0)", false],
    ["NULL IN (SELECT tons FROM crops WHERE false)", false],
    ["('south', 6) IN (SELECT farm, tons FROM crops)", null],
    ["('north', 6) IN (SELECT farm, tons FROM crops)", false],
  ])("%s is %s", (item, expected) => {
    expect(rowsOf(`SELECT ${item}`)).toEqual([[expected]]);
  });
});

test.each([
  ["SELECT * FROM crops JOIN farms USING (crop)", "UNRESOLVED_USING_COLUMN_FOR_JOIN"],
  ["SELECT * FROM crops JOIN farms ON tons", "JOIN_CONDITION_IS_NOT_BOOLEAN_TYPE"],
  ["SELECT * FROM crops JOIN farms ON rand() < 1", "INVALID_NON_DETERMINISTIC_EXPRESSIONS"],
  ["SELECT owner FROM crops LEFT SEMI JOIN farms USING (farm)", "UNRESOLVED_COLUMN"],
  ["SELECT * FROM crops UNION SELECT * FROM farms", "NUM_COLUMNS_MISMATCH"],
  ["SELECT 1 UNION ALL SELECT true", "INCOMPATIBLE_COLUMN_TYPE"],
  ["SELECT map(1, 2) EXCEPT SELECT map(1, 2)", "UNSUPPORTED_FEATURE.SET_OPERATION_ON_MAP_TYPE"],
  ["SELECT 1 IN (SELECT * FROM farms)", "DATATYPE_MISMATCH.IN_SUBQUERY_LENGTH_MISMATCH"],
  [
    "SELECT (SELECT max(tons) FROM crops GROUP BY f.farm) FROM farms f",
    "UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY.CORRELATED_REFERENCE",
  ],
])("%s is refused as %s", (sql, code) => {
  expect(refusalOf(sql)).toBe(code);
});
