import { join } from "node:path";
import { DuckDBInstance } from "@duckdb/node-api";
import { scratchFolder } from "../../../test/support/scratch-folder";

export { errorOf, testSession } from "../../../test/support/session";

/** Gives paths in a folder that is removed when the test file ends. */
export function scratchPaths(): (name: string) => string {
  const folder = scratchFolder({});
  return (name) => join(folder, name);
}

/** Runs `sql` in a new DuckDB, and gives the rows of its last statement. */
export async function duckdb(sql: string): Promise<unknown[][]> {
  const options = { threads: "1", autoinstall_known_extensions: "false" };
  const instance = await DuckDBInstance.create(":memory:", options);
  const connection = await instance.connect();
  try {
    return (await connection.runAndReadAll(sql)).getRowsJson();
  } finally {
    connection.closeSync();
    instance.closeSync();
  }
}

/** A frame's types, and each cell as `CAST(... AS STRING)` gives it, by column. */
export function cellsOf(df: any): Record<string, unknown[]> {
  const rows = df.selectExpr(...df.columns.map((c: string) => `CAST(\`${c}\` AS STRING) \`${c}\``));
  const collected = rows.collect();
  return Object.fromEntries(
    df.dtypes.map(([name, type]: string[]) => [
      name,
      [type, ...collected.map((r: any) => r[name])],
    ]),
  );
}
