import fc from "fast-check";
import { testSession } from "../../../../test/support/session";
import { createRandomTable, outcomeOf } from "./random-table";

const SMALL = {
  batchRows: 16,
  parallelRows: 1,
  morselRows: 100,
  partitionGroups: 60,
  cachedGroups: 2,
};
const plain = testSession();
const tuned = [1, 3].map((threads) => testSession({ threads }, SMALL));
beforeAll(() => createRandomTable([plain, ...tuned], 2, 1500));

const some = (...items: string[]) => fc.shuffledSubarray(items, { minLength: 1, maxLength: 3 });
const filter = fc.constantFrom(
  "true",
  "i > 0",
  "few <> 'a' AND d < 100",
  "ascii LIKE '%s1%'",
  "id < 0",
);
const keys = some(
  "small",
  "few",
  "many",
  "i",
  "wide",
  "d",
  "b",
  "month(ts)",
  "year(day)",
  "to_date(ts)",
  "upper(few)",
  "date_trunc('day', ts)",
);

function expectSame(sql: string, order = (rows) => rows): void {
  const expected = order(outcomeOf(plain, sql));
  expect(expected).toEqual(expect.any(Array));
  for (const session of tuned) expect(order(outcomeOf(session, sql))).toEqual(expected);
}

test("aggregates agree with their plain forms, DISTINCT and shared states included", () => {
  const calls = some(
    "count(DISTINCT wide)",
    "count(DISTINCT many)",
    "count(DISTINCT i, few)",
    "sum(DISTINCT i)",
    "sum(i)",
    "sum(m), avg(m)",
    "count(DISTINCT small) FILTER (WHERE b)",
    "collect_list(DISTINCT few)",
    "avg(i), avg(small)",
    "count(*)",
    "first(few)",
    "max(many)",
    "min(ts)",
  );
  fc.assert(
    fc.property(fc.option(keys, { freq: 3 }), calls, filter, (by, items, test) => {
      const grouping = by ? `GROUP BY ${by}` : "";
      expectSame(`SELECT ${[...(by ?? []), ...items]} FROM t WHERE ${test} ${grouping}`, (rows) =>
        rows.toSorted(),
      );
    }),
    { numRuns: 30 },
  );
});

test.each([
  "many",
  "upper(few)",
  "concat(ascii, id)",
  "wide",
  "l",
  "ts",
  "m * 1000000000000000000",
])("the extremes of %s are the ends of its sorted values", (value) => {
  const ends = (call) => `SELECT small, ${call} FROM t GROUP BY 1 ORDER BY 1`;
  const sorted = `sort_array(collect_list(${value}))`;
  const expected = outcomeOf(
    plain,
    ends(`element_at(${sorted}, 1) AS a, element_at(${sorted}, -1) AS z`),
  );
  for (const session of tuned)
    expect(outcomeOf(session, ends(`min(${value}) AS a, max(${value}) AS z`))).toEqual(expected);
});

const order = some(
  "d",
  "d DESC",
  "i DESC NULLS FIRST",
  "i NULLS LAST",
  "small",
  "ts DESC",
  "ts",
  "id",
  "wide",
  "few",
);

test("the top rows are the first of the whole sort", () => {
  fc.assert(
    fc.property(order, fc.integer({ min: 1, max: 9 }), filter, (by, limit, test) => {
      const sql = `SELECT id FROM t WHERE ${test} ORDER BY ${by}`;
      // A last key that is in order is left out of a sort, and one that is not changes nothing here.
      const expected = outcomeOf(plain, `${sql}, string(id + 10000)`);
      expect(outcomeOf(plain, sql)).toEqual(expected);
      for (const session of tuned)
        expect(outcomeOf(session, `${sql} LIMIT ${limit}`)).toEqual(expected.slice(0, limit));
    }),
    { numRuns: 15 },
  );
});

test("a filter on a rank keeps the rows that it would without dropping any early", () => {
  const test = fc.constantFrom("r <= 3", "r = 1", "2 > r", "r = 2 AND id > 5");
  fc.assert(
    fc.property(
      fc.constantFrom("rank", "row_number"),
      keys,
      order,
      test,
      (call, by, sorted, test) => {
        const ranked = `SELECT id, r FROM (SELECT id, ${call}() OVER (PARTITION BY ${by} ORDER BY ${sorted}) AS r FROM t)`;
        const expected = outcomeOf(plain, `${ranked} WHERE if(${test}, true, false) ORDER BY id`);
        for (const session of tuned)
          expect(outcomeOf(session, `${ranked} WHERE ${test} ORDER BY id`)).toEqual(expected);
      },
    ),
    { numRuns: 10 },
  );
});

test.each(["few", "many", "i"])(
  "a filtered join on %s gives the same rows in the same order",
  (key) => {
    expectSame(
      `SELECT a.id, b.id AS other FROM t a JOIN t b USING (${key}) WHERE a.d > 200 AND b.small = 1 AND a.id < b.id`,
    );
    expectSame(
      `SELECT id, n FROM t JOIN (SELECT ${key}, count(*) AS n FROM t GROUP BY 1) USING (${key}) WHERE b`,
    );
  },
);

test("doubles and the order of groups are the same in every run, whoever takes the pieces", async () => {
  const frame = tuned[1].sql(
    "SELECT upper(many), sum(sqrt(id) / 7) AS s FROM t GROUP BY ROLLUP(upper(many))",
  );
  const expected = frame.collect();
  for (let run = 0; run < 8; run++)
    expect(run % 2 ? frame.collect() : await frame.collectAsync()).toEqual(expected);
});
