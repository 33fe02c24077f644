import { broadcast, col, expr, monotonicallyIncreasingId } from "foldframe";
import { errorOf, testSession } from "../../../../test/support/session";

const session = testSession();
const ids = (frame) => frame.collect().map((row) => row.id);

test("a seed picks the rows that Spark picks from one partition", () => {
  expect(ids(session.range(20).sample(0.4, 42))).toEqual([3, 7, 12, 16, 18]);
  expect(session.range(12).randomSplit([1, 2], 5).map(ids)).toEqual([
    [0, 1, 5, 6, 8, 9, 11],
    [2, 3, 4, 7, 10],
  ]);
});

const parallel = testSession({ threads: 3 }, { morselRows: 500, parallelRows: 0 });
test.each([
  ["a filter", (df) => df.filter("id % 3 > 0")],
  ["groups", (df) => df.groupBy(expr("id % 4000").alias("id")).count()],
  ["a join", (df) => df.join(df.limit(4000), "id")],
])("a seed gives the same rows on any number of threads, after %s", (_, step) => {
  const [one, many] = [session, parallel].map((each) => {
    const df = step(each.range(8000));
    return [df.sample(0.25, 7), ...df.randomSplit([3, 1], 7)].map((part) => ids(part).sort());
  });
  expect(many).toEqual(one);
  const [sampled, train, held] = one;
  expect([...train, ...held].sort()).toEqual(ids(step(session.range(8000))).sort());
  expect(sampled.length / (train.length + held.length)).toBeCloseTo(0.25, 1);
});

test("without a seed, the parts still share out the rows, run after run", () => {
  const [a, b] = parallel.range(3000).randomSplit([1, 1]);
  expect([a.union(b).distinct().count(), a.count() + b.count()]).toEqual([3000, 3000]);
  expect(ids(a)).toEqual(ids(a));
});

test("sampleBy has a fraction for each value", () => {
  const df = session.range(3000).withColumn("k", col("id").mod(3));
  for (const fractions of [
    { 0: 1, 1: 0.1 },
    new Map([
      [0, 1],
      [1, 0.1],
    ]),
  ]) {
    const counts = df.stat.sampleBy("k", fractions, 1).groupBy("k").count().orderBy("k").collect();
    expect(counts.map((row) => Math.round(row.count / 100))).toEqual([10, 1]);
  }
});

test("fractions and weights are checked", () => {
  const df = session.range(3);
  expect(ids(df.sample(false, 0.5, 1))).toEqual(ids(df.sample(0.5, 1)));
  expect(errorOf(() => df.sample(true as any, 0.5)).message).toMatch(/replacement/);
  expect(errorOf(() => df.sample(1.5)).message).toMatch(/fraction/);
  expect(errorOf(() => df.randomSplit([0, 0])).message).toMatch(/weights/);
  expect(errorOf(() => df.randomSplit([2, -1])).message).toMatch(/weights/);
});

test("monotonicallyIncreasingId counts the rows that reach it", () => {
  const numbered = parallel
    .range(4000)
    .filter("id % 2 = 1")
    .withColumn("n", monotonicallyIncreasingId());
  expect(numbered.filter("id > 3996").collect()).toEqual([
    { id: 3997, n: 1998 },
    { id: 3999, n: 1999 },
  ]);
});

test("statistics are Spark's", () => {
  const { stat } = session.sql("SELECT * FROM VALUES (1, 2D), (2, NULL), (3, 7D), (4, 9D) t(a, b)");
  expect(stat.corr("a", "b")).toBeCloseTo(0.8600131635675317, 14);
  expect(stat.cov("a", "b")).toBeCloseTo(4.666666666666667, 14);
  expect(stat.approxQuantile(["a", "b"], [0.5, 1], 0.01)).toEqual([
    [2, 4],
    [7, 9],
  ]);
  expect(session.range(10).stat.approxQuantile("id", [0, 0.25, 0.5, 0.55, 1], 0)).toEqual([
    0, 2, 4, 5, 9,
  ]);
  const pairs = session.sql("SELECT * FROM VALUES ('a', 1), ('a', 1), ('a', 2), (NULL, 2) t(u, n)");
  expect(pairs.stat.crosstab("u", "n").orderBy("u_n").collect()).toEqual([
    { u_n: "a", 1: 2, 2: 1 },
    { u_n: "null", 1: 0, 2: 1 },
  ]);
});

test("steps that place rows on a cluster keep them here", () => {
  const df = session.range(4);
  const placed = df.repartition(3, "id").repartition(col("id")).coalesce(1).hint("merge");
  expect(ids(placed.join(broadcast(df), "id"))).toEqual([0, 1, 2, 3]);
  expect(ids(placed.sortWithinPartitions(col("id").desc()))).toEqual([3, 2, 1, 0]);
  expect(
    ids(session.sql("SELECT /*+ REPARTITION(2) */ * FROM range(3) DISTRIBUTE BY id SORT BY -id")),
  ).toEqual([2, 1, 0]);
  expect(errorOf(() => df.repartition(0)).message).toMatch(/partitions/);
  expect(errorOf(() => df.repartition("di" as any)).code).toMatch(/UNRESOLVED_COLUMN/);
});
