import { aggregator, Encoders, udaf } from "foldframe";
import { errorOf, testSession } from "../../../../test/support/session";

const session = testSession();
const pivoted = (...tons: (number | null)[]) =>
  session
    .createDataFrame(
      tons.map((t, i) => ["north", i % 2 ? "rye" : "oats", t]),
      "farm STRING, crop STRING, tons INT",
    )
    .groupBy("farm")
    .pivot("crop");
const gather = aggregator({
  zero: (): (number | null)[] => [],
  reduce: (list, x: number | null) => [...list, x],
  merge: (a, b) => [...a, ...b],
  finish: (list) => list,
  outputEncoder: Encoders.array(Encoders.nullable(Encoders.int)),
});

test("an aggregate that refuses nulls sees only the rows of its cell", () => {
  const rows = pivoted(1, 2, 3).agg(udaf(gather)("tons")).collect();
  expect(rows).toEqual([{ farm: "north", oats: [1, 3], rye: [2] }]);
});

test("a null in the data is still refused", () => {
  expect(errorOf(() => pivoted(1, null).agg(udaf(gather)("tons")).collect()).code).toBe(
    "NULL_INPUT",
  );
});

test("one that takes nulls sees the other rows as nulls, as in Spark", () => {
  const f = udaf(gather, Encoders.nullable(Encoders.int));
  expect(pivoted(1, 2).agg(f("tons")).collect()).toEqual([
    { farm: "north", oats: [1, null], rye: [null, 2] },
  ]);
});

test("its cells may be saved states", () => {
  const f = udaf(
    aggregator({
      zero: () => 0,
      reduce: (a, x: number) => a + x,
      merge: (a, b) => a + b,
      finish: (a) => a,
    }),
  ).withName("Total");
  const merged = pivoted(1, 2, 3).agg(f.state("tons")).agg(f.mergeStates("oats"));
  expect(merged.collect()).toEqual([{ "total_merge(oats)": 4 }]);
});
