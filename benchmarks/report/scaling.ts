// DuckDB's figure stands beside each of ours: it shows what the machine gave at that moment.
import type { Case } from "../cases/case";
import type { Results, Timing } from "../compare";
import { median } from "../process";
import { atLeast, atMost, markdownTable } from "./markdown";

const MOST_GROWTH = 15;
/** The least share of DuckDB's speed-up. */
const LEAST_SHARE = 0.85;

function over(a: Timing | undefined, b: Timing | undefined): number {
  return a!.median / b!.median;
}

/** Time for all the rows and groups over that for a tenth: the median, the worst, and every miss. */
export function growthTable(results: Map<Case, Results>): string {
  const growth = [...results]
    .filter(([, r]) => r.foldframeTenth !== undefined)
    .map(([{ name }, r]) => ({
      name,
      ours: over(r.foldframe, r.foldframeTenth),
      theirs: over(r.duckdb, r.duckdbTenth),
    }))
    .sort((a, b) => b.ours - a.ours);
  if (growth.length === 0) return "";
  const middle = {
    name: `the median of ${growth.length} cases`,
    ours: median(growth.map(({ ours }) => ours)),
    theirs: median(growth.map(({ theirs }) => theirs)),
  };
  const rows = [middle, ...growth.filter(({ ours }, i) => i < 3 || ours > MOST_GROWTH)].map(
    ({ name, ours, theirs }) => [
      name,
      ours.toFixed(1),
      atMost(ours, MOST_GROWTH),
      theirs.toFixed(1),
    ],
  );
  return markdownTable(["Ten times the rows and groups", "foldframe", "At most", "duckdb"], rows);
}

/** Time on one thread over that on `threads`, for the cases that were run on both. */
export function speedUpTable(results: Map<Case, Results>, threads: number): string {
  const rows = [...results]
    .filter(([, r]) => r.foldframeAlone !== undefined)
    .map(([{ name }, r]) => {
      const ours = over(r.foldframeAlone, r.foldframe);
      const theirs = over(r.duckdbAlone, r.duckdb);
      const share = ours / theirs;
      return [
        name,
        ours.toFixed(2),
        theirs.toFixed(2),
        share.toFixed(2),
        atLeast(share, LEAST_SHARE),
      ];
    });
  const title = `Speed-up from 1 to ${threads} threads`;
  const header = [title, "foldframe", "duckdb", "Share", "At least"];
  return rows.length > 0 ? markdownTable(header, rows) : "";
}
