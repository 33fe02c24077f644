import type { Case } from "../cases/case";

export interface Setup {
  readonly data: Case["data"];
  readonly fromParquet?: boolean;
  readonly rows: number;
  readonly threads: number;
}

export type Rows = Iterable<readonly unknown[]>;

/** The answer of one run, fully computed. */
export interface Answer {
  /** The rows in chunks, for the check. It may leave out those that are not in the sample. */
  chunks(sampleBy?: number): Iterable<Rows> | AsyncIterable<Rows>;
  release?(): unknown;
}

/** An engine with its data loaded. It gives the query of a case, if it has one. */
export interface Loaded {
  (item: Case): (() => Answer | Promise<Answer>) | undefined;
  /** Runs the `setup` of a case. */
  prepare?(statement: string): unknown;
}

export type Load = (setup: Setup) => Loaded | Promise<Loaded>;

export type EngineName = "foldframe" | "duckdb" | "polars" | "arquero" | "danfo";

export function* rowsOfColumns(columns: readonly ArrayLike<unknown>[]): Iterable<unknown[]> {
  for (let row = 0; row < columns[0].length; row++) yield columns.map((column) => column[row]);
}
