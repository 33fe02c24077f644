// Writes dist/library.bytecode. V8 compiles a function at its first call, so this first does what
// most scripts do.
const { mkdtempSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");

const entry = require.resolve("../dist/index.cjs");
const bytecode = join(entry, "../library.bytecode");
rmSync(bytecode, { force: true });
const { aggregator, col, createSession, udaf } = require(entry);

const session = createSession({ threads: 1 });
const mean = aggregator({
  zero: () => ({ sum: 0, n: 0 }),
  reduce: (b, x) => ({ sum: b.sum + x, n: b.n + 1 }),
  merge: (a, b) => ({ sum: a.sum + b.sum, n: a.n + b.n }),
  finish: (b) => b.sum / b.n,
});
const rows = session.sql(`SELECT id, concat('k', id % 9) k, id / 8 x, timestamp_seconds(id) t,
  nullif(id % 3, 0) n FROM range(30000)`);
const folder = mkdtempSync(join(tmpdir(), "foldframe-"));
try {
  for (const format of ["csv", "json", "parquet"]) {
    rows.write.format(format).save(join(folder, format));
    const file = session.read.format(format).load(join(folder, format));
    file
      .where("id > 9 AND k <> 'k1'")
      .groupBy("k")
      .agg(udaf(mean)(col("x")))
      .collect();
    file.createOrReplaceTempView("file");
  }
  session
    .sql("SELECT k, count(*), sum(n), avg(x), max(t) FROM file GROUP BY k ORDER BY 1")
    .showString();
} finally {
  rmSync(folder, { recursive: true });
}
writeFileSync(bytecode, require.cache[entry].script.createCachedData());
