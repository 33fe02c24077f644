import fc from "fast-check";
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
    { numRuns: Number(process.env.RUNS ?? 20) },
  );
});
