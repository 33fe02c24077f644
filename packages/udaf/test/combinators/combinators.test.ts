import { DEFAULT_TUNING } from "@foldframe/core/base";
import { DoubleType } from "@foldframe/core/data";
import { userFunctionIn } from "@foldframe/core/functions";
import fc from "fast-check";
import {
  aggregator,
  Aggregators,
  assertLaws,
  avg,
  collectList,
  corr,
  Encoders,
  LongType,
  median,
  StructType,
  udaf,
  type Aggregator,
} from "foldframe";
import { errorOf, testSession } from "../../../../test/support/session";
import { withoutCompiling } from "../../../core/src/data/codegen/compile";
import { legacyList, legacyMean, list, mean } from "../laws/correct";
import { legacyOf } from "../laws/legacy-of";

const session = testSession({}, { batchRows: 3 });
const numbers = fc.array(fc.integer({ min: -9, max: 9 }));

type OfNumbers<OUT = unknown> = Aggregator<number, unknown, OUT>;

function run(aggregate: OfNumbers, values: (number | null)[]): unknown {
  const frame = session.createDataFrame(
    values.map((x) => [x]),
    "x DOUBLE",
  );
  return frame.agg(udaf(aggregate)("x").alias("y")).first().y;
}

const hosts = { compiled: (action: () => void) => action(), plain: withoutCompiling };
const parts = (): Record<string, OfNumbers> => ({
  flat: mean,
  live: list,
  "legacy, flat": Aggregators.from<typeof legacyMean, number>(legacyMean),
  "legacy, live": Aggregators.from<typeof legacyList, number>(legacyList),
  "built-in": Aggregators.from(median, Encoders.double),
});

describe.each(Object.entries(hosts))("%s", (_, host) => {
  const holds = (
    law: (part: OfNumbers, values: number[]) => [actual: unknown, expected: unknown],
  ) =>
    host(() => {
      for (const part of Object.values(parts())) {
        const property = fc.property(numbers, (values) => {
          const [actual, expected] = law(part, values);
          expect(actual).toEqual(expected);
        });
        fc.assert(property, { numRuns: 3, examples: [[[]]] });
      }
    });
  const [double, positive] = [(x: number) => 2 * x, (x: number) => x > 0];

  test("mapInput aggregates the mapped rows", () => {
    holds((part, values) => [run(part.mapInput(double), values), run(part, values.map(double))]);
  });

  test("where aggregates the rows that pass", () => {
    holds((part, values) => [
      run(part.where(positive), values),
      run(part, values.filter(positive)),
    ]);
  });

  test("mapResult converts the result", () => {
    holds((part, values) => [
      run(part.mapResult(String, Encoders.string), values),
      String(run(part, values)),
    ]);
  });

  test("orNull is null exactly when no row arrives", () => {
    holds((part, values) => {
      const passed = values.filter(positive);
      const text = part.where(positive).mapResult(String, Encoders.string).orNull();
      return [run(text, values), passed.length === 0 ? null : String(run(part, passed))];
    });
  });

  test("all gives each part's own result", () => {
    holds((part, values) => {
      const both = Aggregators.all({ ["__proto__"]: part, merge: mean.orNull() });
      return [
        Object.entries(run(both, values) as object),
        [
          ["__proto__", run(part, values)],
          ["merge", run(mean.orNull(), values)],
        ],
      ];
    });
  });

  test("a combination of lawful parts is lawful", () => {
    host(() => assertLaws(Aggregators.all(parts()).where(positive).orNull(), { runs: 1 }));
  });
});

describe("the fast path", () => {
  const summary = Aggregators.all({
    mean: mean.mapInput((x: number) => 2 * x).orNull(),
    low: legacyMean.where((x: number) => x < 10).mapResult(String, Encoders.string),
  });

  test("keeps the state flat when the parts' is", () => {
    const settings = { timeZone: "UTC", threads: 1, memoryLimit: Infinity, tuning: DEFAULT_TUNING };
    const args = [{ type: DoubleType, nullable: false, label: "x" }];
    const bound: any = userFunctionIn(udaf(summary))!.definition.bind({ args }, settings);
    expect(bound.whyNotFlat()).toBeUndefined();
    expect(bound.flattened()).toMatchObject({
      stateKind: "flat",
    });
  });

  test("gives the same answer past the rows that are checked in full", () => {
    const query = testSession()
      .range(3000)
      .agg(udaf(summary.where((x) => x % 2 === 1))("id").alias("y"));
    expect(query.first().y).toEqual({ mean: 3000, low: "5" });
  });

  const parallel = testSession({ threads: 2 }, { parallelRows: 1 });
  const explained = (frame: { explain(): string }): string => {
    const log = jest.spyOn(console, "log").mockImplementation(() => undefined);
    try {
      return frame.explain();
    } finally {
      log.mockRestore();
    }
  };

  test("travels to workers when the parts do", () => {
    const all = Aggregators.all({
      mean: mean
        .where((x) => x < 10)
        .mapResult((x) => -x)
        .orNull(),
      legacy: legacyMean.mapInput((x: number) => 2 * x),
      avg: Aggregators.from(avg, Encoders.double),
    });
    const query = parallel.range(100).agg(udaf(all)("id").alias("y"));
    const result: { mean: number | null; avg: number | null } = query.first().y;
    expect(result).toEqual({ mean: -4.5, legacy: 99, avg: 49.5 });
    expect(explained(query)).not.toMatch(/calling thread/);
  });

  test("stays on the calling thread for a closure, and says which", () => {
    let limit;
    const query = parallel
      .range(100)
      .agg(udaf(mean.where((x) => x < (limit ??= 10)))("id").alias("y"));
    expect(query.first().y).toBe(4.5);
    expect(explained(query)).toMatch(/where .*limit/);
  });
});

test("a legacy part still sees nulls, and keeps a long past 2^53 exact", () => {
  expect(run(legacyList.orNull(), [1, null])).toEqual([1, null]);
  const total = legacyOf({
    bufferSchema: new StructType().add("total", LongType),
    dataType: LongType,
    initialize: () => undefined,
    update: (b) => b.update(0, (b.isNullAt(0) ? 0n : b.getBigInt(0)) + 2n ** 60n + 1n),
    merge: (a, b) =>
      b.isNullAt(0) || a.update(0, (a.isNullAt(0) ? 0n : a.getBigInt(0)) + b.getBigInt(0)),
    evaluate: (b) => b.get(0),
  });
  expect(run(total.orNull(), [1, 1, 1])).toBe(3n * (2n ** 60n + 1n));
});

test("a built-in takes a tuple for several arguments, and more rows than wait in its state", () => {
  const pair = Encoders.tuple(Encoders.double, Encoders.double);
  const values = Array.from({ length: 1500 }, (_, i) => i);
  expect(
    run(
      Aggregators.from(corr, pair).mapInput((x: number) => [x, -x]),
      values,
    ),
  ).toBeCloseTo(-1);
  expect(run(Aggregators.from(collectList, Encoders.int), values)).toEqual(values);
});

test("types are inferred and checked", () => {
  const length = aggregator({ ...mean }).mapInput((word: string) => word.length);
  const both: Aggregator<string, unknown, { a: number; b: number | null }> = Aggregators.all({
    a: length,
    b: length.orNull(),
  });
  expect(both.finish(both.reduce(both.zero(), "abc"))).toEqual({ a: 3, b: 3 });
  // @ts-expect-error The input is a string.
  length.where((x: number) => x > 0);
});

test.each([
  () => mean.where(3 as never),
  () => mean.mapResult(String, "string" as never),
  () => Aggregators.all({}),
  () => Aggregators.all({ a: udaf(mean) as never }),
  () => Aggregators.all({ a: avg as never }),
  () => Aggregators.from(corr, Encoders.double),
])("bad argument %# is refused", (action) => {
  expect(errorOf(action).code).toMatch(/^(INVALID_|WRONG_NUM_ARGS)/);
});
