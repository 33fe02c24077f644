import type { Case } from "../cases/case";

export interface Setup {
  readonly data: Case["data"];
  readonly rows: number;
  readonly threads: number;
}

/** The answer of one run, fully computed. */
export interface Answer {
  /** For the check, outside the timing. */
  rows(): Iterable<readonly unknown[]> | AsyncIterable<readonly unknown[]>;
  release?(): unknown;
}

/** An engine with its data loaded. It gives the query of a case, if it has one. */
export interface Loaded {
  (item: Case): (() => Answer | Promise<Answer>) | undefined;
  /** Runs the `setup` of a case. */
  prepare?(statement: string): unknown;
}

export type Load = (setup: Setup) => Loaded | Promise<Loaded>;

export const ENGINES = ["foldframe", "duckdb", "polars", "arquero", "danfo"] as const;

export type EngineName = (typeof ENGINES)[number];

export function* rowsOfColumns(columns: readonly ArrayLike<unknown>[]): Iterable<unknown[]> {
  for (let row = 0; row < columns[0].length; row++) yield columns.map((column) => column[row]);
}
