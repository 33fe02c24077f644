import { join } from "node:path";
import { scratchFolder } from "../../../../test/support/scratch-folder";
import { testSession } from "../../../../test/support/session";

const session = testSession({ threads: 2 }, { parallelRows: 20_000 });
const folder = scratchFolder();

beforeAll(() => {
  const facts = session.sql(`SELECT id, nullif(id % 1000, 7) AS k, id * 1000003007 AS sparse,
    'n' || id % 1000 AS s, id + 9007199254740000 AS wide FROM range(50000)`);
  facts.write.option("rowGroupRows", 10_000).parquet(join(folder, "facts.parquet"));
  facts.cache().createOrReplaceTempView("facts");
  session.read.parquet(join(folder, "facts.parquet")).createOrReplaceTempView("stored");
  session.sql("CREATE TABLE few AS SELECT * FROM facts WHERE id IN (3, 7, 900)");
});

/** The query's one value, and the rows that the scan of the facts and the filter on it gave. */
function measured(sql: string): unknown[] {
  const plan = session.sql(`EXPLAIN ANALYZE ${sql}`).first().plan as string;
  const [, kept, read] = /among keys.*\((\d+) rows?,.*\n.*Scan.*\((\d+) rows?,/.exec(plan)!;
  return [Object.values(session.sql(sql).first())[0], Number(kept), Number(read)];
}

test.each([
  ["SELECT count(*) FROM facts JOIN few USING (id)", [3, 3, 8192]],
  ["SELECT count(*) FROM stored JOIN few USING (id)", [3, 3, 10_000]],
  ["SELECT count(*) FROM facts JOIN few USING (k)", [100, 100, 50_000]],
  ["SELECT count(*) FROM facts JOIN few USING (s)", [150, 150, 50_000]],
  ["SELECT count(*) FROM few LEFT JOIN facts USING (k)", [101, 100, 50_000]],
  [
    "SELECT count(*) FROM few f WHERE NOT EXISTS (SELECT 1 FROM facts WHERE k = f.k)",
    [1, 100, 50_000],
  ],
  ["SELECT sum((SELECT count(*) FROM facts WHERE k = f.k)) FROM few f", [100, 100, 50_000]],
])("%s reads and keeps only what the keys allow", (sql, expected) => {
  expect(measured(sql)).toEqual(expected);
});

test("keys that are far apart are hashed", () => {
  const [count, kept] = measured("SELECT count(*) FROM facts JOIN few USING (sparse)");
  expect([count, (kept as number) < 100]).toEqual([3, true]);
});

test("no row is lost to a null that matches, or to keys past 2^53", () => {
  expect(session.sql("FROM facts a JOIN few b ON a.k <=> b.k").count()).toBe(150);
  expect(session.sql("FROM facts JOIN few USING (wide)").count()).toBe(3);
});

test("the value of a subquery lets a scan skip blocks", () => {
  const sql = "SELECT count(*) AS n FROM facts WHERE id < (SELECT max(id) FROM few)";
  expect(session.sql(`EXPLAIN ANALYZE ${sql}`).first().plan).toMatch(/50000 rows +\(8192 rows/);
  expect(session.sql(sql).first().n).toBe(900);
});
