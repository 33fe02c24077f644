import { col, DoubleType, udf } from "foldframe";
import { testSession } from "../../../../test/support/session";

const session = testSession();
let calls = 0;
session.udf.register(
  "seen",
  udf((id: number) => (calls++, id), DoubleType),
);
beforeEach(() => (calls = 0));

const sums = "WITH c AS (SELECT id % 5 AS k, sum(seen(id)) AS s FROM range(100) GROUP BY 1)";

test.each([
  [`${sums} SELECT k FROM c WHERE s = (SELECT max(s) FROM c)`, [4], 100],
  [`${sums} SELECT a.k FROM c a JOIN c b ON a.k = b.k + 4 AND a.s > b.s`, [4], 100],
  [`${sums} SELECT s FROM c WHERE k = 0 UNION ALL SELECT s + 1 FROM c WHERE k = 1`, [950, 971], 40],
  [`${sums} SELECT k FROM c WHERE k > 2 UNION ALL SELECT count(*) FROM c`, [3, 4, 5], 0],
])("%s computes what its readers want, once", (sql, values, count) => {
  expect([session.sql(sql).collect().flatMap(Object.values), calls]).toEqual([values, count]);
});

test("a frame that is joined to itself is computed once, and explain shows it once", () => {
  const frame = session.range(10).selectExpr("seen(id) AS x");
  const pairs = frame.as("a").join(frame.as("b"), col("a.x").equalTo(col("b.x").plus(1)));
  expect([pairs.count(), calls]).toEqual([9, 10]);
  jest.spyOn(console, "log").mockImplementation(() => {});
  expect(pairs.explain().match(/Shared result \d+, as above|Range from/g)).toHaveLength(2);
});

test("rows that are too many to keep are computed for each reader", () => {
  const sql =
    "WITH c AS (SELECT seen(id) AS x FROM range(1000000000)) (FROM c LIMIT 1) UNION ALL (FROM c LIMIT 2)";
  expect(session.sql(sql).collect()).toEqual([{ x: 0 }, { x: 0 }, { x: 1 }]);
});

test("each reader of a sorted frame keeps its own limit", () => {
  const sql =
    "WITH c AS (FROM range(50) ORDER BY id DESC) (FROM c LIMIT 1) UNION ALL (FROM c LIMIT 2)";
  expect((session.sql(`EXPLAIN ${sql}`).first().plan as string).match(/top \d/g)).toEqual([
    "top 1",
    "top 2",
  ]);
});
