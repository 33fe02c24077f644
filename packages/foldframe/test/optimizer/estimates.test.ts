import { join } from "node:path";
import { scratchFolder } from "../../../../test/support/scratch-folder";
import { testSession } from "../../../../test/support/session";

const session = testSession();
const folder = scratchFolder();

beforeAll(() => {
  const sales = session.sql(
    "SELECT id, id % 200 AS shop, date_add(DATE '2020-01-01', int(id % 1000)) AS day FROM range(20000)",
  );
  sales.write.parquet(join(folder, "sales.parquet"));
  sales.cache().count();
  sales.createOrReplaceTempView("cached");
  session.read.parquet(join(folder, "sales.parquet")).createOrReplaceTempView("stored");
});

describe.each(["cached", "stored"])("an estimate of a %s table is within a fifth", (table) => {
  test.each([
    "SELECT * FROM t WHERE shop = 7",
    "SELECT * FROM t WHERE shop IN (1, 2, 3) OR id < 1000",
    "SELECT * FROM t WHERE day BETWEEN '2020-02-01' AND '2020-02-29'",
    "SELECT DISTINCT shop FROM t",
    "SELECT * FROM t JOIN range(200) s ON shop = s.id WHERE s.id < 20",
    "SELECT * FROM t WHERE shop IN (SELECT id FROM range(50))",
  ])("for %s", (query) => {
    const sql = `WITH t AS (FROM ${table}) ${query}`;
    const [, expected] = /expects (\d+)/.exec(
      session.sql(`EXPLAIN ${sql}`).first().plan as string,
    )!;
    expect(Math.abs(Number(expected) / session.sql(sql).count() - 1)).toBeLessThan(0.2);
  });
});
