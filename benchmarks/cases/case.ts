import type { FileName } from "../data/files";
import type { TableName } from "../data/tables";

/** One timed question. Its queries read the table, or the file, under `nameOf(data)`. */
export interface Case {
  readonly name: string;
  /** Cases of one family share a target for their geometric mean. */
  readonly family: string;
  /** A table is loaded before timing. A file is read, and its schema inferred, in every run. */
  readonly data: TableName | FileName | "tpch" | "warehouse";
  /** Its tables are not loaded, but read from Parquet files, which are opened in every run. */
  readonly fromParquet?: boolean;
  /** What is timed is writing the table in this format. Its queries check the file, as `written`. */
  readonly writes?: "parquet" | "csv" | "json";
  /** A statement that both engines run before the timing. */
  readonly setup?: string;
  readonly foldframe: string;
  readonly duckdb: string;
  /** The first so many columns of the answer are keys, and the rest are numbers or lists of them. */
  readonly keys: number;
  /** The most that foldframe's time may be, as a multiple of DuckDB's. */
  readonly target?: number;
  /**
   * For an answer as large as its input, the position of `v3` in it. Above a million rows, the check
   * reads only the rows where that is below `SAMPLE_BELOW`: a twentieth of them.
   */
  readonly sampleBy?: number;
  /** The most rows that the case is run with. */
  readonly maxRows?: number;
  /** It is timed from SQL text to rows as objects. Other answers stay in columns. */
  readonly collects?: boolean;
  /** The case with built-ins in place of its user's aggregates. */
  readonly twin?: string;
  /** By how much, as a share, the answers may differ, if by more than doubles round. */
  readonly tolerance?: number;
}

export const SAMPLE_BELOW = 5;

export function isFile(data: Case["data"]): data is FileName {
  return data.includes(".");
}

/** Whether it is one generated table. */
export function isTable(data: Case["data"]): data is TableName {
  return !isFile(data) && data !== "tpch" && data !== "warehouse";
}

export function nameOf(data: Case["data"]): string {
  return data === "events" ? data : "x";
}

/** The queries of a case that groups by `keys`. DuckDB computes the same, unless told otherwise. */
export function grouped(
  keys: string,
  values: string,
  inDuckdb = values,
): Pick<Case, "foldframe" | "duckdb" | "keys"> {
  const query = (items: string): string => `SELECT ${keys}, ${items} FROM x GROUP BY ${keys}`;
  return { foldframe: query(values), duckdb: query(inDuckdb), keys: keys.split(",").length };
}

/** The same question of the same tables in Parquet files. */
export function fromParquet(item: Case): Case {
  const name = item.name.replace(item.family, `${item.family}-parquet`);
  return { ...item, name, family: `${item.family}-parquet`, fromParquet: true, target: undefined };
}
