import { rmSync } from "node:fs";
import { col, createSession, type DataFrame, type Session } from "foldframe";
import { runOtherAggregates } from "../aggregates/others";
import { registerAggregates } from "../aggregates/register";
import { isFile, isTable, nameOf, SAMPLE_BELOW } from "../cases/case";
import { dataFile, outputFile } from "../data/files";
import { parquetFiles } from "../data/parquet-files";
import { generateTable, type TableName } from "../data/tables";
import { WAREHOUSE } from "../data/warehouse";
import type { Load, Loaded, Rows } from "./engine";

export const load: Load = (setup) => {
  const { data, rows, threads, fromParquet } = setup;
  const session = createSession({ threads, timeZone: "UTC" });
  registerAggregates(session);
  const path = isFile(data) ? dataFile(data, rows) : undefined;
  const files = fromParquet ? parquetFiles(setup) : [];
  if (data === "tpch" && !fromParquet) {
    for (const [name, file] of parquetFiles(setup)) {
      session.read.parquet(file).cache().createOrReplaceTempView(name);
      session.table(name).count();
    }
  } else if (data === "warehouse") for (const statement of WAREHOUSE) session.sql(statement);
  else if (isTable(data) && !fromParquet)
    loadTable(session, data, rows).createOrReplaceTempView(nameOf(data));
  if (data === "main") runOtherAggregates(session.table("x"));
  const loaded: Loaded = (item) => () => {
    if (path !== undefined) {
      const format = path.endsWith(".csv") ? "csv" : "json";
      session.read.format(format).load(path).createOrReplaceTempView("x");
    }
    for (const [name, file] of files) {
      if (item.foldframe.includes(name)) session.read.parquet(file).createOrReplaceTempView(name);
    }
    if (item.writes) {
      const written = outputFile("foldframe", item.writes);
      session.table("events").write.mode("overwrite").save(written);
      return {
        *chunks() {
          session.read.format(item.writes!).load(written).createOrReplaceTempView("written");
          yield valuesOf(session.sql(item.foldframe));
        },
        release: () => rmSync(written),
      };
    }
    if (item.collects) {
      const collected = session.sql(item.foldframe).collect();
      return { chunks: () => [collected.map(Object.values)] };
    }
    const answer = session.sql(item.foldframe).cache();
    answer.count();
    return {
      chunks: (by) => [
        valuesOf(
          by === undefined ? answer : answer.filter(col(answer.columns[by]).lt(SAMPLE_BELOW)),
        ),
      ],
      release: () => answer.unpersist(),
    };
  };
  loaded.prepare = (statement) => session.sql(statement);
  return loaded;
};

function* valuesOf(frame: DataFrame): Rows {
  for (const row of frame.toLocalIterator()) yield Object.values(row);
}

export function loadTable(session: Session, name: TableName, rows: number): DataFrame {
  const columns = generateTable(name, rows);
  const values = Object.fromEntries(columns.map((c) => [c.name, c.values as unknown[]]));
  const table = session
    .fromColumns(values)
    .select(...columns.map((c) => col(c.name).cast(c.type).alias(c.name)))
    .cache();
  table.count();
  return table;
}
