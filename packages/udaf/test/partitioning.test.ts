import fc from "fast-check";
import { col, udaf } from "foldframe";
import { testSession } from "../../../test/support/session";
import { withoutCompiling } from "../../core/src/data/codegen/compile";
import * as examples from "./examples";

type Cell = number | null;
const present = (xs: Cell[]) => xs.filter((x) => x !== null);
const mean = (xs: number[]) => (xs.length === 0 ? null : xs.reduce((a, b) => a + b) / xs.length);

/** Each aggregate, beside its answer in one pass over a group's values. */
const MODELS = {
  legacyAverage: [udaf(new examples.LegacyAverage()), (xs) => mean(present(xs))],
  legacyList: [udaf(new examples.LegacyList()), (xs) => xs],
  legacyDistinct: [udaf(new examples.LegacyList()).distinct, (xs) => [...new Set(xs)]],
  legacyProfile: [
    udaf(new examples.LegacyProfile()),
    (xs) => ({ last: present(xs).at(-1)?.toString() ?? null, kinds: new Set(present(xs)).size }),
  ],
  average: [udaf(examples.average).skipNulls(), (xs) => mean(present(xs))],
  ends: [
    udaf(examples.ends).skipNulls(),
    (xs) => (present(xs).length > 0 ? [present(xs)[0], present(xs).at(-1)] : []),
  ],
  list: [udaf(examples.list).skipNulls(), present],
  bareDistinct: [udaf(examples.bareDistinct).skipNulls(), (xs) => new Set(present(xs)).size],
  beanSpan: [
    udaf(examples.beanSpan).skipNulls(),
    (xs) => Math.max(...present(xs)) - Math.min(...present(xs)),
  ],
} as Record<string, [any, (xs: Cell[]) => unknown]>;

const rowsOf = fc.array(
  fc.tuple(fc.option(fc.nat(12)), fc.option(fc.integer({ min: -9, max: 9 }))),
  { maxLength: 80, size: "max" },
);
const chosen = fc.subarray(Object.keys(MODELS), { minLength: 1 });

function check(session, rows: Cell[][], names: string[], grouped: boolean) {
  const frame = session.createDataFrame(rows, "k INT, x INT");
  const columns = names.map((name) => MODELS[name][0](col("x")).alias(name));
  const answer = (xs: Cell[]) => Object.fromEntries(names.map((n) => [n, MODELS[n][1](xs)]));
  const valuesOf = (key?: Cell) => rows.filter(([k]) => !grouped || k === key).map(([, x]) => x);
  const byKey = (a, b) => (a.k ?? -1) - (b.k ?? -1);
  const keys = [...new Set(rows.map(([k]) => k))];
  const expected = grouped
    ? keys.map((k) => ({ k, ...answer(valuesOf(k)) }))
    : [answer(valuesOf())];
  const actual = (grouped ? frame.groupBy("k") : frame).agg(...columns).collect();
  expect(actual.sort(byKey)).toEqual(expected.sort(byKey));
}

const TINY = { batchRows: 3, parallelRows: 1 };
const STRATEGIES = {
  "merging states": TINY,
  "partitioning by key": { ...TINY, partitionGroups: 4, cachedGroups: 2 },
};

describe.each(Object.entries(STRATEGIES))("%s", (_, tuning) => {
  test.each([1, 2, 7])("any split among %i threads gives the one-pass answer", (threads) => {
    const session = testSession({ threads }, tuning);
    fc.assert(
      fc.property(rowsOf, chosen, fc.boolean(), (...args) => check(session, ...args)),
      { numRuns: threads === 7 ? 12 : 40 },
    );
    session.stop();
  });

  test("the plain loops give the same answer as the compiled ones", () => {
    const session = testSession({}, tuning);
    fc.assert(
      fc.property(rowsOf, chosen, fc.boolean(), (...args) =>
        withoutCompiling(() => check(session, ...args)),
      ),
      { numRuns: 40 },
    );
  });
});

test("every example does run on workers", () => {
  const frame = testSession({ threads: 2 }, TINY).createDataFrame([[1]], "x INT");
  jest.spyOn(console, "log").mockImplementation(() => {});
  for (const [aggregate] of Object.values(MODELS)) {
    expect(frame.agg(aggregate(col("x"))).explain()).toContain("runs on worker threads, sent as");
  }
});
