import { aggregator, col, DecimalType } from "foldframe";
import { errorOf, testSession } from "../../../../test/support/session";

const frame = testSession().createDataFrame([{ x: 1 }, { x: null }]);
const rowCount = aggregator({
  zero: () => 0,
  reduce: (n) => n + 1,
  merge: (a, b) => a + b,
  finish: (n) => n,
});

test.each<[string, (bad: never) => unknown]>([
  ["DecimalType", (bad) => DecimalType(bad)],
  ["fieldIndex", (bad) => frame.schema.fieldIndex(bad)],
  ["isInCollection", (bad) => col("x").isInCollection(bad)],
  ["summary", (bad) => frame.summary(bad)],
  ["mode", (bad) => frame.write.mode(bad)],
  ["withName", (bad) => rowCount.toColumn().withName(bad)],
])("%s refuses what is not of its type", (_, call) => {
  for (const bad of [null, Symbol("s"), Object.create(null), 1n]) {
    expect(errorOf(() => call(bad as never)).code).toMatch(/INVALID|NOT_FOUND/);
  }
});

test("a string is not taken for a collection of its letters", () => {
  expect(errorOf(() => col("x").isInCollection("ab")).code).toBe("INVALID_ARGUMENT");
});

test.each([null, { singal: 1 }, new AbortController().signal])(
  "collectAsync refuses the options %p",
  async (options) => {
    await expect(frame.collectAsync(options as never)).rejects.toMatchObject({
      code: "INVALID_ARGUMENT",
    });
  },
);

test("null for the columns of na means all of them", () => {
  expect(frame.na.drop("any", null as never).collect()).toEqual([{ x: 1 }]);
  expect(frame.na.fill(7, null as never).collect()).toEqual([{ x: 1 }, { x: 7 }]);
});
