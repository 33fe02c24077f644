import {
  col,
  desc,
  explode,
  expr,
  lit,
  not,
  posexplode,
  sum,
  when,
  Window,
  type DataFrame,
} from "foldframe";
import { errorOf, testSession } from "../../../../test/support/session";

const session = testSession();
const df = session.createDataFrame([
  { k: "a", n: 1, at: { city: "Oslo" }, tags: ["x", "y"] },
  { k: "b", n: null, at: { city: "Rome" }, tags: [] },
  { k: "a", n: 3, at: { city: "Bern" }, tags: ["z"] },
]);
const cells = (frame: DataFrame) => frame.collect().map(Object.values);

describe("columns", () => {
  const n = col("n");

  test.each([
    [n.plus(1).multiply(2).minus(n), [3, null, 5]],
    [n.divide(2), [0.5, null, 1.5]],
    [n.mod(2).bitwiseOR(4), [5, null, 5]],
    [n.notEqual(1), [false, null, true]],
    [n.eqNullSafe(null), [false, true, false]],
    [n.between(2, 3).or(n.isNull()), [false, true, true]],
    [not(n.isin(1, 2)), [false, null, true]],
    [n.isInCollection([]), [false, false, false]],
    [col("k").equalTo("k"), [false, false, false]],
    [n.cast("string"), ["1", null, "3"]],
    [col("k").tryCast("int"), [null, null, null]],
    [when(n.gt(2), "big").when(n.gt(0), "small").otherwise("none"), ["small", "none", "big"]],
    [col("at").getField("city").substr(1, 2), ["Os", "Ro", "Be"]],
    [col("at.city").startsWith("R").or(col("at.city").like("%n")), [false, true, true]],
    [expr("n * 2").plus(lit(0.5)), [2.5, null, 6.5]],
    [sum("n").over(Window.partitionBy("k")), [4, null, 4]],
    [
      sum("n").over(Window.orderBy("at.city").rowsBetween(Window.unboundedPreceding, -1)),
      [3, 4, null],
    ],
  ])("expression %# has Spark's values", (column, expected) => {
    const rows = df.select("at.city", column.alias("v")).collect();
    const inOrder = ["Oslo", "Rome", "Bern"].map(
      (city) => rows.find((row) => row.city === city)?.v,
    );
    expect(inOrder).toEqual(expected);
  });

  test("have Spark's default names", () => {
    expect(
      df.select(
        n.cast("int"),
        n.between(1, 2),
        col("k").contains("a"),
        n.notEqual(1),
        n.isin(1, 2),
        "at.city",
      ).columns,
    ).toEqual([
      "n",
      "((n >= 1) AND (n <= 2))",
      "contains(k, a)",
      "(NOT (n = 1))",
      "(n IN (1, 2))",
      "city",
    ]);
  });

  test("a name with a dot or a backtick is found", () => {
    const odd = session.createDataFrame([{ "a.b": 1, "c`d": 2, "": 3 }]);
    expect(cells(odd.select("a.b", "`a.b`", "`c``d`", "c`d", "").toDF(..."vwxyz"))).toEqual([
      [1, 1, 2, 2, 3],
    ]);
  });

  test("a mistake is reported by the step that makes it", () => {
    const loose: DataFrame = df;
    expect(errorOf(() => loose.select("tag")).message).toContain('Did you mean "tags"');
    expect(errorOf(() => loose.groupBy("nope")).code).toMatch(/^UNRESOLVED_COLUMN/);
    expect(errorOf(() => loose.select(n.otherwise(1))).message).toContain("must follow when()");
    expect(errorOf(() => loose.withColumn("x", 1 as never)).message).toContain("lit()");
    expect(errorOf(() => loose.toDF("a")).message).toContain("1 names for 4 columns");
    expect(errorOf(() => loose.join(df, "k", "sideways")).code).toBe("UNSUPPORTED_JOIN_TYPE");
  });
});

describe("steps", () => {
  const pairs = df.select("k", "n");

  test("withColumn replaces in place and in any case, or adds at the end", () => {
    const changed = pairs
      .withColumn("K", col("n").plus(1))
      .withColumns({ n: lit(0), old: col("n") });
    expect(changed.first()).toEqual({ K: 2, n: 0, old: 1 });
  });

  test("drop and withColumnRenamed pass over a column that is not there", () => {
    const loose: DataFrame = df;
    expect(
      loose
        .drop("AT", col("tags"), "no", col("nor"))
        .withColumnRenamed("N", "m")
        .withColumnRenamed("no", "x").columns,
    ).toEqual(["k", "m"]);
  });

  test("filter takes a column, SQL text or a function", () => {
    const kept = [
      pairs.filter(col("n").gt(1)),
      pairs.where("n > 1"),
      pairs.filter((row) => row.n === 3),
    ];
    for (const frame of kept) expect(cells(frame)).toEqual([["a", 3]]);
  });

  test("orderBy places nulls, and may use a dropped column", () => {
    expect(cells(df.select("n").orderBy(col("n").ascNullsLast()))).toEqual([[1], [3], [null]]);
    expect(cells(df.select("n").sort(desc("k"), "at.city").offset(1).limit(1))).toEqual([[3]]);
  });

  test("duplicates are dropped by all columns or by some", () => {
    expect(df.select("k").distinct().count()).toBe(2);
    expect(cells(pairs.dropDuplicates("k").orderBy("k"))).toEqual([
      ["a", 1],
      ["b", null],
    ]);
  });

  test("set operations go by position, and unionByName by name", () => {
    const ids = (...values: number[]) => session.createDataFrame(values);
    const [a, b] = [ids(1, 1, 1, 2, 2, 3), ids(1, 1, 2)];
    const results = [a.intersect(b), a.intersectAll(b), a.except(b), a.exceptAll(b), b.union(b)];
    expect(results.map((frame) => cells(frame.orderBy("value")).join(""))).toEqual([
      "12",
      "112",
      "3",
      "123",
      "111122",
    ]);
    expect(cells(pairs.limit(1).unionByName(df.select("n").limit(1), true))).toEqual([
      ["a", 1],
      [null, 1],
    ]);
  });

  test("explode makes a row of each element", () => {
    expect(cells(df.select("n", explode("tags")))).toEqual([
      [1, "x"],
      [1, "y"],
      [3, "z"],
    ]);
    expect(df.withColumn("tags", explode("tags")).first().tags).toBe("x");
    expect(df.select(posexplode("tags").as(["i", "tag"])).take(2)[1]).toEqual({ i: 1, tag: "y" });
  });

  test("unpivot turns columns into rows", () => {
    const wide = session.createDataFrame([{ id: 1, x: 2, y: null }], "id INT, x INT, y INT");
    expect(cells(wide.unpivot(["id"], "name", "v"))).toEqual([
      [1, "x", 2],
      [1, "y", null],
    ]);
    expect(wide.melt([], ["x"], "name", "v").collect()).toEqual([{ name: "x", v: 2 }]);
  });
});

describe("joins", () => {
  const left = df.select("k", "n");
  const right = session.createDataFrame([
    { k: "b", m: 5 },
    { k: "c", m: 6 },
  ]);

  test.each([
    ["inner", 1],
    ["LEFT_OUTER", 3],
    ["right", 2],
    ["outer", 4],
    ["leftsemi", 1],
    ["anti", 2],
  ])("a %s join has %i rows", (how, rows) =>
    expect(left.join(right, ["k"], how).count()).toBe(rows),
  );

  test("a frame's own columns and qualifiers tell the sides apart", () => {
    const joined = left.join(right, left.col("k").equalTo(right.col("k")));
    expect(joined.drop(right.col("k")).collect()).toEqual([{ k: "b", n: null, m: 5 }]);
    expect(joined.select(right.col("*")).collect()).toEqual([{ k: "b", m: 5 }]);
    const self = left.as("a").join(left.alias("b"), col("a.n").lt(col("b.n")));
    expect(cells(self.withColumn("d", lit(0)).select("a.n", col("b.n").alias("m")))).toEqual([
      [1, 3],
    ]);
    expect(left.crossJoin(right).count()).toBe(6);
  });
});

describe("missing values", () => {
  const gaps = session.createDataFrame(
    [
      ["a", 1, 1.5],
      [null, null, NaN],
      ["c", null, 0],
    ],
    "s STRING, n INT, x DOUBLE",
  );

  test("na.drop counts NaN as missing", () => {
    const kept = [gaps.na.drop(), gaps.na.drop("all"), gaps.na.drop(2), gaps.na.drop(["x"])];
    expect(kept.map((frame) => frame.count())).toEqual([1, 2, 2, 2]);
  });

  test("na.fill fills the columns of the value's kind, and keeps their types", () => {
    expect(cells(gaps.na.fill(2.7))[1]).toEqual([null, 2, 2.7]);
    expect(cells(gaps.na.fill("?").na.fill(0, ["x"]))[1]).toEqual(["?", null, 0]);
    expect(cells(gaps.na.fill({ s: "", n: 9 }))[1]).toEqual(["", 9, NaN]);
    expect(gaps.na.fill(2.7).dtypes).toEqual(gaps.dtypes);
  });

  test("na.replace swaps values", () => {
    expect(cells(gaps.na.replace("*", new Map([[1, 7]])).na.replace("s", { a: null }))[0]).toEqual([
      null,
      7,
      1.5,
    ]);
  });
});
