import * as foldframe from "foldframe";
import {
  coalesce,
  concatWs,
  dateTrunc,
  lit,
  ltrim,
  rand,
  regexpExtract,
  round,
  split,
  toDate,
  year,
} from "foldframe";
import { errorOf, testSession } from "../../../../test/support/session";

const session = testSession();
const value = (sql: string) => session.sql(`SELECT ${sql} AS value`).collect()[0].value;

test("a string names a column, except where a pattern or a separator is meant", () => {
  const rows = [{ id: "xa-1", day: "05/03/2024", price: 1.005, note: null as string | null }];
  const day = toDate("day", "dd/MM/yyyy");
  const result = session
    .createDataFrame(rows)
    .select(
      split("id", "-").alias("parts"),
      regexpExtract("id", "(\\d)", 1).alias("digit"),
      ltrim("id", "x").alias("trimmed"),
      concatWs("id", "id", "note", lit("!")).alias("joined"),
      year(day).alias("year"),
      dateTrunc("month", day).alias("month"),
      round("price", 2).alias("price"),
      coalesce("note", "id").alias("note"),
    );
  expect(result.collect()).toEqual([
    {
      parts: ["xa", "1"],
      digit: "1",
      trimmed: "a-1",
      joined: "xa-1id!",
      year: 2024,
      month: new Date("2024-03-01"),
      price: 1.01,
      note: "xa-1",
    },
  ]);
});

test("a seeded rand gives one sequence on any number of threads", () => {
  const threaded = testSession({ threads: 2 }, { parallelRows: 1, morselRows: 10, batchRows: 7 });
  const [one, two] = [session, threaded].map((s) =>
    s.range(100).select(rand(1).alias("r")).collect(),
  );
  expect(two).toEqual(one);
  expect(new Set(two.map(({ r }) => r)).size).toBe(100);
});

test("a query reads the clock once", () => {
  let millis = Date.UTC(2024, 0, 1);
  const clock = jest.spyOn(Date, "now").mockImplementation(() => (millis += 1000));
  try {
    expect(
      value("array(unix_seconds(now()) - unix_timestamp(), int(now() = current_timestamp()))"),
    ).toEqual([0, 1]);
  } finally {
    clock.mockRestore();
  }
});

test("IN over a subquery has three answers, for one column and for several", () => {
  const among = (left: string, rows: string) => value(`${left} IN (SELECT * FROM VALUES ${rows})`);
  expect(["1", "2", "NULL"].map((x) => among(x, "(1), (NULL)"))).toEqual([true, null, null]);
  expect(among("2", "(1), (3)")).toBe(false);
  const pairs = ["(1, 2)", "(3, 9)", "(4, 2)"];
  expect(pairs.map((pair) => among(pair, "(1, 2), (3, NULL)"))).toEqual([true, null, false]);
});

test("LIKE with many wildcards does not backtrack", () => {
  expect(value(`repeat('a', 5000) LIKE '${"%a".repeat(40)}%b'`)).toBe(false);
});

test.each([
  ["'a' RLIKE 'a*+'", "UNSUPPORTED_FEATURE", "possessive"],
  ["'a' RLIKE '(?>a)'", "UNSUPPORTED_FEATURE", "atomic group"],
  ["INTERVAL 1 DAY / 0", "INTERVAL_DIVIDED_BY_ZERO", "try_divide"],
  ["date_format(now(), 'YYYY')", "INVALID_DATETIME_PATTERN", "The year is yyyy"],
  ["sequence(1, 2000000000)", "COLLECTION_SIZE_LIMIT_EXCEEDED", "range"],
  ["repeat('ab', 2000000000)", "COLLECTION_SIZE_LIMIT_EXCEEDED", "characters"],
  ["2147483647 + 1", "ARITHMETIC_OVERFLOW", "try_add"],
])("%s is refused with a remedy", (sql, code, words) => {
  const error = errorOf(() => value(sql));
  expect(error.code).toBe(code);
  expect(error.message).toContain(words);
});

test("every fluent function calls one that SQL knows", () => {
  const frame = session.range(1);
  const unknown = Object.entries(foldframe).filter(([name, member]) => {
    if (
      !/^[a-z]/.test(name) ||
      typeof member !== "function" ||
      ["createSession", "plot"].includes(name)
    )
      return false;
    try {
      frame.select((member as (column: unknown) => foldframe.Column)(foldframe.col("id")));
      return false;
    } catch (error) {
      return (error as foldframe.FoldframeError).code === "UNRESOLVED_ROUTINE";
    }
  });
  expect(unknown.map(([name]) => name)).toEqual([]);
});
