import { fileURLToPath } from "node:url";
import { dataFile, type FileName } from "../data/files";
import { median, timeProcess } from "../process";
import type { Figure, Goal } from "./goal";
import type { ScriptOutput } from "./whole-script";

/** Each with its share of `--rows`. */
const FILES: readonly (readonly [title: string, FileName, share: number])[] = [
  ["JSON Lines", "events.jsonl", 0.03],
  ["CSV", "events.csv", 0.03],
  ["Parquet", "events.parquet", 0.03],
  ["JSON Lines", "events.jsonl", 0.5],
  ["CSV", "events.csv", 0.5],
  ["Parquet", "events.parquet", 0.5],
  ["gzipped JSON Lines", "events.jsonl.gz", 0.2],
];

/** The README's aggregate over a file, as a whole process, by turns with DuckDB. */
export const scripts: Goal = ({ rows, runs, threads }) => {
  const script = fileURLToPath(new URL("goals/whole-script.js", import.meta.url));
  let peak = 0;
  const ratios = FILES.map(([title, name, share]): Figure => {
    const events = Math.round(rows * share);
    const path = dataFile(name, events);
    const run = (engine: string): ScriptOutput & { millis: number } => {
      const { millis, output } = timeProcess(script, JSON.stringify({ engine, path, threads }));
      return { millis, ...(JSON.parse(output) as ScriptOutput) };
    };
    // The first pair brings the file into the system's cache.
    const pairs = Array.from({ length: runs + 1 }, () => [run("duckdb"), run("foldframe")]).slice(
      1,
    );
    const [[expected, found]] = pairs;
    if (!(Math.abs(found.total / expected.total - 1) < 1e-9))
      throw new Error(`The answers differ for ${path}.`);
    peak = Math.max(peak, ...pairs.map(([, ours]) => ours.peakMegabytes));
    const [theirs, ours] = [0, 1].map((side) =>
      Math.round(median(pairs.map((pair) => pair[side].millis))),
    );
    return {
      label: `A whole script over ${events} events in ${title} (${ours} ms over DuckDB's ${theirs})`,
      value: ours / theirs,
      atMost: 2,
    };
  });
  const mean = ratios.reduce((product, { value }) => product * value, 1) ** (1 / ratios.length);
  return [
    ...ratios,
    { label: "The geometric mean of those", value: mean, atMost: 1.5 },
    { label: "The highest peak MB among them", value: peak, atMost: 400 },
  ];
};
