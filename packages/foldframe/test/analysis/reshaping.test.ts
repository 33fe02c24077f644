import { refusalOf, rowsOf, session, sortedRowsOf } from "./answers";

describe("pivot", () => {
  const pivot = (aggregates: string) =>
    session.sql(
      `SELECT * FROM crops PIVOT (${aggregates} FOR crop IN ('oats', 'rye' AS r)) WHERE farm = 'south'`,
    );

  test("a missing cell is null when every aggregate gives a number", () => {
    const frame = pivot("count(tons) AS n, max(tons)");
    expect(frame.columns).toEqual(["farm", "oats_n", "oats_max(tons)", "r_n", "r_max(tons)"]);
    expect(rowsOf(frame)).toEqual([["south", 1, 5, null, null]]);
  });

  test("otherwise it is the aggregate of no values", () => {
    expect(rowsOf(pivot("count(tons), collect_list(tons)"))).toEqual([["south", 1, [5], 0, []]]);
  });
});

test("unpivot gives a row for each column, in their common type", () => {
  const from = "FROM VALUES (1, 2, 0.5D), (2, NULL, 1.5D) t(id, a, b)";
  expect(rowsOf(`SELECT * ${from} UNPIVOT (v FOR k IN (a, b AS bee))`)).toEqual([
    [1, "a", 2],
    [1, "bee", 0.5],
    [2, "bee", 1.5],
  ]);
  expect(rowsOf(`SELECT * ${from} UNPIVOT INCLUDE NULLS (v FOR k IN (a, b))`)).toHaveLength(4);
});

test.each([
  [
    "SELECT explode(array(1, 2)), 'x'",
    [
      [1, "x"],
      [2, "x"],
    ],
  ],
  ["SELECT posexplode(map('k', 5)) AS (i, k, v)", [[0, "k", 5]]],
  ["SELECT inline(array(named_struct('a', 1, 'b', 2)))", [[1, 2]]],
  [
    "SELECT * FROM stack(2, 1, 'a', 2)",
    [
      [1, "a"],
      [2, null],
    ],
  ],
  ["SELECT * FROM explode(array(3, 4))", [[3], [4]]],
  ["SELECT id, e.n FROM range(1) LATERAL VIEW OUTER explode(array()) e AS n", [[0, null]]],
  [
    "SELECT explode(collect_list(id)), count(*) FROM range(2)",
    [
      [0, 2],
      [1, 2],
    ],
  ],
  [
    "SELECT explode(array(7, 8)), count(*) OVER ()",
    [
      [7, 2],
      [8, 2],
    ],
  ],
  ["SELECT * FROM range(5, 0, -2)", [[5], [3], [1]]],
])("%s makes its rows", (sql, rows) => {
  expect(rowsOf(sql)).toEqual(rows);
});

describe("windows", () => {
  test("a window sees the groups that HAVING keeps", () => {
    const sql = `SELECT farm, sum(sum(tons)) OVER w FROM crops GROUP BY farm HAVING farm IS NOT NULL WINDOW w AS (ORDER BY max(tons))`;
    expect(sortedRowsOf(sql)).toEqual([
      ["north", 45],
      ["south", 5],
    ]);
  });

  test("a RANGE offset follows the direction of the order", () => {
    const sql = "SELECT id, sum(id) OVER (ORDER BY id DESC RANGE 1 PRECEDING) FROM range(3)";
    expect(sortedRowsOf(sql)).toEqual([
      [0, 1],
      [1, 3],
      [2, 2],
    ]);
  });

  test("a RANGE offset may be an interval", () => {
    const days = "VALUES DATE '2021-01-31', DATE '2021-02-28', DATE '2021-03-31' t(d)";
    const sql = `SELECT count(*) OVER (ORDER BY d RANGE INTERVAL 1 MONTH PRECEDING) FROM ${days} ORDER BY d`;
    expect(rowsOf(sql).flat()).toEqual([1, 2, 2]);
  });

  test("the default frame shows in the name", () => {
    expect(
      session.sql("SELECT max(tons) OVER (PARTITION BY farm ORDER BY crop DESC) FROM crops")
        .columns,
    ).toEqual([
      "max(tons) OVER (PARTITION BY farm ORDER BY crop DESC NULLS LAST RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)",
    ]);
  });
});

test.each([
  ["rank()", "WINDOW_FUNCTION_WITHOUT_OVER_CLAUSE"],
  ["rank() OVER ()", "WINDOW_FUNCTION_WITHOUT_ORDER"],
  ["rank() OVER (ORDER BY tons ROWS 1 PRECEDING)", "WINDOW_FUNCTION_AND_FRAME_MISMATCH"],
  ["upper(crop) OVER ()", "UNSUPPORTED_EXPR_FOR_WINDOW"],
  ["count(DISTINCT tons) OVER ()", "DISTINCT_WINDOW_FUNCTION_UNSUPPORTED"],
  ["sum(tons) OVER w", "MISSING_WINDOW_SPECIFICATION"],
  [
    "sum(tons) OVER (ORDER BY crop RANGE 1 PRECEDING)",
    "DATATYPE_MISMATCH.RANGE_FRAME_INVALID_TYPE",
  ],
  ["explode(array(1)) + 1", "UNSUPPORTED_GENERATOR.NESTED_IN_EXPRESSIONS"],
  ["explode(map(1, 2)) AS k", "UDTF_ALIAS_NUMBER_MISMATCH"],
  ["explode(tons)", "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"],
])("%s is refused as %s", (item, code) => {
  expect(refusalOf(`SELECT ${item} FROM crops`)).toBe(code);
});
