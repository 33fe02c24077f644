import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  avg,
  col,
  Encoders,
  expr,
  lag,
  sessionWindow,
  sum,
  udaf,
  udf,
  when,
  window,
  Window,
} from "foldframe";
import { errorOf, testSession } from "../../../../test/support/session";

const session = testSession();
const MINUTE = 60_000;
const events = session.createDataFrame(
  [
    ["a", 12],
    ["a", 0],
    ["b", 3],
    ["a", 5],
    ["b", null],
    ["b", -1],
    ["a", 31],
  ].map(([user, at]) => ({
    user: user as string,
    at: at as number | null,
    ts: at === null ? null : new Date((at as number) * MINUTE),
  })),
);
const joined = udaf({
  zero: () => "",
  reduce: (text, at: number) => `${text}${at};`,
  merge: (a, b) => a + b,
  finish: (text) => text,
  outputEncoder: Encoders.string,
});
const spans = (grouped, name) =>
  grouped
    .agg(joined("at").alias("all"))
    .orderBy(`${name}.start`)
    .collect()
    .map((row) => [row[name].start / MINUTE, row[name].end / MINUTE, row.all]);

test("windows tile time from 1970, and a null time is in none", () => {
  expect(spans(events.groupBy(window("ts", "10 minutes")), "window")).toEqual([
    [-10, 0, "-1;"],
    [0, 10, "0;3;5;"],
    [10, 20, "12;"],
    [30, 40, "31;"],
  ]);
});

test("sliding windows share rows, and may start off the hour", () => {
  const sliding = window("ts", "20 minutes", "10 minutes", "2 minutes");
  expect(spans(events.filter("user = 'b'").groupBy(sliding), "window")).toEqual([
    [-18, 2, "-1;"],
    [-8, 12, "3;-1;"],
    [2, 22, "3;"],
  ]);
});

test("a session lasts until a gap, for each key, with its rows in time order", () => {
  expect(spans(events.groupBy("user", sessionWindow("ts", "7 minutes")), "session_window")).toEqual(
    [
      [-1, 10, "-1;3;"],
      [0, 19, "0;5;12;"],
      [31, 38, "31;"],
    ],
  );
});

test("windows are keys of a pivot", () => {
  const byHour = events.groupBy(window("ts", "1 hour")).pivot("user");
  const cells = (frame) =>
    frame
      .orderBy("window")
      .collect()
      .map(({ a, b }) => [a, b]);
  expect(cells(byHour.count())).toEqual([
    [null, 1],
    [4, 1],
  ]);
  expect(cells(byHour.agg(joined.skipNulls()("at")))).toEqual([
    ["", "-1;"],
    ["12;0;5;31;", "3;"],
  ]);
});

test("each row may bring its own gap", () => {
  const gap = when(col("at").equalTo(0), "40 minutes").otherwise("1 minute");
  expect(spans(events.groupBy(sessionWindow("ts", gap)), "session_window")).toEqual([
    [-1, 40, "-1;0;3;5;12;31;"],
  ]);
});

test.each([
  ["window(ts, '1 month')", /month/],
  ["window(ts, '1 minute', '2 minutes')", /slide/],
  ["window(ts, '0 seconds')", /zero|positive|greater/],
])("%s is refused", (key, why) => {
  expect(errorOf(() => events.groupBy(expr(key)).count().collect()).message).toMatch(why);
});

describe("intervals", () => {
  const gaps = events
    .filter("user = 'a'")
    .select(
      col("ts")
        .minus(lag("ts").over(Window.orderBy("ts")))
        .alias("gap"),
    )
    .na.drop();

  test("are milliseconds or months in JavaScript", () => {
    expect(gaps.agg(sum("gap").alias("all"), avg("gap").alias("mean")).first()).toEqual({
      all: 31 * MINUTE,
      mean: (31 * MINUTE) / 3,
    });
    expect(
      session
        .sql("SELECT INTERVAL '-1-2' YEAR TO MONTH AS m, INTERVAL 1500 MICROSECONDS AS d")
        .first(),
    ).toEqual({ m: -14, d: 1.5 });
    expect(gaps.filter("gap > INTERVAL 6 MINUTES").count()).toBe(2);
  });

  test("pass through users' functions and saved states", () => {
    const half = udf((gap: number) => gap / 2, Encoders.duration);
    expect(gaps.select(half("gap").cast("string").alias("text")).first().text).toBe(
      "INTERVAL '0 00:02:30' DAY TO SECOND",
    );
    const longest = udaf({
      zero: () => 0,
      reduce: (a, gap: number) => Math.max(a, gap),
      merge: Math.max,
      finish: (a) => a,
      bufferEncoder: Encoders.duration,
      outputEncoder: Encoders.duration,
    });
    const states = gaps.agg(longest.state("gap").alias("state"));
    const result = states.agg(longest.mergeStates("state").alias("v"));
    expect([result.dtypes, result.first()]).toEqual([
      [["v", "interval day to second"]],
      { v: 19 * MINUTE },
    ]);
  });

  const folder = mkdtempSync(join(tmpdir(), "intervals-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const mixed = session.sql(`
    SELECT INTERVAL '-1 02:03:04.000005' DAY TO SECOND * id AS d, make_ym_interval(1, int(id)) AS m,
      array(CAST(nullif(id, 1) AS INTERVAL HOUR)) AS a FROM range(3)`);

  test.each(["parquet", "arrow"])("keep their types in %s", (format) => {
    const path = join(folder, `a.${format}`);
    mixed.write.format(format).save(path);
    const read = session.read.format(format).load(path);
    expect([read.dtypes, read.collect()]).toEqual([mixed.dtypes, mixed.collect()]);
  });

  test.each(["csv", "json"])("come back from %s with a schema", (format) => {
    const [path, flat] = [join(folder, `a.${format}`), mixed.drop("a")];
    flat.write.format(format).save(path);
    expect(session.read.schema(flat.schema).format(format).load(path).collect()).toEqual(
      flat.collect(),
    );
  });
});
