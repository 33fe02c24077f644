import * as fs from "node:fs";
import pl from "nodejs-polars";
import { cellsOf, scratchPaths, testSession } from "./support";

const session = testSession();
const path = scratchPaths();

const LONG_TEXT = "longer than a view can hold inline ".repeat(20);
const ticks = (unit: "ms" | "us" | "ns", factor: number, zone?: string) =>
  pl
    .col("n")
    .mul(factor)
    .cast(pl.Datetime(unit, zone))
    .alias(`${unit}${zone ? "Zoned" : ""}`);

const frame = pl
  .DataFrame([
    pl.Series("n", [9, 1, null, 2]).cast(pl.Int64),
    pl.Series("s", ["cut", "é", null, LONG_TEXT]),
    pl.Series("xs", [[9], [1, 2], [], [3]]),
  ])
  .withColumns(
    pl.col("n").cast(pl.UInt64).alias("unsigned"),
    pl.col("n").gt(1).alias("flag"),
    pl.col("s").cast(pl.Categorical).alias("category"),
    pl.struct([pl.col("n"), pl.col("s")]).alias("pair"),
    ticks("ms", 1),
    ticks("ns", 1000),
    ticks("us", 1, "Asia/Kolkata"),
    ticks("ns", 1000, "America/New_York"),
    pl
      .col("n")
      .cast(pl.Datetime("ms"))
      .sub(pl.lit(0).cast(pl.Datetime("ms")))
      .alias("gap"),
  )
  .slice(1, 3);

const epoch = (type: string, zeros: string) => {
  return [type, `1970-01-01 00:00:00.${zeros}1`, null, `1970-01-01 00:00:00.${zeros}2`];
};
const EXPECTED = {
  n: ["bigint", "1", null, "2"],
  s: ["string", "é", null, LONG_TEXT],
  xs: ["array<double>", "[1.0, 2.0]", "[]", "[3.0]"],
  unsigned: ["decimal(20,0)", "1", null, "2"],
  flag: ["boolean", "false", null, "true"],
  category: ["string", "é", null, LONG_TEXT],
  pair: ["struct<n:bigint,s:string>", "{1, é}", "{null, null}", `{2, ${LONG_TEXT}}`],
  ms: epoch("timestamp_ntz", "00"),
  ns: epoch("timestamp_ntz", "00000"),
  usZoned: epoch("timestamp", "00000"),
  nsZoned: epoch("timestamp", "00000"),
  gap: ["decimal(19,3)", "0.001", null, "0.002"],
};

test.each<[string, (file: string) => unknown]>([
  ["a.parquet", (file) => frame.writeParquet(file, { compression: "zstd" })],
  ["a.arrow", (file) => frame.writeIPC(file)],
  ["lz4.feather", (file) => frame.writeIPC(file, { compression: "lz4" })],
  ["a.arrows", (file) => frame.writeIPCStream(file)],
])("reads %s from Polars", (name, write) => {
  write(path(name));
  expect(cellsOf(session.read.load(path(name)))).toEqual(EXPECTED);
});

test("Zstandard in an Arrow file is read", () => {
  frame.writeIPC(path("zstd.arrow"), { compression: "zstd" });
  expect(cellsOf(session.read.arrow(path("zstd.arrow")))).toEqual(EXPECTED);
});

test.each<[string, object, (file: Buffer) => pl.DataFrame]>([
  ["ours.parquet", { rowGroupRows: 2 }, (file) => pl.readParquet(file)],
  ["ours.arrow", {}, (file) => pl.readIPC(file)],
  ["ours.arrows", { stream: true }, (file) => pl.readIPCStream(file)],
])("Polars reads %s", (name, options, read) => {
  frame.writeIPC(path("source.arrow"));
  session.read.arrow(path("source.arrow")).write.save(path(name), options as never);
  const theirs = read(fs.readFileSync(path(name)));
  expect(theirs.getColumn("s").toArray()).toEqual(["é", null, LONG_TEXT]);
  theirs.writeIPC(path("back.arrow"));
  const back = cellsOf(session.read.arrow(fs.readFileSync(path("back.arrow"))));
  expect(back).toEqual(EXPECTED);
});
