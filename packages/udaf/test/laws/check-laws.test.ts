import fc from "fast-check";
import {
  aggregator,
  assertLaws,
  avg,
  checkLaws,
  corr,
  Encoders,
  first,
  max,
  udaf,
} from "foldframe";
import { errorOf, testSession } from "../../../../test/support/session";
import { BROKEN, meanOfMeans } from "./broken";
import { CORRECT, legacyMean, mean } from "./correct";

const SEEDS = [1, 2, 3];
const lawsOf = (...args: Parameters<typeof checkLaws>) =>
  checkLaws(...args).failures.map((f) => f.law);

describe("over many seeds", () => {
  test.each(CORRECT.map(([name, ...rest]) => ({ name, rest })))(
    "$name is not accused",
    ({ rest: [aggregate, options] }) => {
      for (const seed of SEEDS) assertLaws(aggregate, { ...options, seed, runs: 6 });
    },
  );

  test.each(BROKEN.map(([name, ...rest]) => ({ name, rest })))(
    "$name is caught",
    ({ rest: [law, aggregate, options] }) => {
      for (const seed of SEEDS)
        expect(lawsOf(aggregate, { ...options, seed, runs: 25 })).toContain(law);
    },
  );
});

describe("a failure", () => {
  const options = { inputs: [1, 4], seed: 7 };

  test("shows few rows, both results and the seed, and repeats under that seed", () => {
    const report = checkLaws(meanOfMeans, options);
    const { message } = report.failures.find(({ law }) => law === "split")!;
    expect(message).toMatch(/^meanOfMeans breaks the law "split"/);
    expect(message).toMatch(/merging the parts gives [\d.]+, but one pass gives [\d.]+/);
    expect(message.match(/[14](?=[,\]])/g)!.length).toBeLessThanOrEqual(5);
    expect(message).toContain("{ seed: 7 }");
    expect(checkLaws(meanOfMeans, options)).toEqual(report);
  });

  test("is thrown by assertLaws", () => {
    expect(errorOf(() => assertLaws(meanOfMeans, options)).code).toBe("AGGREGATE_LAW_VIOLATION");
  });

  test("depends on the tolerance", () => {
    expect(checkLaws(meanOfMeans, { inputs: [100, 101], tolerance: 0.02 }).ok).toBe(true);
    expect(lawsOf(mean, { inputs: [0.1, 0.2, 0.3], tolerance: 0 })).toContain("associativity");
  });
});

describe("inputs", () => {
  const frame = testSession().createDataFrame(
    [
      ["a", 1, "2.50"],
      ["b", 4, "1.25"],
      ["c", null, null],
    ],
    "name STRING, pay INT, rate DECIMAL(4,2)",
  );
  const seenBy = (
    check: (spy: ReturnType<typeof aggregator<unknown, number, number>>) => unknown,
    read: (row: never) => unknown,
  ) => {
    const seen = new Set<unknown>();
    const reduce = (n: number, row: unknown) => (seen.add(read(row as never)), n + 1);
    check(aggregator({ zero: () => 0, reduce, merge: (a, b) => a + b, finish: (n) => n }));
    return [...seen].filter((value) => typeof value === "number").sort();
  };

  test("come from a frame as values, tuples or records, cast and without nulls", () => {
    const check = (inputs: typeof frame) => (spy: object) => assertLaws(spy, { inputs });
    expect(seenBy(check(frame.select("rate")), (x) => x)).toEqual([1.25, 2.5]);
    expect(seenBy(check(frame), (row: unknown[]) => row[1])).toEqual([1, 4]);
    expect(seenBy(check(frame), (row: { pay: number }) => row.pay)).toEqual([1, 4]);
    const record = Encoders.product({ rate: Encoders.double });
    expect(
      seenBy(
        (spy) => assertLaws(udaf(spy, record), { inputs: frame }),
        (row: { rate: number }) => row.rate,
      ),
    ).toEqual([1.25, 2.5]);
    expect(checkLaws(legacyMean, { inputs: frame.select("pay") }).ok).toBe(true);
  });

  test("come from an arbitrary", () => {
    expect(
      seenBy(
        (spy) => assertLaws(spy, { inputs: fc.constantFrom(3, 5) }),
        (x) => x,
      ),
    ).toEqual([3, 5]);
  });

  test("are asked for when numbers will not do", () => {
    const byPay = mean.mapInput((row: { pay: number }) => row.pay);
    expect(errorOf(() => checkLaws(byPay)).message).toContain("`inputs`");
  });

  test.each([{ inputs: [] }, { inputs: 3 }, { runs: 0 }, { tolerance: -1 }, { sede: 1 }])(
    "%j is refused",
    (options) => {
      expect(errorOf(() => checkLaws(mean, options as never)).code).toBe("INVALID_ARGUMENT");
    },
  );
});

test("built-ins are checked by function or by name", () => {
  for (const f of [avg, corr, "kurtosis", "percentile_cont", "bool_or"]) assertLaws(f, { runs: 3 });
  assertLaws(max, { inputs: ["a", null, "b"], runs: 3 });
  expect(lawsOf(first, { commutative: true, runs: 10 })).toEqual(["commutativity"]);
  expect(errorOf(() => checkLaws("upper")).code).toBe("INVALID_ARGUMENT");
});
