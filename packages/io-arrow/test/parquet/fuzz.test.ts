import * as fs from "node:fs";
import fc from "fast-check";
import { FoldframeError } from "foldframe";
import { readThrift, thriftBytes } from "../../src/parquet/thrift";
import { Data, Page } from "../../src/parquet/format";
import { duckdb, errorOf, scratchPaths, testSession } from "../support";
import { withFooter } from "./footers";

const session = testSession({ memoryLimit: "64MB" });
const path = scratchPaths();

const ROWS = `SELECT i, i % 3 = 0 b, (i * 7)::SMALLINT n, nullif(i % 5, 0) / 8 x, 'k' || i % 4 few,
  'text ' || i s, (i / 4)::DECIMAL(30, 2) d, [i, NULL] xs, MAP {'k': {v: [i % 2]}} m FROM range(60) t(i)`;
const OPTIONS = ["uncompressed", "snappy", "lz4_raw", "zstd", "gzip", "brotli"].flatMap((codec) =>
  ["v1", "v2"].map((version) => `COMPRESSION ${codec}, PARQUET_VERSION ${version}`),
);
const files: Buffer[] = [];

beforeAll(async () => {
  await duckdb(
    OPTIONS.map(
      (options, i) => `COPY (${ROWS}) TO '${path(`${i}`)}' (FORMAT parquet, ${options});`,
    ).join(""),
  );
  files.push(...OPTIONS.map((_, i) => fs.readFileSync(path(`${i}`))));
  // FUZZ_FILES names a folder of more to start from.
  const { FUZZ_FILES: folder } = process.env;
  const more = folder ? fs.readdirSync(folder).filter((name) => name.endsWith(".parquet")) : [];
  files.push(
    ...more
      .map((name) => fs.readFileSync(`${folder}/${name}`))
      .filter(({ length }) => length < 20_000),
  );
});

/** Every part of a Thrift value that holds a number. */
function numbersIn(item: any): { value: number }[] {
  if (typeof item.value === "number") return [item];
  return Buffer.isBuffer(item) || typeof item !== "object"
    ? []
    : Object.values(item).flatMap(numbersIn);
}

const anyPlace = fc.noBias(fc.nat());
const anyBytes = fc.oneof(
  fc.uint8Array({ minLength: 1, maxLength: 2 }),
  fc.constant(Uint8Array.of(254, 255, 255, 255, 7)),
);
const anyNumber = fc.constantFrom(-1, 0, 1, 2, 7, 255, 2 ** 20, 2 ** 31 - 1, 2 ** 45);

test("a damaged file gives rows or a FoldframeError, and the next one is read", () => {
  const property = fc.property(
    anyPlace,
    fc.array(fc.tuple(anyPlace, anyBytes), { maxLength: 3 }),
    fc.array(fc.tuple(anyPlace, anyNumber), { maxLength: 1 }),
    (which, writes, numbers) => {
      const damaged = withFooter(files[which % files.length], (footer) => {
        const all = numbersIn(footer);
        for (const [at, value] of numbers) all[at % all.length].value = value;
      });
      for (const [at, bytes] of writes) damaged.set(bytes, at % (damaged.length - bytes.length));
      try {
        const frame = session.read.parquet(damaged, { verifyChecksums: false });
        frame.showString(100);
        if (frame.columns.includes("i")) frame.where("i > 9").showString();
      } catch (error) {
        if (!(error instanceof FoldframeError) || error.code === "INTERNAL_ERROR") throw error;
      }
    },
  );
  fc.assert(property, { numRuns: Number(process.env.RUNS ?? 400), endOnFailure: true });
  for (const file of files.slice(0, OPTIONS.length)) {
    expect(session.read.parquet(file).collect()).toEqual(session.read.parquet(files[0]).collect());
  }
});

test.each([
  ["size under Snappy", 2, (header: any) => header[Page.fullSize]],
  ["size under Zstandard", 6, (header: any) => header[Page.fullSize]],
  ["size under gzip", 8, (header: any) => header[Page.fullSize]],
  ["stored size", 0, (header: any) => header[Page.size]],
  ["count of values", 0, (header: any) => header[Page.data].value[Data.values]],
])("a page's %s is not believed", (_, which, itemOf) => {
  const { fields, size } = readThrift(files[which].subarray(4));
  itemOf(fields).value = 2 ** 31 - 2 ** 20;
  const file = Buffer.concat([
    files[which].subarray(0, 4),
    thriftBytes(fields),
    files[which].subarray(4 + size),
  ]);
  expect(errorOf(() => session.read.parquet(file).select("i").collect()).code).toBe(
    "FAILED_READ_FILE",
  );
});
