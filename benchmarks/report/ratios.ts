import type { Case } from "../cases/case";
import { FAMILY_TARGETS } from "../cases/questions";
import type { Results } from "../compare";
import { ENTRANTS, type EntrantName } from "../entrants";
import { atMost, markdownTable, millis } from "./markdown";

export function ratioOf({ foldframe, duckdb }: Results): number {
  return foldframe!.median / duckdb!.median;
}

/** One line a case: times in milliseconds, and foldframe's over DuckDB's. */
export function caseTable(results: Map<Case, Results>, peers: readonly EntrantName[]): string {
  const header = ["Case", "foldframe", "first run", "duckdb", "first run", "Ratio", "Target"];
  const rows = [...results].map(([{ name, target }, result]) => [
    name,
    ...[result.foldframe!, result.duckdb!].flatMap((t) => [millis(t.median), millis(t.first)]),
    ratioOf(result).toFixed(2),
    atMost(ratioOf(result), target),
    ...peers.map((peer) => millis(result[peer]?.median)),
  ]);
  return markdownTable([...header, ...peers], rows);
}

export interface FamilyRatios {
  readonly family: string;
  readonly mean: number;
  readonly best: number;
  readonly worst: number;
}

export function familyRatios(results: Map<Case, Results>): FamilyRatios[] {
  return [...new Set([...results.keys()].map(({ family }) => family))].map((family) => {
    const ratios = [...results]
      .filter(([item]) => item.family === family)
      .map(([, r]) => ratioOf(r));
    const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
    return { family, mean, best: Math.min(...ratios), worst: Math.max(...ratios) };
  });
}

export function familyTable(results: Map<Case, Results>): string {
  const rows = familyRatios(results).map(({ family, mean, worst }) => [
    family,
    mean.toFixed(2),
    atMost(mean, FAMILY_TARGETS[family]),
    worst.toFixed(2),
  ]);
  return markdownTable(["Family", "Geometric mean", "Target", "Worst"], rows);
}

/** Peak resident memory of each process, in megabytes. */
export function memoryTable(results: Map<Case, Results>, engines: readonly EntrantName[]): string {
  const peaks = new Map<string, number[]>();
  for (const [item, result] of results) {
    const data = item.fromParquet ? item.family : item.data;
    const peak = (engine: EntrantName, i: number): number =>
      Math.max(peaks.get(data)?.[i] ?? 0, result[engine]?.peakMegabytes ?? 0);
    peaks.set(data, engines.map(peak));
  }
  const rows = [...peaks].map(([data, row]) => [data, ...row.map((n) => (n ? n.toFixed(0) : ""))]);
  return markdownTable(["Peak MB", ...engines], rows);
}

/** One line for each case that a slow peer ran, with every engine's time in milliseconds. */
export function peerTable(results: Map<Case, Results>): string {
  const peers = ["foldframeTenth", "duckdbTenth", "polarsTenth", "arquero", "danfo"] as const;
  const rows = [...results]
    .filter(([, result]) => result.arquero !== undefined)
    .map(([{ name }, result]) => [name, ...peers.map((peer) => millis(result[peer]?.median))]);
  const header = ["At a tenth of the rows", ...peers.map((peer) => ENTRANTS[peer].engine)];
  return rows.length > 0 ? markdownTable(header, rows) : "";
}

const MOST_OVER_BUILT_IN = 1.25;

/** The time of each query with users' aggregates over that of its twin with built-ins. */
export function twinTable(results: Map<Case, Results>): string {
  const times = new Map([...results].map(([{ name }, { foldframe }]) => [name, foldframe!.median]));
  const rows = [...results.keys()].flatMap(({ name, twin = "" }) => {
    const ratio = times.get(name)! / times.get(twin)!;
    return times.has(twin) ? [[twin, ratio.toFixed(2), atMost(ratio, MOST_OVER_BUILT_IN)]] : [];
  });
  return rows.length > 0
    ? markdownTable(["With a user's aggregates", "Over the built-ins", "At most"], rows)
    : "";
}
