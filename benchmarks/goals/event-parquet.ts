// Writes the event log as Parquet with DuckDB's defaults.
import { DuckDBInstance } from "@duckdb/node-api";
import { quoted } from "../engines/duckdb";
import { reply, request } from "../process";

const { from, to } = request<{ from: string; to: string }>();
await (
  await (await DuckDBInstance.create(":memory:")).connect()
).run(`COPY (FROM ${quoted(from)}) TO ${quoted(to)}`);
reply(to);
