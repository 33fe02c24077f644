import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { aggregator, callFunction, col, createSession, IntegerType, lit, udf } from "foldframe";
import { errorOf, testSession } from "../../../../test/support/session";

const session = testSession();

describe("createSession", () => {
  test.each([
    [{ threads: 0 }, "threads"],
    [{ thread: 2 }, 'Did you mean "threads"'],
    [{ memoryLimit: "lots" }, "2GB"],
    [{ memoryLimit: NaN }, "2GB"],
    [{ timeZone: "Mars/Olympus" }, "Mars/Olympus"],
    [{ sqlFileAccess: "false" }, "true or false"],
    [{ engine: "spark" }, "engine"],
    [null, "an object"],
  ])("refuses %p", (options, text) => {
    expect(errorOf(() => createSession(options as never)).message).toContain(text);
  });

  test.each([
    ["2GB", 2 ** 31],
    ["512m", 2 ** 29],
    ["1.5 KiB", 1536],
    ["100", 100],
  ])("reads the memoryLimit %s", (memoryLimit, bytes) =>
    expect(testSession({ memoryLimit }).context.settings.memoryLimit).toBe(bytes),
  );

  test("a stopped session says so", () => {
    const stopped = testSession();
    const df = stopped.range(1);
    stopped.stop();
    expect(errorOf(() => df.collect()).code).toBe("SESSION_STOPPED");
  });
});

test("range counts up, down and by steps", () => {
  const ids = (...bounds: Parameters<typeof session.range>) =>
    session
      .range(...bounds)
      .collect()
      .map((row) => row.id);
  expect([ids(3), ids(1, 3), ids(5, 0, -2), ids(3, 1)]).toEqual([[0, 1, 2], [1, 2], [5, 3, 1], []]);
});

test("parameters are bound as values", () => {
  const text = "' OR 1 = 1 --";
  expect(session.sql("SELECT ? AS a, ? AS b", [text, null]).first()).toEqual({ a: text, b: null });
  const price = lit("1.5").cast("decimal(3,2)");
  expect(session.sql("SELECT :price AS p", { price }).first()).toEqual({ p: "1.50" });
  expect(errorOf(() => session.sql("SELECT ?", [undefined])).code).toBe("UNBOUND_SQL_PARAMETER");
});

test("a subquery gives its one value, null for no row, and an error for more", () => {
  const valueOf = (rows: number) =>
    session.sql(`SELECT (SELECT id + 7 FROM range(${rows})) AS v`).first().v;
  expect([valueOf(1), valueOf(0)]).toEqual([7, null]);
  expect(errorOf(() => valueOf(2)).code).toBe("SCALAR_SUBQUERY_TOO_MANY_ROWS");
});

test("views belong to one session", () => {
  session.range(2).createTempView("Pair");
  expect(session.table("pair").count()).toBe(2);
  expect(errorOf(() => session.range(1).createTempView("pair")).code).toMatch(/ALREADY_EXISTS/);
  expect(testSession().catalog.tableExists("pair")).toBe(false);
  session.catalog.cacheTable("pair");
  expect(session.catalog.isCached("pair")).toBe(true);
  expect(session.catalog.dropTempView("pair")).toBe(true);
  expect(errorOf(() => session.table("pair")).code).toBe("TABLE_OR_VIEW_NOT_FOUND");
});

describe("functions", () => {
  const words = session.createDataFrame(["ox", "heron", null]);

  test("a scalar udf works in withColumn and in SQL", () => {
    const size = udf((text: string | null) => text?.length, IntegerType);
    expect(
      words
        .withColumn("n", size("value"))
        .collect()
        .map((row) => row.n),
    ).toEqual([2, 5, null]);
    const named = session.udf.register("wordSize", size);
    words.createOrReplaceTempView("words");
    expect(
      session
        .sql("SELECT wordsize(value) AS n FROM words")
        .collect()
        .map((row) => row.n),
    ).toEqual([2, 5, null]);
    expect(words.select(named("value"), callFunction("wordSize", col("value"))).columns).toEqual([
      "wordSize(value)",
      "wordSize(value)",
    ]);
  });

  test("skipNulls spares the function a null, and what it throws is the cause", () => {
    const size = udf((text: string) => text.length, IntegerType);
    expect(words.select(size.skipNulls()("value").alias("n")).collect()[2]).toEqual({ n: null });
    expect(String(errorOf(() => words.select(size("value")).collect()).cause)).toContain(
      "TypeError",
    );
  });

  test("register takes a plain function with its type, and a bare aggregator", () => {
    session.udf.register("twice", (n: number) => 2 * n, IntegerType);
    const add = (a: number, b: number) => a + b;
    session.udf.register(
      "total",
      aggregator({ zero: () => 0, reduce: add, merge: add, finish: (n) => n }),
    );
    expect(session.sql("SELECT total(twice(id)) AS n FROM range(4)").first()).toEqual({ n: 12 });
    expect(errorOf(() => session.udf.register("f", add)).message).toContain("return type");
  });
});

describe("files", () => {
  const folder = mkdtempSync(join(tmpdir(), "foldframe-"));
  afterAll(() => rmSync(folder, { recursive: true }));

  test("both forms of the reader read what the writer wrote", () => {
    const path = join(folder, "ids.json");
    session.range(2).write.json(path);
    expect(readFileSync(path, "utf8")).toBe('{"id":0}\n{"id":1}\n');
    const asText = [{ id: "0" }, { id: "1" }];
    expect(session.read.json(path, { primitivesAsString: true }).collect()).toEqual(asText);
    expect(session.read.json([pathToFileURL(path)], { schema: "id STRING" }).collect()).toEqual(
      asText,
    );
    expect(session.read.option("PRIMITIVESasString", true).load(path).collect()).toEqual(asText);
    expect(
      session.read.format("JSON").schema("id STRING").option("path", path).load().collect(),
    ).toEqual(asText);
  });

  test("a file is replaced only when asked", () => {
    const path = join(folder, "once.json");
    session.range(1).write.save(path);
    expect(errorOf(() => session.range(2).write.json(path)).code).toBe("PATH_ALREADY_EXISTS");
    session.range(3).write.mode("overwrite").json(path);
    session.range(4).write.json(path, { mode: "ignore" });
    expect(session.read.json(path).count()).toBe(3);
  });

  test("an unknown format is refused by name", () => {
    expect(errorOf(() => session.read.format("jsn").load("x")).message).toContain('mean "json"');
    expect(errorOf(() => session.read.load("x.txt")).code).toBe("DATA_SOURCE_NOT_FOUND");
  });
});
