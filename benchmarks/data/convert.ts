// Compresses a file, or writes it as Parquet with DuckDB's defaults.
import { createReadStream, createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { DuckDBInstance } from "@duckdb/node-api";
import { quoted } from "../engines/duckdb";
import { reply, request } from "../process";

const { from, to, gzip } = request<{ from: string; to: string; gzip: boolean }>();
if (gzip) await pipeline(createReadStream(from), createGzip(), createWriteStream(to));
else {
  const connection = await (await DuckDBInstance.create(":memory:")).connect();
  const rows = `SELECT * REPLACE (ts::TIMESTAMP AS ts, status::INT AS status, bytes::INT AS bytes) FROM ${quoted(from)}`;
  await connection.run(`SET TimeZone = 'UTC'; COPY (${rows}) TO ${quoted(to)} (FORMAT parquet)`);
}
reply(to);
