import { tpchFiles } from "../cases/tpch";
import type { Setup } from "../engines/engine";
import { dataFile } from "./files";

/** The Parquet file of each table, by the table's name. */
export function parquetFiles({ data, rows }: Setup): [table: string, path: string][] {
  return data === "tpch" ? tpchFiles() : [["events", dataFile("events.parquet", rows)]];
}
