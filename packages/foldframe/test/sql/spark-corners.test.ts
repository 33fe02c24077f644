import { testSession } from "../../../../test/support/session";

const session = testSession({ timeZone: "America/Los_Angeles" });
session.sql(
  `CREATE TEMP VIEW t (k, d, dt) AS
   VALUES (1, 1D, DATE '2024-03-10'), (2, CAST('Infinity' AS DOUBLE), DATE '2024-03-10')`,
);

test.each([
  ["dt + INTERVAL 24 HOURS", "2024-03-11 00:00:00"],
  ["dt + INTERVAL 1 DAY", "2024-03-11"],
  ["covar_pop(d, k)", "NaN"],
])("%s is %s", (expression, text) => {
  const frame = session.sql(`SELECT CAST(${expression} AS STRING) AS x FROM t`);
  expect(frame.first()).toEqual({ x: text });
});

test.each([
  ["dt - INTERVAL 3 DAYS", "date_add(dt, (- extractansiintervaldays(INTERVAL '3' DAY)))"],
  ["first_value(k) IGNORE NULLS", "first(k)"],
  ["last_value(k) IGNORE NULLS", "last(k)"],
  [
    "sum(k) OVER (ORDER BY d RANGE 2 PRECEDING)",
    "sum(k) OVER (ORDER BY d ASC NULLS FIRST RANGE BETWEEN (- 2) FOLLOWING AND CURRENT ROW)",
  ],
])("%s has Spark's name", (expression, name) => {
  expect(session.sql(`SELECT ${expression} FROM t`).columns).toEqual([name]);
});

test("a sort key that the select gives twice is the input's column, if there is one", () => {
  const sorted = session.sql("SELECT CAST(k AS STRING), k FROM t ORDER BY k DESC").toDF("a", "b");
  expect(sorted.first()).toEqual({ a: "2", b: 2 });
  expect(() => session.sql("SELECT k x, d x FROM t ORDER BY x")).toThrow("AMBIGUOUS_REFERENCE");
});
