import fc from "fast-check";
import { DoubleType, udf } from "foldframe";
import { testSession } from "../../../../test/support/session";

const session = testSession({ threads: 2 }, { batchRows: 100, parallelRows: 100, morselRows: 500 });

/** Each makes a value of the integer `n`, in its order. */
const FORMS = [
  "n",
  "if(n = 99, double('NaN'), n / 7)",
  "n + 9007199254740950",
  "CAST(n AS DECIMAL(30, 20))",
  "if(n < 50, 'é', '😀') || lpad(n, 3, '0')",
  "date_add(DATE '2020-01-01', int(n))",
];

const CONDITIONS = [
  "a.lo BETWEEN b.lo AND b.hi",
  "b.lo > a.lo AND b.lo < a.hi",
  "a.lo < b.hi AND b.lo < a.hi",
  "a.k = b.k AND a.lo >= b.lo AND a.hi <= b.hi",
  "a.lo > b.hi AND a.k = 1 - b.k",
  "b.lo >= a.hi AND a.k != b.k",
];

test("a join on ranges gives the rows that comparing all pairs does", () => {
  const types = fc.constantFrom("INNER", "LEFT", "RIGHT", "FULL", "SEMI", "ANTI");
  fc.assert(
    fc.property(
      fc.constantFrom(...FORMS),
      fc.constantFrom(...CONDITIONS),
      types,
      fc.nat(),
      (form, on, type, seed) => {
        const value = (n: string): string => form.replace(/\bn\b/g, `(${n})`);
        for (const [i, name] of ["a", "b"].entries()) {
          const [lo, width] = [
            `nullif(pmod(hash(id, ${seed}, ${i}), 100), 13)`,
            "nullif(pmod(hash(id), if(id % 40 = 0, 60, 5)), 3)",
          ];
          session.sql(
            `CREATE OR REPLACE TABLE ${name} AS SELECT id, id % 2 AS k, ${value(lo)} AS lo, ${value(`${lo} + ${width} - 1`)} AS hi FROM range(400)`,
          );
        }
        const ids = type === "SEMI" || type === "ANTI" ? "a.id" : "a.id, b.id";
        const query = (test: string): string =>
          `SELECT count(*), sum(hash(${ids})) FROM a ${type} JOIN b ON ${test}`;
        expect(session.sql(`EXPLAIN ANALYZE ${query(on)}`).first().plan).toContain(
          "searched sorted ranges",
        );
        expect(session.sql(query(on)).collect()).toEqual(
          session.sql(query(`(${on}) IS TRUE`)).collect(),
        );
      },
    ),
    { numRuns: Number(process.env.RUNS ?? 12) },
  );
});

test.each([
  "abs(a.n - b.n) <= 2",
  "a.n - b.n BETWEEN -1 AND 3",
  "0.3 > abs(b.x - a.x)",
  "datediff(a.day, b.day) > 5 AND datediff(a.day, b.day) < 9",
])("so does one on the band %s", (on) => {
  session.sql(`CREATE OR REPLACE TABLE t AS SELECT id, nullif(id * 7 % 90, 3) AS n, if(id = 5, double('NaN'), id % 50 / 10) AS x,
    date_add(DATE '2020-01-01', int(id % 70)) AS day FROM range(400)`);
  const query = (test: string): string =>
    `SELECT count(*), sum(hash(a.id, b.id)) FROM t a JOIN t b ON ${test}`;
  expect(session.sql(`EXPLAIN ANALYZE ${query(on)}`).first().plan).toContain(
    "searched sorted ranges",
  );
  expect(session.sql(query(on)).collect()).toEqual(session.sql(query(`(${on}) IS TRUE`)).collect());
});

test("EXISTS tries few of a row's pairs where an early one will do, and all where none does", () => {
  let tried = 0;
  session.udf.register(
    "tried",
    udf((gap: number) => (tried++, gap), DoubleType),
  );
  const kept = (test: string): number =>
    session
      .sql(`FROM range(200) a WHERE EXISTS (SELECT 1 FROM range(700) b WHERE ${test})`)
      .count();
  expect([kept("tried(b.id - a.id) != 0"), tried]).toEqual([200, 1600]);
  expect(kept("b.id - a.id > 549 AND b.id != a.id * 0")).toBe(150);
});
