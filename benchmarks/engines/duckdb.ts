import { rmSync } from "node:fs";
import { DuckDBInstance, type DuckDBConnection } from "@duckdb/node-api";
import { isFile, SAMPLE_BELOW } from "../cases/case";
import { dataFile, outputFile } from "../data/files";
import { parquetFiles } from "../data/parquet-files";
import { generateTable, type TableName } from "../data/tables";
import { WAREHOUSE } from "../data/warehouse";
import type { Load, Loaded } from "./engine";

const TYPES = {
  string: "VARCHAR",
  int: "INTEGER",
  bigint: "BIGINT",
  double: "DOUBLE",
  timestamp: "TIMESTAMP",
};

export const load: Load = async (setup) => {
  const { data, rows, threads, fromParquet } = setup;
  const instance = await DuckDBInstance.create(":memory:", { threads: String(threads) });
  const connection = await instance.connect();
  let source = "";
  if (data === "tpch" || fromParquet) {
    for (const [name, file] of parquetFiles(setup))
      await connection.run(
        `CREATE ${fromParquet ? "VIEW" : "TABLE"} "${name}" AS FROM ${quoted(file)}`,
      );
  } else if (data === "warehouse")
    for (const statement of WAREHOUSE) await connection.run(statement);
  else if (isFile(data)) source = `WITH x AS (FROM ${quoted(dataFile(data, rows))})`;
  else await loadTable(connection, data, rows);
  const loaded: Loaded = (item) => async () => {
    if (item.writes) {
      const path = quoted(outputFile("duckdb", item.writes));
      await connection.run(`COPY events TO ${path} (FORMAT ${item.writes})`);
      return {
        async *chunks() {
          yield (
            await connection.runAndReadAll(`WITH written AS (FROM ${path}) ${item.duckdb}`)
          ).getRowsJS();
        },
        release: () => rmSync(outputFile("duckdb", item.writes!)),
      };
    }
    if (item.collects) {
      const collected = (await connection.runAndReadAll(item.duckdb)).getRowObjectsJS();
      return { chunks: () => [collected.map(Object.values)] };
    }
    await connection.run(`CREATE TABLE answer AS ${source} ${item.duckdb}`);
    return {
      async *chunks(by) {
        // The client reads an ENUM's whole dictionary again for each chunk, so those go out as text.
        const described = (await connection.runAndReadAll("DESCRIBE answer")).getRows();
        const columns = described.map(
          ([, type], i) => `#${i + 1}${String(type).startsWith("ENUM") ? "::VARCHAR" : ""}`,
        );
        const sample = by === undefined ? "" : `WHERE #${by + 1} < ${SAMPLE_BELOW}`;
        yield* (
          await connection.stream(`SELECT ${columns.join()} FROM answer ${sample}`)
        ).yieldRowsJs();
      },
      release: () => connection.run("DROP TABLE answer"),
    };
  };
  loaded.prepare = (statement) => connection.run(statement);
  return loaded;
};

export function quoted(path: string): string {
  return `'${path.replaceAll("'", "''")}'`;
}

/** The keys of the group-by tables become ENUMs. The event log stays a plain table. */
async function loadTable(
  connection: DuckDBConnection,
  data: TableName,
  rows: number,
): Promise<void> {
  const columns = generateTable(data, 100);
  const types = columns.map(({ name, type }) => `'${name}': '${TYPES[type]}'`);
  const read = `read_csv(${quoted(dataFile(`${data}.csv`, rows))}, columns = {${types.join()}})`;
  await connection.run(`CREATE TABLE ${data === "events" ? data : "raw"} AS FROM ${read}`);
  if (data === "events") return;
  const strings = columns.filter(({ type }) => type === "string").map(({ name }) => name);
  for (const name of strings) {
    const values = `SELECT DISTINCT ${name} FROM raw WHERE ${name} IS NOT NULL ORDER BY 1`;
    await connection.run(`CREATE TYPE ${name}_enum AS ENUM (${values})`);
  }
  const casts = strings.map((name) => `${name}::${name}_enum AS ${name}`);
  await connection.run(`CREATE TABLE x AS SELECT * REPLACE (${casts.join()}) FROM raw`);
  await connection.run("DROP TABLE raw");
}
