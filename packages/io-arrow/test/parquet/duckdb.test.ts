import { cellsOf, duckdb, errorOf, scratchPaths, testSession } from "../support";

const session = testSession();
const path = scratchPaths();

/** A value in DuckDB's SQL, and the type and the text that it has here. */
const CASES: Record<string, [sql: string, type: string, text: string]> = {
  flag: ["true", "boolean", "true"],
  i8: ["(-128)::TINYINT", "tinyint", "-128"],
  i16: ["(-32768)::SMALLINT", "smallint", "-32768"],
  i64: ["9223372036854775807", "bigint", "9223372036854775807"],
  u8: ["255::UTINYINT", "smallint", "255"],
  u16: ["65535::USMALLINT", "int", "65535"],
  u32: ["4294967295::UINTEGER", "bigint", "4294967295"],
  u64: ["18446744073709551615::UBIGINT", "decimal(20,0)", "18446744073709551615"],
  f32: ["0.1::FLOAT", "float", "0.1"],
  f64: ["'-inf'::DOUBLE", "double", "-Infinity"],
  d4: ["(-1.5)::DECIMAL(4,2)", "decimal(4,2)", "-1.50"],
  d18: ["999999999999999.999::DECIMAL(18,3)", "decimal(18,3)", "999999999999999.999"],
  d38: [`'-${"9".repeat(37)}.9'::DECIMAL(38,1)`, "decimal(38,1)", `-${"9".repeat(37)}.9`],
  text: ["'Łódź 😀'", "string", "Łódź 😀"],
  choice: ["'b'::ENUM('a', 'b')", "string", "b"],
  bytes: ["'ab'::BLOB", "binary", "ab"],
  day: ["DATE '0001-01-01'", "date", "0001-01-01"],
  clock: ["TIME '01:02:03.000004'", "string", "01:02:03.000004"],
  s: ["TIMESTAMP_S '1969-12-31 23:59:59'", "timestamp_ntz", "1969-12-31 23:59:59"],
  ms: ["TIMESTAMP_MS '9999-01-02 03:04:05.678'", "timestamp_ntz", "9999-01-02 03:04:05.678"],
  ns: ["TIMESTAMP_NS '1960-01-02 03:04:05.678901'", "timestamp_ntz", "1960-01-02 03:04:05.678901"],
  zoned: [
    "TIMESTAMPTZ '2024-06-01 12:00:00.000001+05:30'",
    "timestamp",
    "2024-06-01 06:30:00.000001",
  ],
  list: ["[[1, NULL], NULL, []]", "array<array<int>>", "[[1, null], null, []]"],
  fixed: ["[1, 2]::INT[2]", "array<int>", "[1, 2]"],
  record: ["{a: 1, b: ['x']}", "struct<a:int,b:array<string>>", "{1, [x]}"],
  pairs: ["MAP {'k': {v: NULL::INT}}", "map<string,struct<v:int>>", "{k -> {null}}"],
};
const cases = Object.entries(CASES);
const select = `SELECT ${cases.map(([name, [sql]]) => `${sql} AS ${name}`).join(", ")}`;
const rows = `${select} UNION ALL SELECT ${cases.map(() => "NULL").join(", ")}`;
const expected = Object.fromEntries(
  cases.map(([name, [, type, text]]) => [name, [type, text, null]]),
);

const OPTIONS = ["snappy", "zstd, PARQUET_VERSION v2", "gzip", "brotli", "lz4_raw", "uncompressed"];

beforeAll(() =>
  duckdb(`
    ${OPTIONS.map((o, i) => `COPY (${rows}) TO '${path(`${i}.parquet`)}' (COMPRESSION ${o});`).join("")}
    COPY (SELECT 1 AS n, INTERVAL 1 MONTH AS gap, TIMESTAMP_NS '1969-12-31 23:59:59.999999999' AS t)
      TO '${path("odd.parquet")}';
    COPY (SELECT range AS n, 'k' || range % 3 AS few, 'k' || range AS many FROM range(5000))
      TO '${path("groups.parquet")}' (ROW_GROUP_SIZE 2048);`),
);

test.each(OPTIONS)("reads every type that DuckDB writes with %s", (options) => {
  const df = session.read.parquet(path(`${OPTIONS.indexOf(options)}.parquet`));
  expect(cellsOf(df)).toEqual(expected);
});

test("DuckDB reads every type back, under each codec and over several row groups", async () => {
  const df = session.read.parquet(path("0.parquet"));
  const codecs = ["snappy", "zstd", "gzip", "brotli", "lz4", "none"];
  for (const compression of codecs) {
    df.write.parquet(path(`ours/${compression}.parquet`), { compression, rowGroupRows: 1 });
  }
  const ours = `'${path("ours")}/*.parquet'`;
  const found = await duckdb(`SELECT
    (SELECT count(*) FROM (FROM ${ours} EXCEPT FROM '${path("0.parquet")}'))::INT,
    (SELECT count(*) FROM ${ours} WHERE i8 = -128 AND text > 'Ł' AND d4 < 0)::INT,
    (SELECT count(DISTINCT (compression, row_group_id)) FROM parquet_metadata(${ours}))::INT`);
  expect(found).toEqual([[0, 6, 12]]);
});

test("a column that cannot be kept stops only the queries that use it", () => {
  const df = session.read.parquet(path("odd.parquet"));
  expect(df.select("n").collect()).toEqual([{ n: 1 }]);
  expect(errorOf(() => df.select("gap").collect()).message).toMatch(/"gap" of .*odd.*Interval/);
  expect(errorOf(() => df.select("t").collect()).message).toMatch(/finer than a microsecond/);
});

test.each([
  ["truncate", ["timestamp_ntz", "1969-12-31 23:59:59.999999"]],
  ["long", ["bigint", "-1"]],
])("nanoseconds are read as the option says: %s", (nanoseconds, cells) => {
  const df = session.read.parquet(path("odd.parquet"), { nanoseconds });
  expect(cellsOf(df.select("t")).t).toEqual(cells);
});

test("row groups are shared among threads, and rows stay in order", () => {
  const threaded = testSession({ threads: 2 }, { parallelRows: 10, morselRows: 700 });
  const df = threaded.sql(`FROM '${path("groups.parquet")}' SELECT *`);
  const all = Array.from({ length: 5000 }, (_, n) => ({ n, few: `k${n % 3}`, many: `k${n}` }));
  expect(df.collect()).toEqual(all);
  expect(df.groupBy("few").count().orderBy("few").first()).toEqual({ few: "k0", count: 1667 });
});

test("a UUID is its usual text under STRING, and days are an interval", async () => {
  const [file, id] = [path("ids.parquet"), "123e4567-e89b-12d3-a456-426614174000"];
  await duckdb(
    `COPY (SELECT '${id}'::UUID u, [u, NULL] us, INTERVAL '3 days 1.5 seconds' gap) TO '${file}'`,
  );
  expect(session.read.parquet(file, { schema: "u STRING, us ARRAY<STRING>" }).collect()).toEqual([
    { u: id, us: [id, null] },
  ]);
  expect(cellsOf(session.read.parquet(file).select("gap")).gap[1]).toBe(
    "INTERVAL '3 00:00:01.5' DAY TO SECOND",
  );
});

test.each(["parquet", "csv", "json"])("partitioned %s passes both ways", async (format) => {
  const [ours, theirs] = [path(`ours-${format}`), path(`theirs-${format}`)];
  const rows = [
    [1, "a/b=c"],
    [2, "é %"],
    [3, null],
  ];
  session.createDataFrame(rows, "n INT, k STRING").write.partitionBy("k").format(format).save(ours);
  const table = `read_${format}('${ours}/*/*.${format}', hive_partitioning = true)`;
  expect(
    await duckdb(
      `COPY (FROM ${table}) TO '${theirs}' (FORMAT ${format === "csv" ? "csv" : "parquet"}, PARTITION_BY (k)); SELECT n::INT, k FROM ${table} ORDER BY n`,
    ),
  ).toEqual(rows);
  expect(session.read.load(theirs).sort("n").collect().map(Object.values)).toEqual(rows);
});
