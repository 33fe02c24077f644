import { aggregator, col, Encoders, rand, sum, udaf, udf, LongType } from "foldframe";
import { refusalOf, rowsOf, session, sortedRowsOf } from "./answers";

test.each(["farm", "1", "place", "ALL"])("GROUP BY %s finds the key", (key) => {
  const sql = `SELECT farm AS place, sum(tons) FROM crops GROUP BY ${key} ORDER BY 1`;
  expect(rowsOf(sql)).toEqual([
    [null, 7],
    ["north", 40],
    ["south", 5],
  ]);
});

test("an item may be computed from a key that is written the other way round", () => {
  const sql = "SELECT (1 + tons) * 2 FROM crops WHERE tons < 8 GROUP BY tons + 1";
  expect(sortedRowsOf(sql)).toEqual([[12], [16]]);
});

test("HAVING reads a name as a key where it can, and else as an alias", () => {
  const sums = (having: string) =>
    rowsOf(
      `SELECT sum(a) AS b, max(a) AS a FROM VALUES (1, 10), (20, 2) t(a, b) GROUP BY b HAVING ${having}`,
    );
  expect(sums("b > 5")).toEqual([[1, 1]]);
  expect(sums("a > 5")).toEqual([[20, 20]]);
  expect(sums("min(a) < 5")).toEqual([[1, 1]]);
});

test("a sort or a filter after an aggregation may use aggregates and keys that it does not show", () => {
  expect(
    rowsOf("SELECT count(*) AS n FROM crops GROUP BY crop ORDER BY max(tons) + n DESC"),
  ).toEqual([[2], [3]]);
  expect(rowsOf("SELECT count(*) FROM crops GROUP BY upper(crop) ORDER BY upper(crop)")).toEqual([
    [3],
    [2],
  ]);
  const counts = session.table("crops").groupBy("crop").count();
  expect(rowsOf(counts.filter(sum("tons").gt(20)))).toEqual([["rye", 2]]);
});

test("maps with the same entries in another order are one key", () => {
  const maps = "VALUES array(map(1, 2, 3, 4)), array(map(3, 4, 1, 2)), array(map(1, 2)) t(m)";
  expect(sortedRowsOf(`SELECT count(*) FROM ${maps} GROUP BY m`)).toEqual([[1], [2]]);
  expect(rowsOf(`SELECT count(DISTINCT m) FROM ${maps}`)).toEqual([[2]]);
});

test("a random key is drawn once, for the group and for the column that shows it", () => {
  const coin = rand().multiply(2).cast("int").alias("coin");
  expect(rowsOf(session.range(200).groupBy(coin).count().orderBy("coin").select("coin"))).toEqual([
    [0],
    [1],
  ]);
});

test("timestamps are summed and averaged as seconds", () => {
  expect(
    rowsOf("SELECT sum(t), avg(t) FROM (SELECT timestamp_seconds(id) AS t FROM range(4))"),
  ).toEqual([[6, 1.5]]);
});

test("grouping tells a null key from one that a rollup left out", () => {
  const sql = `SELECT farm, grouping(farm), sum(tons) FROM crops GROUP BY ROLLUP(farm) HAVING farm IS NULL ORDER BY grouping_id()`;
  expect(rowsOf(sql)).toEqual([
    [null, 0, 7],
    [null, 1, 52],
  ]);
});

test("items of GROUP BY multiply, and grouping_id has the first key highest", () => {
  const sql = "SELECT DISTINCT grouping_id() FROM crops GROUP BY tons, CUBE(farm, crop) ORDER BY 1";
  expect(rowsOf(sql)).toEqual([[0], [1], [2], [3]]);
});

test("what is computed from a key that was never null is null in a total", () => {
  const frame = session.sql("SELECT id + 1 AS next FROM range(1) GROUP BY ROLLUP(id) ORDER BY 1");
  expect(frame.schema.fields[0].nullable).toBe(true);
  expect(rowsOf(frame)).toEqual([[null], [1]]);
});

describe("a user's function that is called twice alike", () => {
  let calls = 0;
  const counting = () =>
    udaf(
      aggregator({
        zero: () => 0,
        reduce: (n: number) => (calls++, n + 1),
        merge: (a, b) => a + b,
        finish: (n) => n,
      }),
      Encoders.long,
    );
  beforeEach(() => (calls = 0));

  test("runs once if it is a deterministic aggregate", () => {
    const count = counting();
    expect(rowsOf(session.range(5).agg(count(col("id")), count(col("id")).plus(1)))).toEqual([
      [5, 6],
    ]);
    expect(calls).toBe(5);
  });

  test("runs twice if it is not", () => {
    const count = counting().asNondeterministic();
    rowsOf(session.range(5).agg(count(col("id")), count(col("id"))));
    expect(calls).toBe(10);
  });

  test("runs once a row if it is a deterministic scalar", () => {
    const twice = udf((x: number) => (calls++, x * 2), LongType);
    const frame = session
      .range(3)
      .select(twice(col("id")), twice(twice(col("id"))), twice(twice(col("id"))).plus(1));
    expect(rowsOf(frame)[2]).toEqual([4, 8, 9]);
    expect(calls).toBe(6);
  });
});

test.each([
  ["SELECT crop, sum(tons) FROM crops", "MISSING_GROUP_BY"],
  ["SELECT crop FROM crops GROUP BY farm", "MISSING_AGGREGATION"],
  ["SELECT farm FROM crops GROUP BY farm ORDER BY tons", "MISSING_AGGREGATION"],
  ["SELECT sum(tons) FROM crops GROUP BY 1", "GROUP_BY_POS_AGGREGATE"],
  ["SELECT farm FROM crops GROUP BY 2", "GROUP_BY_POS_OUT_OF_RANGE"],
  ["SELECT 1 FROM crops GROUP BY sum(tons)", "GROUP_BY_AGGREGATE"],
  ["SELECT tons + sum(tons) FROM crops GROUP BY ALL", "UNRESOLVED_ALL_IN_GROUP_BY"],
  ["SELECT max(sum(tons)) FROM crops", "NESTED_AGGREGATE_FUNCTION"],
  ["SELECT sum(rand()) FROM crops", "AGGREGATE_FUNCTION_WITH_NONDETERMINISTIC_EXPRESSION"],
  ["SELECT * FROM crops WHERE sum(tons) > 1", "INVALID_WHERE_CONDITION"],
  ["SELECT grouping(farm) FROM crops GROUP BY farm", "UNSUPPORTED_GROUPING_EXPRESSION"],
  ["SELECT grouping(crop) FROM crops GROUP BY CUBE(farm)", "GROUPING_COLUMN_MISMATCH"],
  [
    "SELECT sum(tons) IGNORE NULLS FROM crops",
    "INVALID_SQL_SYNTAX.FUNCTION_WITH_UNSUPPORTED_SYNTAX",
  ],
  [
    `SELECT 1 FROM crops GROUP BY CUBE(${Array(13).fill("farm").join()})`,
    "GROUPING_SIZE_LIMIT_EXCEEDED",
  ],
])("%s is refused as %s", (sql, code) => {
  expect(refusalOf(sql)).toBe(code);
});
