import * as fs from "node:fs";
import * as arrow from "apache-arrow";
import * as parquet from "parquet-wasm/node";
import { Chunk, Details, File, Group, Statistics } from "../../src/parquet/format";
import { structOf, structsOf } from "../../src/parquet/thrift";
import { errorOf, scratchPaths, testSession } from "../support";
import { withFooter } from "./footers";

const session = testSession();
const path = scratchPaths();

/** How many rows the scan is planned to read, and how many the filter keeps. */
function counts(source: string | Uint8Array, filter: string): [read: number, kept: number] {
  const all = session.read.parquet(source);
  all.createOrReplaceTempView("t");
  const { plan } = session.sql(`EXPLAIN SELECT * FROM t WHERE ${filter}`).first();
  return [
    Number(/(\d+) of \d+ rows/.exec(plan as string)?.[1] ?? all.count()),
    all.where(filter).collect().length,
  ];
}

let groups: Buffer;
beforeAll(() => {
  session
    .sql(`SELECT id, format_string('k%03d', id) s, if(id < 10, NULL, id / 2) x FROM range(100)`)
    .write.parquet(path("groups.parquet"), { rowGroupRows: 10, compression: "none" });
  groups = fs.readFileSync(path("groups.parquet"));
});

test.each([
  ["id < 10", 10, 10],
  ["id BETWEEN 15 AND 20", 20, 6],
  ["id IN (5, 95) OR s = 'k050'", 30, 3],
  ["s > 'k089'", 10, 10],
  ["x IS NULL", 10, 10],
  ["x = 7", 10, 1],
  // A NaN, which statistics leave out, would pass.
  ["x > 1000", 90, 0],
  ["id % 2 = 0", 100, 50],
])("where %s, %d rows are read", (filter, read, kept) => {
  expect(counts(groups, filter)).toEqual([read, kept]);
});

test("text is not skipped by bounds whose order the file does not name, though numbers are", () => {
  const unordered = withFooter(groups, (footer) => delete footer[File.orders]);
  const old = withFooter(groups, (footer) => {
    for (const chunk of structsOf(footer[File.groups]).flatMap((g) => structsOf(g[Group.chunks]))) {
      const stated: any = structOf(structOf(chunk[Chunk.details])[Details.statistics]);
      [stated[Statistics.oldMin], stated[Statistics.oldMax]] = [
        stated[Statistics.min],
        stated[Statistics.max],
      ];
      stated[Statistics.min] = stated[Statistics.max] = undefined;
    }
  });
  for (const file of [unordered, old]) {
    expect([counts(file, "s = 'k050'"), counts(file, "id = 50")]).toEqual([
      [100, 1],
      [10, 1],
    ]);
  }
});

describe("a row group of many pages", () => {
  const ids = Array.from({ length: 5000 }, (_, i) => i);
  const lists = new arrow.List(new arrow.Field("item", new arrow.Int32(), true));
  const table = new arrow.Table({
    id: arrow.vectorFromArray(ids, new arrow.Int32()),
    x: arrow.vectorFromArray(
      ids.map((i) => (i >= 1000 && i < 2000 ? NaN : i % 7 ? i : null)),
      new arrow.Float64(),
    ),
    s: arrow.vectorFromArray(
      ids.map((i) => `${i}`.repeat(i % 5)),
      new arrow.Utf8(),
    ),
    xs: arrow.vectorFromArray(
      ids.map((i) => Array(i % 4).fill(i)),
      lists,
    ),
  });
  const write = (version: parquet.WriterVersion): Uint8Array => {
    const properties = new parquet.WriterPropertiesBuilder()
      .setWriterVersion(version)
      .setDictionaryEnabled(false)
      .setDataPageSizeLimit(1)
      .setWriteBatchSize(100);
    return parquet.writeParquet(
      parquet.Table.fromIPCStream(arrow.tableToIPC(table)),
      properties.build(),
    );
  };

  test.each([parquet.WriterVersion.V1, parquet.WriterVersion.V2])(
    "is skipped by their index, in version %d",
    (version) => {
      const file = write(version);
      expect(counts(file, "id = 150 OR id > 4950")[0]).toBeLessThan(300);
      for (const filter of [
        "id = 150 OR id > 4950",
        "x > 4000",
        "x IS NOT NULL AND id < 1100",
        "x = 8",
      ]) {
        expect(session.read.parquet(file).where(filter).collect()).toEqual(
          session.fromArrow(table).where(filter).collect(),
        );
      }
    },
  );

  test("is shared among threads", () => {
    const threaded = testSession({ threads: 2 }, { parallelRows: 10, morselRows: 333 });
    expect(threaded.read.parquet(write(parquet.WriterVersion.V1)).collect()).toEqual(
      session.fromArrow(table).collect(),
    );
  });
});

test("folders are skipped by their values, and no page of theirs is read for any test of those", () => {
  for (const year of [2023, 2024]) {
    fs.mkdirSync(path(`years/year=${year}`), { recursive: true });
    fs.writeFileSync(
      path(`years/year=${year}/a.parquet`),
      year === 2024 ? groups : Buffer.from(groups).fill(255, 4, 99),
    );
  }
  expect(counts(path("years"), "year = 2024")).toEqual([100, 100]);
  expect(counts(path("years"), "year % 2 = 0")).toEqual([200, 100]);
});

describe("a page that has been changed", () => {
  const changed = (): Buffer =>
    Buffer.from(groups).fill("K", groups.indexOf("k042"), groups.indexOf("k042") + 1);

  test("fails its checksum, unless an option lets it pass", () => {
    expect(errorOf(() => session.read.parquet(changed()).collect()).message).toMatch(
      /"s" of .*verifyChecksums/,
    );
    expect(session.read.parquet(changed(), { verifyChecksums: false }).collect()[42].s).toBe(
      "K042",
    );
  });

  test("is not touched where a filter leaves none of its rows", () => {
    expect(
      session.read
        .parquet(changed())
        .where("id % 50 = 7")
        .collect()
        .map(({ s }) => s),
    ).toEqual(["k007", "k057"]);
  });
});

test("a file whose total of rows is wrong is read by its row groups, if their chunks agree", () => {
  const setRows = (part: any, rows: number) =>
    (part[File.rows] = { ...part[File.rows], value: rows });
  expect(session.read.parquet(withFooter(groups, (footer) => setRows(footer, 0))).count()).toBe(
    100,
  );
  const inflated = withFooter(groups, (footer) =>
    setRows(structsOf(footer[File.groups])[0], 2 ** 40),
  );
  expect(errorOf(() => session.read.parquet(inflated)).message).toMatch(/counts of rows disagree/);
});
