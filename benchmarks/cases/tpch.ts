import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Case } from "./case";

/** A folder of TPC-H's tables as Parquet files, and one of its queries as `q1.sql` and so on. */
const { TPCH_DATA, TPCH_QUERIES } = process.env;

/** The file of each table, by the table's name. */
export function tpchFiles(): [table: string, path: string][] {
  const files = readdirSync(TPCH_DATA!).filter((file) => file.endsWith(".parquet"));
  return files.map((file) => [file.replace(".parquet", ""), join(TPCH_DATA!, file)]);
}

/** The queries over one table, and how many of their first columns are keys. */
const QUERIES = { q1: 2, q6: 0 };

export const TPCH_CASES: Case[] = Object.entries(TPCH_DATA && TPCH_QUERIES ? QUERIES : {}).map(
  ([name, keys]) => {
    const sql = readFileSync(join(TPCH_QUERIES!, `${name}.sql`), "utf8");
    // Spark rounds an average of decimals to six places, and DuckDB does not.
    return {
      name: `tpch-${name}`,
      family: "tpch",
      data: "tpch",
      foldframe: sql,
      duckdb: sql,
      keys,
      collects: true,
      target: 1.5,
      tolerance: 1e-5,
    };
  },
);
