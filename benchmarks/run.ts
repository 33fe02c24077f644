import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { CASES } from "./cases";
import { compare } from "./compare";
import { ALL_HEATS, DUCKDB_HEATS, QUICK_HEATS } from "./entrants";
import { GOALS } from "./goals";
import type { Figure } from "./goals/goal";
import { ratioChart } from "./report/chart";
import { atMost, markdownTable } from "./report/markdown";
import {
  caseTable,
  familyRatios,
  familyTable,
  memoryTable,
  peerTable,
  twinTable,
} from "./report/ratios";
import { growthTable, speedUpTable } from "./report/scaling";

const USAGE = `Usage: npm run bench -- [options] [names]

A name is a case, a family or a goal, and may hold a *. With no name, everything runs.

  --list         print the names
  --rows N       rows in each table (10000000)
  --threads N    threads for every engine (2)
  --runs N       timed runs in a round (5)
  --duckdb       foldframe and DuckDB only, at one size
  --quick        the same, with one count of threads and no check of the answers
  --chart FILE   write the chart of the families as SVG

The TPC-H cases need TPCH_DATA, a folder of its tables as Parquet, and TPCH_QUERIES, one of its queries as .sql files.
`;

const { values: flags, positionals: names } = parseArgs({
  allowPositionals: true,
  options: {
    help: { type: "boolean" },
    list: { type: "boolean" },
    quick: { type: "boolean" },
    duckdb: { type: "boolean" },
    rows: { type: "string", default: "10000000" },
    threads: { type: "string", default: "2" },
    runs: { type: "string", default: "5" },
    chart: { type: "string" },
  },
});

const patterns = names.map(
  (n) => new RegExp(`^${n.replace(/[^\w*-]/g, "").replaceAll("*", ".*")}$`),
);
const wanted = (name: string): boolean => names.length === 0 || patterns.some((p) => p.test(name));
const cases = CASES.filter(({ name, family }) => wanted(name) || wanted(family));
const goals = Object.keys(GOALS).filter(wanted);
const [rows, threads, runs] = [flags.rows, flags.threads, flags.runs].map(Number);
const plan = { rows, threads, runs, check: !flags.quick };

if (flags.list)
  console.log([...CASES.map((c) => `${c.name} (${c.family})`), ...Object.keys(GOALS)].join("\n"));
else if (flags.help || cases.length + goals.length === 0) {
  console.log(USAGE);
  process.exitCode = flags.help ? 0 : 1;
} else {
  if (cases.length > 0) await runCases();
  const figures = goals.flatMap((name) => GOALS[name](plan));
  if (figures.length > 0) {
    console.log(markdownTable(["Figure", "Value", "At most"], figures.map(figureRow)));
  }
}

async function runCases(): Promise<void> {
  const heats = flags.quick ? QUICK_HEATS : flags.duckdb ? DUCKDB_HEATS : ALL_HEATS;
  const results = await compare(cases, heats, plan);
  const peers = heats !== ALL_HEATS ? [] : (["polars"] as const);
  console.log(`${rows} rows, ${threads} threads, medians in ms\n`);
  console.log(caseTable(results, peers));
  console.log(familyTable(results));
  console.log(twinTable(results));
  console.log(memoryTable(results, ["foldframe", "duckdb", ...peers]));
  if (flags.chart) writeFileSync(flags.chart, ratioChart(familyRatios(results)));
  if (flags.quick) return;
  console.log(speedUpTable(results, threads));
  console.log(growthTable(results));
  console.log(peerTable(results));
}

function figureRow({ label, value, atMost: most }: Figure): string[] {
  return [label, value.toFixed(value < 100 ? 2 : 0), atMost(value, most)];
}
