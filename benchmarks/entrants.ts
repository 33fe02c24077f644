import type { Case } from "./cases/case";
import type { EngineName } from "./engines/engine";

/** One process that is timed: an engine, at the plan's size and threads unless it says otherwise. */
export interface Entrant {
  readonly engine: EngineName;
  readonly tenth?: boolean;
  readonly threads?: number;
  takes?(item: Case): boolean;
}

const hasPeers = ({ data }: Case): boolean => data === "main" || data === "regular.jsonl";
const hasOneThread = ({ family, name }: Case): boolean =>
  ["typed", "events", "tpch-q1", "tpch-q6"].some((one) => one === family || one === name);
const hasTenth = ({ data }: Case): boolean => data === "main";

export const ENTRANTS = {
  foldframe: { engine: "foldframe" },
  duckdb: { engine: "duckdb" },
  foldframeTenth: { engine: "foldframe", tenth: true, takes: hasTenth },
  duckdbTenth: { engine: "duckdb", tenth: true, takes: hasTenth },
  foldframeAlone: { engine: "foldframe", threads: 1, takes: hasOneThread },
  duckdbAlone: { engine: "duckdb", threads: 1, takes: hasOneThread },
  polars: { engine: "polars", takes: hasPeers },
  polarsTenth: { engine: "polars", tenth: true, takes: hasTenth },
  arquero: { engine: "arquero", tenth: true, takes: hasTenth },
  danfo: { engine: "danfo", tenth: true, takes: hasTenth },
} satisfies Record<string, Entrant>;

export type EntrantName = keyof typeof ENTRANTS;

/** Entrants that are loaded together and take turns, so that a slow spell of the host hits them all. */
export type Heat = readonly EntrantName[];

export const QUICK_HEATS: readonly Heat[] = [["foldframe", "duckdb"]];

export const DUCKDB_HEATS: readonly Heat[] = [
  ["foldframe", "duckdb", "foldframeAlone", "duckdbAlone"],
];

export const ALL_HEATS: readonly Heat[] = [
  ["foldframe", "duckdb", "foldframeTenth", "duckdbTenth", "foldframeAlone", "duckdbAlone"],
  ["polars"],
  ["polarsTenth", "arquero", "danfo"],
];
