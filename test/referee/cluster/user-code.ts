import assert from "node:assert/strict";
import { it } from "node:test";
import type { Session } from "foldframe";
import { assertSame, ff } from "./support";

const { aggregator, col, Encoders, udaf, udf } = ff;

const FUNCTIONS = {
  mean: udaf(
    aggregator({
      zero: () => ({ sum: 0, count: 0 }),
      reduce: (b, x: number) => ({ sum: b.sum + x, count: b.count + 1 }),
      merge: (a, b) => ({ sum: a.sum + b.sum, count: a.count + b.count }),
      finish: (b) => b.sum / b.count,
    }),
  ).skipNulls(),
  // Its state has no schema, and its result shows the order of rows and of merges.
  trail: udaf(
    aggregator({
      zero: () => new Map<number, boolean>(),
      reduce: (seen, x: number) => seen.set(x, true),
      merge: (a, b) => new Map([...a, ...b]),
      finish: (seen) => [...seen.keys()].join(),
      outputEncoder: Encoders.string,
    }),
  ),
  inverse: udf((x: number) => {
    if (x === 0) throw new RangeError("no inverse");
    return 1 / x;
  }, Encoders.double),
};

const QUERIES = {
  "mixes with built-ins":
    "SELECT k, mean(x), sum(x), max(s), trail(id) FROM t GROUP BY k ORDER BY k",
  "takes DISTINCT and FILTER":
    "SELECT mean(DISTINCT x), mean(x) FILTER (WHERE k = 1), count(DISTINCT s) FROM t",
  "gives one row for no rows": "SELECT mean(x), trail(id), count(*) FROM t WHERE id < 0",
  "gives no group for no rows": "SELECT k, mean(x) FROM t WHERE id < 0 GROUP BY k",
  "rolls up": "SELECT k, s, grouping_id() g, mean(x) FROM t GROUP BY ROLLUP(k, s) ORDER BY g, k, s",
  pivots: "SELECT * FROM (SELECT k, s, x FROM t) PIVOT (mean(x) FOR k IN (0, 2)) ORDER BY s",
  "runs over windows": `SELECT id, mean(x) OVER (PARTITION BY k ORDER BY id ROWS 2 PRECEDING) a,
    trail(id) OVER (ORDER BY id DESC RANGE BETWEEN 1 PRECEDING AND 1 FOLLOWING) b FROM t ORDER BY id`,
  "saves and merges states":
    "SELECT mean_merge(state) FROM (SELECT mean_state(x) state FROM t GROUP BY k)",
  "groups by nested keys": `SELECT count(*) n, mean(id) m FROM t
    GROUP BY map(k, s), struct(k), IF(id % 2 = 0, 0d, -0d) ORDER BY m`,
  "keeps the guards of a UDF": `SELECT id, CASE WHEN k <> 0 THEN inverse(k) END a FROM t
    WHERE id > 0 AND inverse(id) > 0.05`,
  "joins on a UDF": `SELECT a.id x, b.id y FROM t a JOIN t b ON inverse(a.id + 1) = inverse(b.id + 2)
    AND inverse(a.id + b.id + 1) > 0.1 ORDER BY x`,
  "runs in correlated subqueries": `SELECT id, (SELECT trail(b.id) FROM t b WHERE b.id < a.id AND b.id < 1) e,
    (SELECT mean(x) FROM t b WHERE b.k = a.k) m FROM t a WHERE id > 0
    AND inverse(id) > (SELECT min(inverse(id + 1)) FROM t) AND EXISTS (SELECT 1 FROM t b WHERE b.k = a.k AND inverse(b.id + 1) < a.x)
    ORDER BY id`,
  "keeps the order of rows under a subquery":
    "SELECT collect_list(id) FROM t WHERE x IN (SELECT k FROM t) AND id > (SELECT avg(x) FROM t)",
  "draws other values in each partition":
    "SELECT count(DISTINCT r), count(DISTINCT u) FROM (SELECT inverse(rand() + 1) r, uuid() u FROM range(1000))",
  "keeps the order of rows": `SELECT k, collect_list(id), first(s) FROM
    (SELECT * FROM t ORDER BY s DESC LIMIT 30 OFFSET 3) GROUP BY k ORDER BY k`,
  "holds whole partitions of a large window": `SELECT sum(m), count(*) FROM
    (SELECT mean(id) OVER (PARTITION BY id DIV 7000) m FROM range(100000))`,
};

export function userCodeTests(sessions: () => readonly Session[]): void {
  const prepared = (): readonly Session[] => {
    for (const session of sessions()) {
      for (const [name, fn] of Object.entries(FUNCTIONS)) session.udf.register(name, fn as never);
      session.sql(`CREATE OR REPLACE TEMPORARY VIEW t AS SELECT id, id % 3 k, nullif(id % 7, 2) x,
        elt(id % 4 + 1, 'a', 'é', NULL, '') s FROM range(40)`);
    }
    return sessions();
  };
  for (const [name, sql] of Object.entries(QUERIES)) it(name, () => assertSame(prepared(), sql));

  it("carries every type up, through Node and back", () => {
    const schema = `b BOOLEAN, y TINYINT, l BIGINT, f FLOAT, d DOUBLE, m DECIMAL(30,2), s STRING,
      bin BINARY, dt DATE, ts TIMESTAMP, ntz TIMESTAMP_NTZ, a ARRAY<INT>, mp MAP<STRING,INT>,
      st STRUCT<\`a.b\`: INT, __proto__: ARRAY<STRING>>, v VOID`;
    const day = new Date("1500-03-01T00:00:00Z");
    const row = [
      ...[true, -1, 2n ** 63n - 1n, 0.5, -0, "12345678901234567890.25", "'`${x}\n😀"],
      ...[Uint8Array.of(0, 255), day, day, day, [1, null], new Map([["k", null]])],
      ...[{ "a.b": 1, ["__proto__"]: ["x"] }, null],
    ];
    const frame = (session: Session) => session.createDataFrame([row, row.map(() => null)], schema);
    const each = (session: Session, make: (name: string) => string) =>
      frame(session).selectExpr(
        ...frame(session).columns.map((name) => `${make(name)} AS ${name}`),
      );
    assertSame(sessions(), frame);
    assertSame(sessions(), (session) => each(session, (name) => `first(${name})`));
    assertSame(sessions(), (session) => {
      frame(session).limit(1).createOrReplaceTempView("one");
      return each(session, (name) => `(SELECT ${name} FROM one)`).limit(1);
    });
  });

  it("brings back an exception of user code, and Spark's own errors", () => {
    const [, spark] = prepared();
    assert.throws(
      () =>
        spark
          .range(3)
          .select(FUNCTIONS.inverse(col("id")))
          .collect(),
      (error: { code: string; cause: Error }) =>
        error instanceof ff.FoldframeError &&
        error.code === "FAILED_EXECUTE_UDF" &&
        `${error.cause.name}: ${error.cause.message}` === "RangeError: no inverse",
    );
    assert.throws(() => spark.sql("SELECT k, trail(x) FROM t WHERE k = 2 GROUP BY k").collect(), {
      code: "NULL_INPUT",
      message: /group \{k: 2\}/,
    });
    assert.throws(() => spark.sql("SELECT 1 / k FROM t").collect(), { code: "DIVIDE_BY_ZERO" });
  });
}
