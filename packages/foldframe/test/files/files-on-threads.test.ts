import { readFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../../../../test/support/scratch-folder";
import { testSession } from "../../../../test/support/session";

const folder = scratchFolder({});
const TUNING = { batchRows: 64, parallelRows: 10, partitionGroups: 50, morselRows: 500 };
const [alone, shared] = [1, 2].map((threads) => testSession({ threads }, TUNING));
const ROWS = "SELECT id, concat('k', id % 2500) k, nullif(id % 3, 0) / 4 x FROM range(5000)";

test.each(["csv", "json", "csv.gz", "parquet"])(
  "threads write the same %s file as one does",
  (extension) => {
    const [one, other] = [alone, shared].map((session, i) => {
      const path = join(folder, `${i}.${extension}`);
      session.sql(ROWS).write.save(path, extension === "parquet" ? { rowGroupRows: 300 } : {});
      return readFileSync(path);
    });
    expect(other.equals(one)).toBe(true);
    const read = shared.sql(`SELECT id, k, x FROM '${join(folder, `1.${extension}`)}'`);
    expect(read.collect()).toEqual(alone.sql(ROWS).collect());
  },
);

test("the rows of a file with many keys are passed on by key only while all would take little memory", () => {
  const path = join(folder, "keys.parquet");
  alone
    .sql(`SELECT id, concat('k', id % 2500) k FROM range(50000)`)
    .write.parquet(path, { rowGroupRows: 1000 });
  const sql = `SELECT k, sum(id) s FROM '${path}' GROUP BY k`;
  const passes = [shared, testSession({ threads: 2, memoryLimit: "3MB" }, TUNING)].map(
    (session) => {
      expect(session.sql(sql).orderBy("s").first()).toEqual({ k: "k0", s: 475_000 });
      return /passed rows on/.test(session.sql(`EXPLAIN ANALYZE ${sql}`).first().plan as string);
    },
  );
  expect(passes).toEqual([true, false]);
});

test("the first rows of a sort are the same from a file, whose other columns are decoded late", () => {
  const path = join(folder, "wide.parquet");
  const x = "CASE id % 1999 WHEN 5 THEN NULL WHEN 6 THEN double('NaN') ELSE id * 7 % 1000 END";
  const rows = alone.sql(
    `SELECT id, ${x} x, id % 3 a, string(id) b, -id c, id * 3000000000000001 % 9223372036854775 d FROM range(3000)`,
  );
  rows.write.parquet(path, { rowGroupRows: 100 });
  rows.createOrReplaceTempView("t");
  shared.read.parquet(path).createOrReplaceTempView("t");
  for (const order of ["x", "x DESC", "x NULLS LAST", "x DESC NULLS FIRST", "d DESC", "x + a"]) {
    for (const where of ["true", "a = 1", "id = 9"]) {
      const sql = `SELECT * FROM t WHERE ${where} ORDER BY ${order}, c LIMIT 4`;
      expect(shared.sql(sql).collect()).toEqual(alone.sql(sql).collect());
    }
  }
});
