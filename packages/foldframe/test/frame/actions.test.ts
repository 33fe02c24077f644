import { col, LongType, udf } from "foldframe";
import { errorOf, testSession } from "../../../../test/support/session";
import { withoutCompiling } from "../../../core/src/data/codegen/compile";

const session = testSession({}, { batchRows: 1000 });

/** A frame that counts how many rows it has computed. */
function counting(rows: number) {
  const seen = { rows: 0 };
  const note = udf((id: number) => (seen.rows++, id), LongType);
  return { seen, df: session.range(rows).select(note("id").alias("id")) };
}

test("first, head, take and isEmpty read the first rows", () => {
  const [df, none] = [session.range(1e12), session.range(0)];
  expect([df.first(), df.head(), df.head(1), df.take(0)]).toEqual([
    { id: 0 },
    { id: 0 },
    [{ id: 0 }],
    [],
  ]);
  expect([df.isEmpty(), none.isEmpty(), none.count()]).toEqual([false, true, 0]);
  expect(errorOf(() => none.first()).code).toBe("EMPTY_FRAME");
});

test("compiled and plain rows are the same plain objects, whatever the names", () => {
  const names = ["__proto__", "constructor", '"]; throw 1; //', "7"];
  const df = session
    .range(1500)
    .selectExpr("id", "id % 2 = 0", "nullif(id, 3)", "array(id)")
    .toDF(...names);
  const rows = df.collect();
  expect(JSON.stringify(rows)).toBe(JSON.stringify(withoutCompiling(() => df.collect())));
  expect(Object.entries(rows[3])).toEqual([
    ["7", [3]],
    [names[0], 3],
    [names[1], false],
    [names[2], null],
  ]);
  expect(Object.getPrototypeOf(rows[0])).toBe(Object.prototype);
});

test("two columns of one name can be shown and counted, but not made into objects", async () => {
  const df = session.range(1).select("id", "id");
  expect([df.count(), df.showString().split("\n")[3]]).toEqual([1, "|  0|  0|"]);
  for (const action of [
    () => df.collect(),
    () => df.first(),
    () => df.write.json("unwritten.json"),
  ]) {
    expect(errorOf(action).message).toContain("alias or toDF");
  }
  await expect(df.stream().next()).rejects.toThrow("alias or toDF");
});

describe("cache", () => {
  test("computes every column once, for frames made before and after", () => {
    const { seen, df } = counting(10);
    const before = df.filter(col("id").gt(4));
    df.cache().createOrReplaceTempView("cached");
    expect(seen.rows).toBe(0);
    expect([df.count(), seen.rows]).toEqual([10, 10]);
    const joined = df.as("a").join(df.as("b"), "id");
    const subquery = session.sql("SELECT (SELECT max(id) FROM cached) AS top");
    expect([before.count(), joined.count(), subquery.first().top, seen.rows]).toEqual([
      5, 10, 9, 10,
    ]);
    df.unpersist().collect();
    expect(seen.rows).toBe(20);
  });

  test("keeps nothing from an action that failed", () => {
    let broken = true;
    const check = udf((id: number) => (broken && id > 1500 ? "no" : id), LongType);
    const df = session.range(2000).select(check("id")).cache();
    expect(errorOf(() => df.count()).code).toBe("FAILED_EXECUTE_UDF");
    broken = false;
    expect(df.count()).toBe(2000);
  });
});

test("what collect and cache hold counts against memoryLimit, and the next query works", () => {
  const small = testSession({ memoryLimit: "1MB" });
  expect(errorOf(() => small.range(1e9).collect()).message).toMatch(/collect\(\).*memoryLimit/);
  expect(errorOf(() => small.range(1e9).cache().count()).message).toMatch(/cache\(\).*memoryLimit/);
  expect(small.range(1e6).count()).toBe(1e6);
});

describe("asynchronous actions", () => {
  test("collectAsync gives collect's rows, and progress that ends at 1", async () => {
    const fractions: number[] = [];
    const df = session.range(5000);
    const rows = await df.collectAsync({ onProgress: ({ fraction }) => fractions.push(fraction) });
    expect(rows).toEqual(df.collect());
    expect(fractions).toEqual([...fractions].sort((a, b) => a - b));
    expect(fractions.at(-1)).toBe(1);
  });

  test("a timer can abort a query that would run for hours", async () => {
    const endless = session.range(1e13).filter("id % 2 = 5");
    const outcome = endless.collectAsync({ signal: AbortSignal.timeout(10) });
    await expect(outcome).rejects.toMatchObject({ code: "ABORTED" });
  });

  test("stream gives no row after an abort", async () => {
    const control = new AbortController();
    const rows = session.range(5).stream({ signal: control.signal });
    expect((await rows.next()).value).toEqual({ id: 0 });
    control.abort();
    await expect(rows.next()).rejects.toMatchObject({ code: "ABORTED" });
  });

  test("leaving a loop ends the query", async () => {
    const { seen, df } = counting(1e12);
    for await (const row of df.stream()) if (row.id === 1500) break;
    for (const row of df.toLocalIterator()) if (row.id === 1500) break;
    expect(seen.rows).toBeGreaterThan(3000);
    expect(seen.rows).toBeLessThan(1e6);
  });
});
