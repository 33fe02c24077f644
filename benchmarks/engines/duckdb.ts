import { DuckDBInstance } from "@duckdb/node-api";
import { isFile, SAMPLE_BELOW } from "../cases/case";
import { dataFile } from "../data/files";
import { generateTable } from "../data/tables";
import type { Load, Loaded } from "./engine";

const TYPES = { string: "VARCHAR", int: "INTEGER", bigint: "BIGINT", double: "DOUBLE" };

export const load: Load = async ({ data, rows, threads }) => {
  const instance = await DuckDBInstance.create(":memory:", { threads: String(threads) });
  const connection = await instance.connect();
  const path = dataFile(isFile(data) ? data : `${data}.csv`, rows);
  const quoted = `'${path.replaceAll("'", "''")}'`;
  if (!isFile(data)) {
    const columns = generateTable(data, 100);
    const types = columns.map(({ name, type }) => `'${name}': '${TYPES[type]}'`);
    await connection.run(
      `CREATE TABLE raw AS FROM read_csv(${quoted}, columns = {${types.join()}})`,
    );
    const strings = columns.filter(({ type }) => type === "string").map(({ name }) => name);
    for (const name of strings) {
      const values = `SELECT DISTINCT ${name} FROM raw WHERE ${name} IS NOT NULL ORDER BY 1`;
      await connection.run(`CREATE TYPE ${name}_enum AS ENUM (${values})`);
    }
    const casts = strings.map((name) => `${name}::${name}_enum AS ${name}`);
    await connection.run(`CREATE TABLE x AS SELECT * REPLACE (${casts.join()}) FROM raw`);
    await connection.run("DROP TABLE raw");
  }
  const source = isFile(data) ? `WITH x AS (FROM ${quoted})` : "";
  const loaded: Loaded = (item) => async () => {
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
