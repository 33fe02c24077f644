import { inspect } from "node:util";
import { col, count, expr, LongType, sum, udf, when, Window } from "foldframe";
import { errorOf, testSession } from "../../../../test/support/session";

const session = testSession();
const huge = session.range(1e15);
const HINT = "Call .show() to run the query and see its rows.";

describe("a printed frame", () => {
  test("shows its schema and its rows", () => {
    const frame = session.createDataFrame([{ name: "Ann", age: null }], "name STRING, age INT");
    expect(inspect(frame).split("\n")).toEqual([
      "DataFrame[name: string, age: int]",
      "+----+----+",
      "|name| age|",
      "+----+----+",
      "| Ann|NULL|",
      "+----+----+",
      "1 row, 2 columns",
    ]);
  });

  test("is cut to ten rows and twelve columns", () => {
    const columns = Array.from({ length: 50 }, (_, i) => col("id").alias(`c${i}`));
    const text = inspect(huge.select(...columns));
    expect(text).toContain("c39: bigint, ... 10 more]");
    expect(text).toMatch(/\|c11\|\n[^]*\nfirst 10 rows, 12 of 50 columns$/);
  });

  test.each([
    ["a filter that soon matches", huge.where("id % 1000 = 7"), "|9007|"],
    ["an aggregate of a small frame", session.range(1000).agg(sum("id")), "499500"],
    ["an aggregate of a limit", huge.limit(1000).agg(sum("id")), "499500"],
    ["a join of small frames", session.range(5000).join(session.range(5000), "id"), "first 10"],
    ["a union that starts small", session.range(3).agg(count("id")).union(huge), "|        3|"],
  ])("shows the rows of %s", (_, frame, shown) => {
    expect(inspect(frame)).toContain(shown);
  });

  test.each([
    ["a large aggregate", huge.groupBy("id").count()],
    ["a large sort, even under a limit", huge.orderBy(col("id").desc()).limit(1)],
    ["a large window", huge.select(sum("id").over(Window.orderBy("id")))],
    ["a large product", session.range(5000).crossJoin(session.range(5000))],
    ["a far offset", huge.offset(1e14)],
    ["a large subquery", session.sql("SELECT (SELECT sum(id) FROM range(1000000000000))")],
    ["a large cache that is still empty", session.range(1e15).cache().limit(1)],
  ])("does not start %s", (_, frame) => {
    expect(inspect(frame).split("\n").slice(1)).toEqual([HINT]);
  });

  test("shows a costly frame once it is cached", () => {
    const total = session.range(1_100_000).agg(count("id")).cache();
    expect(inspect(total)).toContain(HINT);
    total.collect();
    expect(inspect(total)).toContain("1100000");
  });

  test("gives up behind a filter that matches nothing", () => {
    let calls = 0;
    const counted = udf((id: number) => (calls++, id), LongType);
    expect(inspect(huge.where(counted(col("id")).lt(0)))).toContain("take too long to find");
    expect(calls).toBeLessThan(2_100_000);
  });

  test("reports an error and does not throw it", () => {
    expect(inspect(session.sql("SELECT 1 / id FROM range(3)"))).toContain("[DIVIDE_BY_ZERO]");
    const stopped = testSession();
    const frame = stopped.range(3);
    stopped.stop();
    expect(inspect(frame)).toContain("[SESSION_STOPPED]");
  });

  test("runs nothing inside another value or an error message", () => {
    expect(inspect({ huge })).toBe("{ huge: DataFrame[id: bigint] }");
    expect(errorOf(() => session.sql(huge as never)).message).toMatch(
      /not DataFrame\[id: bigint]\.$/,
    );
  });
});

test.each([
  [session, "Session[threads: 1, timeZone: UTC]"],
  [col("a.b").plus(1).alias("c"), "Column<(a.b + 1) AS c>"],
  [expr("x + 1").cast("decimal(5, 2)").desc(), "Column<CAST(x + 1 AS decimal(5, 2)) DESC>"],
  [when(col("a").equalTo("x"), 1), "Column<CASE WHEN (a = 'x') THEN 1 END>"],
  [sum("a").over(Window.partitionBy("b")), "Column<sum(a) OVER (PARTITION BY b)>"],
  [huge.rollup("id"), "DataFrame[id: bigint].rollup(id), waiting for .agg()"],
])("other values print on one line: %#", (value, text) => {
  expect(inspect(value)).toBe(text);
});

test("a column that uses its parts many times over prints briefly", () => {
  let column = expr("a");
  for (let i = 0; i < 100; i++) column = column.plus(column);
  expect(inspect(column).length).toBeLessThan(1000);
});
