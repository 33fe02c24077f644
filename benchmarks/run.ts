import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { CASES } from "./cases";
import type { Case } from "./cases/case";
import { compare, type Results } from "./compare";
import { ENGINES } from "./engines/engine";
import { GOALS } from "./goals";
import type { Figure } from "./goals/goal";
import { ratioChart } from "./report/chart";
import { atMost, markdownTable } from "./report/markdown";
import { caseTable, familyRatios, familyTable, memoryTable, peerTable } from "./report/ratios";

const USAGE = `Usage: npm run bench -- [options] [names]

A name is a case, a family or a goal, and may hold a *. With no name, everything runs.

  --list         print the names
  --rows N       rows in each table (10000000)
  --threads N    threads for every engine (2)
  --runs N       timed runs after the first (5)
  --quick        foldframe and DuckDB only, at one size, with no check of the answers
  --chart FILE   write the chart of the families as SVG
`;

const { values: flags, positionals: names } = parseArgs({
  allowPositionals: true,
  options: {
    help: { type: "boolean" },
    list: { type: "boolean" },
    quick: { type: "boolean" },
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
  const figures = cases.length > 0 ? runCases() : [];
  figures.push(...goals.flatMap((name) => GOALS[name](plan)));
  if (figures.length > 0)
    console.log(markdownTable(["Figure", "Value", "Target"], figures.map(figureRow)));
}

function runCases(): Figure[] {
  const engines = ENGINES.slice(0, flags.quick ? 2 : 3);
  const results = compare(cases, engines, plan);
  console.log(`${rows} rows, ${threads} threads, the median of ${runs} runs in ms\n`);
  console.log(caseTable(results, engines.slice(2)));
  console.log(familyTable(results));
  console.log(memoryTable(results, engines));
  if (flags.chart) writeFileSync(flags.chart, ratioChart(familyRatios(results)));
  if (flags.quick) return [];

  const scalable = cases.filter(({ maxRows = Infinity }) => maxRows >= rows);
  const tenth = compare(scalable, ENGINES, { ...plan, rows: rows / 10 });
  console.log(`${rows / 10} rows, with the slow peers, in ms\n\n${peerTable(tenth, ENGINES)}`);
  return scaling(results, tenth);
}

function scaling(full: Map<Case, Results>, tenth: Map<Case, Results>): Figure[] {
  const growth = [...tenth].map(([item, small]) => ({
    label: `Time for ten times the rows, ${item.name}`,
    value: full.get(item)!.foldframe!.median / small.foldframe!.median,
    atMost: 15,
  }));
  growth.sort((a, b) => b.value - a.value);
  return growth.filter(({ value }, i) => i === 0 || value > 15);
}

function figureRow({ label, value, atMost: most, atLeast: least }: Figure): string[] {
  const floor = `at least ${least}${value < least! ? ", missed" : ""}`;
  return [label, value.toFixed(value < 100 ? 2 : 0), least ? floor : atMost(value, most)];
}
