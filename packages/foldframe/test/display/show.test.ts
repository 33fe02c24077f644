import { readFileSync } from "node:fs";
import { join } from "node:path";
import { testSession } from "../../../../test/support/session";

/** What Apache Spark 4.0.1 printed for each query. */
const recorded: {
  sql: string;
  shown: { args: [number, number, boolean]; text: string }[];
  schema: { levels: number; text: string }[];
}[] = JSON.parse(readFileSync(join(__dirname, "spark-output.json"), "utf8"));

const session = testSession();

function printed(action: () => unknown): unknown[][] {
  const log = jest.spyOn(console, "log").mockImplementation(() => undefined);
  try {
    action();
    return [...log.mock.calls];
  } finally {
    log.mockRestore();
  }
}

describe.each(recorded)("query %#", ({ sql, shown, schema }) => {
  test.each(shown)("show with $args prints what Spark does", ({ args, text }) => {
    expect(session.sql(sql).showString(...args)).toBe(text);
  });

  test.each(schema)("printSchema($levels) prints what Spark does", ({ levels, text }) => {
    expect(printed(() => session.sql(sql).printSchema(levels))).toEqual([[text]]);
  });
});

test("show has Spark's defaults and boolean forms", () => {
  const df = session.range(21).selectExpr("repeat('x', 21) AS text");
  expect(printed(() => df.show())).toEqual([[df.showString(20, 20)]]);
  expect(df.showString()).toMatch(/\|x{17}\.\.\.\|\n\+-+\+\nonly showing top 20 rows$/);
  expect(df.showString(false)).toBe(df.showString(20, 0));
  expect(df.showString(3, true)).toBe(df.showString(3, 20));
  expect(df.showString(-1)).toBe(df.showString(0));
  expect(df.showString(Infinity)).toBe(df.showString(21));
});

test("a frame without columns still shows its rows", () => {
  expect(session.range(2).select().showString()).toBe("++\n||\n++\n||\n||\n++\n");
});

test("explain prints what it returns, and runs no subquery", () => {
  let text = "";
  const df = session.sql("SELECT (SELECT id FROM range(5)) AS many FROM range(3)");
  expect(printed(() => (text = df.explain()))).toEqual([[text]]);
  expect(text).toMatch(/range/i);
});
