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

const files = TPCH_DATA && TPCH_QUERIES ? readdirSync(TPCH_QUERIES) : [];

export const TPCH_CASES: Case[] = files
  .filter((file) => file.endsWith(".sql"))
  .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
  .map((file) => {
    const sql = readFileSync(join(TPCH_QUERIES!, file), "utf8");
    return {
      name: `tpch-${file.replace(".sql", "")}`,
      family: "tpch",
      data: "tpch",
      foldframe: sql,
      duckdb: sql.replaceAll("`", '"'),
      keys: 0,
      collects: true,
      target: 3,
      // Spark rounds an average of decimals to six places, and DuckDB does not.
      tolerance: 1e-5,
    };
  });
