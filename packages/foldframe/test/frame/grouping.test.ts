import {
  avg,
  col,
  collectList,
  collectSet,
  count,
  countDistinct,
  first,
  grouping,
  groupingId,
  last,
  max,
  min,
  stddev,
  sum,
  variance,
  type DataFrame,
} from "foldframe";
import { errorOf, testSession } from "../../../../test/support/session";

const session = testSession();
const df = session.createDataFrame([
  { k: "p", y: 2, n: null },
  { k: "p", y: 1, n: 6 },
  { k: "p", y: 1, n: 12 },
  { k: "q", y: null, n: null },
]);
const cells = (frame: DataFrame) => frame.collect().map(Object.values);

test("nulls count alike with and without groups", () => {
  const p = df.filter("k = 'p'");
  const aggregates = [avg("n"), count("n"), count("*")];
  expect(p.agg(...aggregates).first()).toEqual({ "avg(n)": 9, "count(n)": 2, "count(1)": 3 });
  expect(cells(p.groupBy("k").agg(...aggregates))).toEqual([["p", 9, 2, 3]]);
});

test("a group of nulls sums to null, and counts are plain numbers", () => {
  expect(cells(df.groupBy("k").sum("n").orderBy("k"))).toEqual([
    ["p", 18],
    ["q", null],
  ]);
  expect(JSON.stringify(df.groupBy("k").count().orderBy("k").first())).toBe('{"k":"p","count":3}');
});

test("the built-in aggregates have Spark's names and values", () => {
  const row = df
    .agg(
      countDistinct("k", "y"),
      min("k"),
      max("n"),
      first("n", true),
      last("n"),
      variance("n"),
      stddev("y").gt(0).alias("spread"),
      collectList("y"),
      collectSet("n"),
    )
    .first();
  expect(row).toEqual({
    "count(DISTINCT k, y)": 2,
    "min(k)": "p",
    "max(n)": 12,
    "first(n)": 6,
    "last(n)": null,
    "variance(n)": 18,
    spread: true,
    "collect_list(y)": [2, 1, 1],
    "collect_set(n)": [6, 12],
  });
});

test("the short forms name their columns as Spark does", () => {
  expect(df.groupBy("y").sum().columns).toEqual(["y", "sum(y)", "sum(n)"]);
  expect(df.groupBy("K").mean("N").columns).toEqual(["K", "avg(N)"]);
  expect(df.agg({ "*": "count", n: "mean" }).first()).toEqual({ "count(1)": 4, "avg(n)": 9 });
});

test("a key may be an expression with a name", () => {
  expect(df.groupBy(col("y").isNull().alias("none")).count().orderBy("none").first()).toEqual({
    none: false,
    count: 3,
  });
});

test("rollup, cube and groupingSets add totals", () => {
  const total = df.rollup("k").agg(grouping("k").alias("g"), sum("n")).filter("g = 1");
  expect(cells(total)).toEqual([[null, 1, 18]]);
  expect(df.cube("k", "y").count().count()).toBe(3 + 2 + 3 + 1);
  const sets = df.groupingSets([["y"], []], "k", "y").agg(groupingId().alias("id"));
  expect(cells(sets.select("id").orderBy("id")).flat()).toEqual([2, 2, 2, 3]);
});

test("pivot finds its values in order, or takes them", () => {
  const found = df.groupBy("k").pivot("y").count().orderBy("k");
  expect(found.columns).toEqual(["k", "null", "1", "2"]);
  expect(found.first()).toEqual({ k: "p", null: null, 1: 2, 2: 1 });
  const given = df.groupBy().pivot("k", ["p"]).agg(min("n").alias("low"), max("n").alias("high"));
  expect(given.collect()).toEqual([{ p_low: 6, p_high: 12 }]);
  expect(errorOf(() => session.range(10_001).groupBy().pivot("id")).code).toBe(
    "PIVOT_TOO_MANY_VALUES",
  );
});

test("describe and summary give Spark's cells", () => {
  const mixed = session
    .createDataFrame([
      ["a", 1, true],
      ["b", 2, null],
      ["3", null, false],
    ])
    .toDF("k", "n", "b");
  expect(cells(mixed.describe())).toEqual([
    ["count", "3", "2"],
    ["mean", "3.0", "1.5"],
    ["stddev", null, "0.7071067811865476"],
    ["min", "3", "1"],
    ["max", "b", "2"],
  ]);
  expect(cells(mixed.summary("50%", "75%", "count_distinct"))).toEqual([
    ["50%", "3.0", "1"],
    ["75%", "3.0", "2"],
    ["count_distinct", "3", "2"],
  ]);
  expect(mixed.describe("b").columns).toEqual(["summary"]);
  expect(errorOf(() => mixed.summary("modal")).code).toBe("UNRECOGNIZED_STATISTIC");
});
