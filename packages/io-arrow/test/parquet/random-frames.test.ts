import fc from "fast-check";
import { duckdb, scratchPaths, testSession } from "../support";

const session = testSession({ threads: 2 }, { batchRows: 700, parallelRows: 500, morselRows: 900 });
const path = scratchPaths();

/** A column in DuckDB's SQL, from `x`, a whole number that may be negative; and literals to filter it by. */
const COLUMNS: Record<string, [sql: string, literals: string[]]> = {
  flag: ["x % 3 = 0", ["true"]],
  tiny: ["(x % 128)::TINYINT", ["0", "-100"]],
  int: ["x::INT", ["0", "7", "-1500", "1500.5"]],
  unsigned: ["(4294967295 - abs(x) * 900000)::UINTEGER", ["2147483648", "4294967295"]],
  long: ["x * 3000000000000001", ["0", "3000000000000001", "-9000000000000003000"]],
  float: ["(x / 8)::FLOAT", ["0", "12.5"]],
  double: [
    "CASE x WHEN 7 THEN 'nan'::DOUBLE WHEN 0 THEN '-0'::DOUBLE ELSE x / 7 END",
    ["0D", "1D", "1e9", "double('NaN')"],
  ],
  money: ["(x / 100)::DECIMAL(12, 2)", ["CAST(0.07 AS DECIMAL(12, 2))", "-3"]],
  huge: ["(x::HUGEINT * 100000000000000000000000)::DECIMAL(38, 3)", ["0"]],
  text: [
    "['', 'a', 'é', '😀', '\uffff'][1 + abs(x) % 5] || repeat(x::TEXT, abs(x) % 40)",
    ["''", "'a7'", "'\uffff'"],
  ],
  day: ["DATE '2000-01-01' + x::INT", ["DATE '2000-01-08'"]],
  time: ["TIMESTAMP '2000-01-01' + to_microseconds(x * 3600000001)", ["TIMESTAMP '2000-01-02'"]],
  list: ["list_transform(range(abs(x) % 4), lambda k: CASE WHEN k <> 1 THEN ['v' || x] END)", []],
  record: ["{a: nullif(x % 4, 0), b: MAP {'k' || x % 3: [x]}}", []],
};
const NAMES = Object.keys(COLUMNS);

const anyFile = fc.record({
  rows: fc.integer({ min: 1, max: 5000 }),
  x: fc.constantFrom(
    "i - 2000",
    "i // 1000 * 7",
    "(hash(i) % 20)::INT - 9",
    "(hash(i) % 6000)::INT - 3000",
  ),
  isNull: fc.constantFrom("false", "hash(i, 1) % 4 = 0", "i < 2048", "i % 100 > 0"),
  codec: fc.constantFrom("snappy", "zstd", "gzip", "brotli", "lz4_raw", "uncompressed"),
  version: fc.constantFrom("v1", "v2"),
  dictionary: fc.constantFrom(0, 100, 5000),
});

const anyTest = fc
  .constantFrom(...NAMES)
  .chain((name) =>
    fc.constantFrom(
      `${name} IS NULL`,
      `${name} IS NOT NULL`,
      ...COLUMNS[name][1].flatMap((literal) => [
        ...["=", "<", "<=", ">", ">=", "<>", "<=>"].map((sign) => `${name} ${sign} ${literal}`),
        `${literal} < ${name}`,
        `${name} IN (${literal}, ${COLUMNS[name][1][0]})`,
      ]),
    ),
  );
const anyFilter = fc.oneof(
  anyTest,
  fc.tuple(anyTest, fc.constantFrom("AND", "OR"), anyTest).map((words) => words.join(" ")),
);

test("whatever DuckDB writes is read whole, filtered as a table is, and written again as it was", async () => {
  const property = fc.asyncProperty(
    anyFile,
    fc.array(anyFilter, { minLength: 12, maxLength: 12 }),
    async (file, filters) => {
      const columns = NAMES.map(
        (name) => `CASE WHEN NOT (${file.isNull}) THEN ${COLUMNS[name][0]} END "${name}"`,
      );
      const [theirs, ours] = [path("theirs.parquet"), path("ours.parquet")];
      await duckdb(`COPY (SELECT i, ${columns.join()} FROM (SELECT i, (${file.x})::BIGINT x FROM range(${file.rows}) t(i)))
      TO '${theirs}' (COMPRESSION ${file.codec}, PARQUET_VERSION ${file.version}, ROW_GROUP_SIZE 2048,
      DICTIONARY_SIZE_LIMIT ${file.dictionary})`);
      const table = session.read.parquet(theirs).cache();
      table.write.mode("overwrite").parquet(ours, { compression: file.codec, rowGroupRows: 1500 });
      const both = `(FROM '${theirs}' INTERSECT FROM '${ours}')`;
      expect(await duckdb(`SELECT count(*)::INT FROM ${both}`)).toEqual([[file.rows]]);
      const digest = (frame: typeof table, filter: string) =>
        frame
          .where(filter)
          .selectExpr("count(*) n", "sum(i * crc32(string(struct(*)))) total")
          .first();
      for (const [k, filter] of filters.entries()) {
        expect([filter, digest(session.read.parquet(k % 3 ? theirs : ours), filter)]).toEqual([
          filter,
          digest(table, filter),
        ]);
      }
    },
  );
  await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 3), endOnFailure: true });
}, 3_600_000);
