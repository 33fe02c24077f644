import { isFile, type Case } from "./cases/case";
import { dataFile } from "./data/files";
import { sameDigest } from "./digest";
import type { EngineName } from "./engines/engine";
import type { Measured, Request, Timing } from "./measure";
import { runScript } from "./process";

export type Plan = Pick<Request, "rows" | "threads" | "runs" | "check">;

/** What each engine that has a query for a case measured. */
export type Results = Partial<
  Record<EngineName, Omit<Timing, "median"> & { median: number; readonly peakMegabytes: number }>
>;

/** Times `cases` on `engines`, one process at a time, and voids the time of an answer unlike DuckDB's. */
export function compare(
  cases: readonly Case[],
  engines: readonly EngineName[],
  plan: Plan,
): Map<Case, Results> {
  const results = new Map<Case, Results>(cases.map((item) => [item, {}]));
  const sizeOf = (item: Case): number => Math.min(plan.rows, item.maxRows ?? Infinity);
  const setups = new Map(cases.map((item) => [`${item.data} ${sizeOf(item)}`, item]));
  for (const first of setups.values()) {
    const [data, rows] = [first.data, sizeOf(first)];
    const chosen = cases.filter((item) => item.data === data && sizeOf(item) === rows);
    // Written here, so that making a file counts in no engine's memory.
    dataFile(isFile(data) ? data : `${data}.csv`, rows);
    for (const engine of engines) {
      if (engine !== "foldframe" && engine !== "duckdb" && !PEER_DATA.includes(data)) continue;
      process.stderr.write(`${engine} on ${data}, ${rows} rows, ${plan.threads} threads\n`);
      const input: Request = { ...plan, engine, data, rows, cases: chosen.map(({ name }) => name) };
      const { timings, peakMegabytes } = runScript<Measured>("measure", input);
      for (const item of chosen.filter(({ name }) => name in timings)) {
        results.get(item)![engine] = { ...timings[item.name], peakMegabytes };
      }
    }
    for (const item of chosen) checkAnswers(item, results.get(item)!);
  }
  return results;
}

/** The other peers have queries for these only. */
const PEER_DATA: readonly string[] = ["main", "regular.jsonl"];

function checkAnswers({ name }: Case, results: Results): void {
  const expected = results.duckdb?.digest;
  for (const [engine, { digest }] of Object.entries(results)) {
    if (expected === undefined || digest === undefined || sameDigest(expected, digest)) continue;
    const [a, b] = [digest, expected].map((d) => JSON.stringify(d));
    console.error(`Not counted: ${engine} answers ${name} with ${a}, and DuckDB with ${b}.`);
    results[engine as EngineName]!.median = NaN;
    process.exitCode = 1;
  }
}
