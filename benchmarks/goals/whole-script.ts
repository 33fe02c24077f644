// The README's aggregate over a file, as a script that runs once. Only its own engine is loaded.
import { createRequire } from "node:module";
import type * as DuckDb from "@duckdb/node-api";
import { peakMegabytes, request } from "../process";

export interface ScriptOutput {
  /** The sum of the means. */
  readonly total: number;
  readonly peakMegabytes: number;
}

const { engine, path, threads } = request<{ engine: string; path: string; threads: number }>();

let rows: readonly Record<string, unknown>[];
if (engine === "duckdb") {
  // To import it would take Node longer, which would count against DuckDB.
  const { DuckDBInstance } = createRequire(import.meta.url)("@duckdb/node-api") as typeof DuckDb;
  const instance = await DuckDBInstance.create(":memory:", { threads: String(threads) });
  const sql = `SELECT country, count(latency) / sum(1 / latency) AS mean FROM '${path.replaceAll("'", "''")}' GROUP BY 1`;
  rows = (await (await instance.connect()).runAndReadAll(sql)).getRowObjectsJS();
} else {
  const { aggregator, col, createSession, udaf } = await import("foldframe");
  const harmonicMean = udaf(
    aggregator({
      zero: () => ({ n: 0, inverses: 0 }),
      reduce: (b, x: number) => ({ n: b.n + 1, inverses: b.inverses + 1 / x }),
      merge: (a, b) => ({ n: a.n + b.n, inverses: a.inverses + b.inverses }),
      finish: (b) => b.n / b.inverses,
    }),
  );
  const format = path.includes(".jsonl") ? "json" : path.slice(path.lastIndexOf(".") + 1);
  rows = createSession({ threads })
    .read.format(format)
    .load(path)
    .groupBy("country")
    .agg(harmonicMean(col("latency")).alias("mean"))
    .collect();
}
const total = rows.reduce((sum, { mean }) => sum + Number(mean), 0);
console.log(JSON.stringify({ total, peakMegabytes: peakMegabytes() } satisfies ScriptOutput));
