import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { col, explode, inputFileName, split } from "foldframe";
import { scratchFolder } from "../../../../test/support/scratch-folder";
import { errorOf, testSession } from "../../../../test/support/session";

const session = testSession();
const cells = (df: any): unknown[][] => df.collect().map(Object.values);

describe.each(["csv", "json", "text", "parquet", "arrow"])(
  "a partitioned folder of %s",
  (format) => {
    const root = join(scratchFolder(), "t");
    const rows = [
      ["a", 2023, "New York"],
      ["b", 2024, null],
      ["c", 2024, "a/b"],
    ];
    session
      .createDataFrame(rows, "value STRING, year INT, city STRING")
      .write.partitionBy("year", "city")
      .format(format)
      .save(root);
    const read = (path = "", options = {}) =>
      session.read.format(format).load(join(root, path), options);

    test("gives its keys as columns", () => {
      expect(read().schema.simpleString()).toBe("struct<value:string,year:int,city:string>");
      expect(cells(read())).toEqual(rows);
      expect(cells(read().groupBy("year").count().sort("year"))).toEqual([
        [2023, 1],
        [2024, 2],
      ]);
      expect(cells(read("", { schema: "value STRING, year STRING, city STRING" }))[0][1]).toBe(
        "2023",
      );
    });

    test("basePath keeps the keys above the path", () => {
      expect(read("year=2024").columns).toEqual(["value", "city"]);
      for (const path of ["year=2024", "year=2024/*/part-*"])
        expect(cells(read(path, { basePath: root }))).toEqual(rows.slice(1));
      expect(errorOf(() => read("", { basePath: join(root, "year=2023") })).code).toBe(
        "INVALID_OPTION",
      );
    });

    test("a filter leaves out folders", () => {
      const log = jest.spyOn(console, "log").mockImplementation();
      expect(read().where("year = 2023").explain()).toMatch(/1 of 3/);
      log.mockRestore();
      expect(cells(read().where("city IS NULL"))).toEqual([rows[1]]);
      expect(read().where("year > 3000").count()).toBe(0);
    });

    test("input_file_name() is the URL of each row's file", () => {
      const [[url]] = cells(read().where("value = 'c'").select(inputFileName()));
      expect(url).toContain(`${pathToFileURL(root).href}/year=2024/city=a%252Fb/part-`);
      expect(read().where(inputFileName().contains("New%20York")).collect()).toHaveLength(1);
    });

    test("is a table in SQL", () => {
      const table = format === "text" ? `text.\`${root}\`` : `'${root}'`;
      expect(
        cells(session.sql(`SELECT count(*) FROM ${table} GROUP BY input_file_name()`)),
      ).toEqual([[1], [1], [1]]);
    });
  },
);

test("input_file_name() follows rows through steps, and is empty where they have no file", () => {
  const folder = scratchFolder({ "a.csv": "k,s\n1,x y\n", "b.csv": "k,s\n2,z\n" });
  const [a, b] = ["a.csv", "b.csv"].map((name) => session.read.csv(join(folder, name)));
  const names = (df: any) =>
    cells(df.select(inputFileName())).map(([url]) => String(url).slice(-5));
  expect(names(a.union(b).union(session.sql("SELECT 3, 'm'")).sort(col("k").desc()))).toEqual([
    "",
    "b.csv",
    "a.csv",
  ]);
  expect(names(a.select(explode(split("s", " "))).limit(2))).toEqual(["a.csv", "a.csv"]);
  expect(names(a.selectExpr("rank() OVER (ORDER BY k) r").cache())).toEqual(["a.csv"]);
  expect(
    names(
      session
        .range(2)
        .join(a, col("id").equalTo(col("k")), "left")
        .sort("id"),
    ),
  ).toEqual(["null", "a.csv"]);
  expect(names(a.groupBy("k").count())).toEqual([""]);
  expect(errorOf(() => names(a.crossJoin(b))).code).toBe(
    "MULTI_SOURCES_UNSUPPORTED_FOR_EXPRESSION",
  );
});

test("names are hidden as in Spark, and escapes may be those of UTF-8", () => {
  const folder = scratchFolder({
    "_p=%C3%A9/a.csv": "n\n1\n",
    "_p=%C3%A9/x._COPYING_": "n\n2",
    "_temporary/b.csv": "n\n3",
  });
  expect(session.read.csv(folder).collect()).toEqual([{ n: 1, _p: "é" }]);
  expect(session.read.csv(folder, { schema: "n LONG" }).columns).toEqual(["n", "_p"]);
});

test.each([
  ["Delta", "_delta_log/00000000000000000000.json"],
  ["Hudi", ".hoodie/hoodie.properties"],
  ["Iceberg", "metadata/v1.metadata.json"],
])("a table of %s is refused by name", (name, log) => {
  const root = scratchFolder({ [`t/${log}`]: "{}" });
  const file = join(root, "t/k=1/part-0.parquet");
  session.range(1).write.parquet(file);
  for (const path of ["", "t", "t/k=1", "t/*/*.parquet", "**/*.parquet"]) {
    expect(() => session.read.parquet(join(root, path))).toThrow(name);
  }
  expect(() => session.range(1).write.mode("append").parquet(join(root, "t"))).toThrow(name);
  expect(session.read.parquet(file).count()).toBe(1);
});

describe("CSV files with other columns", () => {
  const many = (header: string, row: string): string => `${header}\n${`${row}\n`.repeat(300)}`;
  const folder = scratchFolder({
    "a.csv": many("a,b", "1,x"),
    "b.csv": many("B,a", "y,2.5"),
    "c.csv": many("c,a", "true,3"),
  });
  const small = testSession({ threads: 2 }, { batchRows: 16, morselRows: 40, parallelRows: 10 });
  const read = (glob: string, options = {}) =>
    cells(small.read.csv(join(folder, glob), options).distinct().sort("a"));

  test("are matched by name", () => {
    expect(read("[ab].csv")).toEqual([
      [1, "x"],
      [2.5, "y"],
    ]);
    expect(read("[ab].csv", { schema: "b STRING, a DOUBLE" })).toEqual([
      ["x", 1],
      ["y", 2.5],
    ]);
  });

  test("need mergeSchema if the names differ", () => {
    const { message } = errorOf(() => read("*.csv"));
    expect([message.includes("mergeSchema"), message.includes("enforceSchema")]).toEqual([
      true,
      false,
    ]);
    expect(read("*.csv", { mergeSchema: true })).toEqual([
      [1, "x", null],
      [2.5, "y", null],
      [3, null, true],
    ]);
    expect(read("*.csv", { mergeSchema: true, schema: "a DOUBLE" })).toEqual([[1], [2.5], [3]]);
  });
});
