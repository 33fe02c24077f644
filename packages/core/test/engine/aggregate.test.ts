import fc from "fast-check";
import { avg, col, count, sum } from "foldframe";
import { errorOf, testSession } from "../../../../test/support/session";

const session = testSession();
const TINY = { batchRows: 4, parallelRows: 1, morselRows: 7, partitionGroups: 3, cachedGroups: 2 };
const threaded = [1, 2, 7].map((threads) => testSession({ threads }, TINY));

function answer(type: string, values: unknown[], select: string, from = session) {
  const rows = values.map((value) => [value]);
  from.createDataFrame(rows, `x ${type}`).createOrReplaceTempView("t");
  return Object.values(from.sql(`SELECT ${select} FROM t`).first());
}

test("nulls count the same with keys and without", () => {
  const frame = session.createDataFrame([6, null, 12].map((x) => ({ k: 1, x })));
  const columns = [avg("x").alias("mean"), count("x").alias("some"), count("*").alias("all")];
  expect(frame.agg(...columns).first()).toEqual({ mean: 9, some: 2, all: 3 });
  expect(
    frame
      .groupBy("k")
      .agg(...columns)
      .first(),
  ).toEqual({ k: 1, mean: 9, some: 2, all: 3 });
});

test("a group of only nulls sums to null", () => {
  const frame = session
    .createDataFrame([
      ["p", null],
      ["p", null],
      ["q", 0],
    ])
    .toDF("k", "x");
  expect(frame.groupBy("k").agg(sum("x").alias("s")).collect()).toEqual([
    { k: "p", s: null },
    { k: "q", s: 0 },
  ]);
});

test.each(threaded)("sums of longs are exact, and only the total may overflow", (from) => {
  const [safe, most] = [Number.MAX_SAFE_INTEGER, 2n ** 63n - 1n];
  expect(answer("BIGINT", [safe, safe, 1, null], "sum(x)", from)).toEqual([2n ** 54n - 1n]);
  expect(answer("BIGINT", [most, most, -most], "sum(x)", from)).toEqual([most]);
  expect(answer("BIGINT", [most, 1], "try_sum(x)", from)).toEqual([null]);
  expect(errorOf(() => answer("BIGINT", [most, 1], "sum(x)", from)).code).toBe(
    "ARITHMETIC_OVERFLOW",
  );
});

test("decimals keep their digits, and an average rounds half away from zero", () => {
  const select = "sum(x), avg(x), avg(-x)";
  expect(answer("DECIMAL(3,1)", ["0.1", "0.1", "0.0"], select)).toEqual([
    "0.2",
    "0.06667",
    "-0.06667",
  ]);
});

test("NaN is the largest double", () => {
  expect(answer("DOUBLE", [1, NaN, null, -Infinity], "min(x), max(x)")).toEqual([-Infinity, NaN]);
  expect(answer("DOUBLE", [NaN, 1], "min(x), max(x)")).toEqual([1, NaN]);
});

test("FILTER keeps rows away from an argument that would fail on them", () => {
  expect(answer("INT", [0, 2], "sum(4 / x) FILTER (WHERE x <> 0)")).toEqual([2]);
});

const rows = fc.array(
  fc.record({
    a: fc.constantFrom(null, "x", "y", "é", ""),
    b: fc.constantFrom(null, 0, -0, NaN, 1.5),
    x: fc.option(fc.integer({ min: -5, max: 5 })),
  }),
  { maxLength: 50, size: "max" },
);

const ITEMS = `count(*) AS n, sum(x) AS total, min(x) AS least, count(DISTINCT x) AS kinds`;

function model(xs: (number | null)[]) {
  const some = xs.filter((x) => x !== null);
  const [total, least] = some.length
    ? [some.reduce((a, b) => a + b), Math.min(...some)]
    : [null, null];
  return { n: xs.length, total, least, kinds: new Set(some).size };
}

function groupsOf(input, keys: string[]) {
  const groups = new Map<string, any>();
  for (const row of input) {
    const [a, b] = ["a", "b"].map((k) => (!keys.includes(k) ? null : row[k] === 0 ? 0 : row[k]));
    const id = `${a === null} ${a} ${b}`;
    groups.set(id, { a, b, xs: [...(groups.get(id)?.xs ?? []), row.x] });
  }
  return [...groups.values()];
}

const canonical = (list) =>
  list.map((row) => JSON.stringify(row, (_, v) => (v !== v ? "NaN" : v))).sort();

describe.each(threaded.map((from, i) => [[1, 2, 7][i], from] as const))(
  "on %i threads",
  (_, from) => {
    const view = (input, split: boolean) => {
      const frame = (part) => from.createDataFrame(part, "a STRING, b DOUBLE, x INT");
      // A union has no domains, so it takes the general way to its keys.
      const whole = split ? frame(input.slice(0, 9)).union(frame(input.slice(9))) : frame(input);
      whole.createOrReplaceTempView("t");
      return whole;
    };

    test("grouping agrees with a naive model, and keeps input order within a group", () => {
      fc.assert(
        fc.property(rows, fc.boolean(), (input, split) => {
          view(input, split);
          const ordered = "collect_list(x) AS list, first(x) AS head, last(x, true) AS tail";
          const actual = from
            .sql(`SELECT a, b, ${ITEMS}, ${ordered} FROM t GROUP BY a, b`)
            .collect();
          const expected = groupsOf(input, ["a", "b"]).map(({ a, b, xs }) => {
            const list = xs.filter((x) => x !== null);
            return { a, b, ...model(xs), list, head: xs[0], tail: list.at(-1) ?? null };
          });
          expect(canonical(actual)).toEqual(canonical(expected));
        }),
        { numRuns: 25 },
      );
    });

    test("a cube is the same from merged states as from the rows", () => {
      fc.assert(
        fc.property(rows, fc.boolean(), fc.boolean(), (input, split, byRows) => {
          view(input, split);
          const items = byRows ? `${ITEMS}, first(x) AS head` : ITEMS;
          const cube = from.sql(`SELECT a, b, ${items} FROM t GROUP BY CUBE(a, b)`);
          const expected = [["a", "b"], ["a"], ["b"], []]
            .flatMap((keys) => groupsOf(input, keys))
            .map(({ a, b, xs }) => ({ a, b, ...model(xs), ...(byRows && { head: xs[0] }) }));
          expect(canonical(cube.collect())).toEqual(canonical(expected));
        }),
        { numRuns: 20 },
      );
    });

    test("streamed rows keep their order through a filter and a limit", () => {
      fc.assert(
        fc.property(rows, fc.boolean(), fc.nat(40), (input, split, limit) => {
          const kept = view(input, split).filter(col("x").gt(-3));
          const expected = input.filter(({ x }) => x !== null && x > -3);
          expect(kept.collect()).toEqual(expected);
          expect(kept.limit(limit).collect()).toEqual(expected.slice(0, limit));
        }),
        { numRuns: 15 },
      );
    });
  },
);

test.each([
  ["from 1", (i) => (i % 5) + 1],
  ["with gaps, far from 0", (i) => (i % 3) * 2 - 1000],
  ["with late nulls", (i) => (i > 150 && i % 2 ? null : (i % 4) + 1)],
])("keys %s, which serve as their own slots, keep their groups and their order", (_, keyOf) => {
  const input = Array.from({ length: 200 }, (_, i) => [keyOf(199 - i), i]).reverse();
  const expected = new Map();
  for (const [k, x] of input) expected.set(k, (expected.get(k) ?? 0) + x);
  const frame = testSession({}, { batchRows: 2 }).createDataFrame(input, "k INT, x INT");
  expect(frame.groupBy("k").agg(sum("x")).collect().map(Object.values)).toEqual([...expected]);
});

describe.each([
  ["few enough for the cache", {}],
  ["merged on the calling thread", { cachedGroups: 0 }],
  ["merged by range on the workers", { cachedGroups: 0, partitionGroups: 60 }],
])("a state for every possible key, %s", (_, tuning) => {
  const key = fc.option(fc.integer({ min: 3, max: 14 }), { freq: 30 });
  const cell = fc.option(fc.integer({ min: -9, max: 9 }));
  const many = fc.array(fc.tuple(key, fc.constantFrom("x", "y", null), cell), {
    minLength: 1200,
    maxLength: 1300,
  });

  test.each([1, 2, 7])("gives the answer of hashing on %i threads", (threads) => {
    const from = testSession({ threads }, { batchRows: 1, parallelRows: 1, ...tuning });
    const items = `count(*), sum(x), avg(x), min(x), first(x), last(x, true), max(string(x)),
      sum(x) FILTER (WHERE x > 0)`;
    fc.assert(
      fc.property(many, fc.constantFrom("a", "b", "a, b"), fc.boolean(), (input, keys, plain) => {
        const select = plain ? items.replace(/, max\(string.*/s, "") : items;
        const [actual, expected] = [from, session].map((on) => {
          const frame = on.createDataFrame(input, "a INT, b STRING, x INT");
          // A union has no domains.
          (on === from ? frame : frame.union(frame.limit(0))).createOrReplaceTempView("t");
          return on.sql(`SELECT ${keys}, ${select} FROM t GROUP BY ${keys}`).collect();
        });
        expect(canonical(actual)).toEqual(canonical(expected));
      }),
      { numRuns: 6 },
    );
    from.stop();
  });
});

test("a wide range of keys is hashed where its unused states would pass memoryLimit", () => {
  const k = Int32Array.from({ length: 800_000 }, (_, i) => (i % 2) * 190_000);
  const frame = testSession({ memoryLimit: 2 ** 21 }).fromColumns({ k });
  expect(frame.groupBy("k").agg(sum("k").alias("s")).collect()).toEqual([
    { k: 0, s: 0 },
    { k: 190_000, s: 400_000 * 190_000 },
  ]);
});

test.each([1, 2])("past memoryLimit a query on %i threads stops, and the next works", (threads) => {
  const small = testSession({ threads, memoryLimit: 2 ** 20 });
  const error = errorOf(() => small.range(1e6).groupBy("id").count().count());
  expect(error.message).toMatch(
    /MEMORY_LIMIT_EXCEEDED\] Aggregation needs more than .* 1 MB.*memoryLimit/,
  );
  expect(small.range(1e6).groupBy(col("id").mod(7)).count().count()).toBe(7);
});
