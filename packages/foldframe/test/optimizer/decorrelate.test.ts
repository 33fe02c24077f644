import { FoldframeError } from "@foldframe/core/base";
import { optimize } from "@foldframe/core/planner";
import fc from "fast-check";
import { planOf, run, settings } from "./plans";
import { anySubquery } from "./queries";

type Cell = number | null;

const cell = fc.constantFrom<Cell>(0, 1, 2, 3, null);
const text = (value: Cell): string => `CAST(${value} AS INT)`;

/** SQL's answer to `wanted IN (rows)`. */
function isIn(wanted: Cell[], rows: Cell[][]): boolean | null {
  const open = rows.filter((row) =>
    wanted.every((x, i) => x === null || row[i] === null || x === row[i]),
  );
  if (open.some((row) => wanted.every((x, i) => x !== null && row[i] !== null))) return true;
  return open.length > 0 ? null : false;
}

const kept = (holds: boolean): unknown[][] => (holds ? [[]] : []);

/** Each use of the subquery `q`, and what follows an outer row in the result, given the rows of `q` for it. */
const USES: [string, (rows: Cell[][], outer: Cell[]) => unknown[][]][] = [
  ["* FROM o, LATERAL (q)", (rows) => rows],
  [
    "* FROM o LEFT JOIN LATERAL (q) ON b IS NOT NULL",
    (rows) =>
      rows.some(([, b]) => b !== null) ? rows.filter(([, b]) => b !== null) : [[null, null, null]],
  ],
  ["* FROM o WHERE EXISTS (q)", (rows) => kept(rows.length > 0)],
  ["*, NOT EXISTS (q) FROM o", (rows) => [[rows.length === 0]]],
  ["*, (SELECT count(b) FROM (q)) FROM o", (rows) => [[rows.filter(([, b]) => b !== null).length]]],
  [
    "* FROM o WHERE y < (SELECT max(a) FROM (q))",
    (rows, [, y]) => kept(rows.some(([a]) => a !== null && y !== null && y < a)),
  ],
  ["*, x IN (SELECT a FROM (q)) FROM o", (rows, [x]) => [[isIn([x], rows)]]],
  ["*, (x, y) IN (SELECT a, b FROM (q)) FROM o", (rows, outer) => [[isIn(outer, rows)]]],
  ["* FROM o WHERE x NOT IN (SELECT a FROM (q))", (rows, [x]) => kept(isIn([x], rows) === false)],
  [
    "* FROM o WHERE (x, y) NOT IN (SELECT a, b FROM (q))",
    (rows, outer) => kept(isIn(outer, rows) === false),
  ],
];

test("a subquery gives what running it for each outer row does", () => {
  const outerRows = fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 4 });
  let compared = 0;
  fc.assert(
    fc.property(
      anySubquery,
      outerRows,
      fc.constantFrom(...USES),
      (subquery, outer, [use, answer]) => {
        const values = outer.map((row) => `(${row.map(text).join()})`).join();
        const sql = `WITH o(x, y) AS (VALUES ${values}) SELECT ${use.replace("(q)", `(${subquery})`)}`;
        try {
          const expected = outer.flatMap(([x, y]) => {
            const alone = planOf(
              subquery.replaceAll("o.x", `(${text(x)})`).replaceAll("o.y", `(${text(y)})`),
            );
            const rows = run(alone).map((row) => JSON.parse(row) as Cell[]);
            return answer(rows, [x, y]).map((rest) => JSON.stringify([x, y, ...rest]));
          });
          expect(run(optimize(planOf(sql), settings))).toEqual(expected.sort());
          compared++;
        } catch (error) {
          // A subquery is computed for keys that no outer row has, too.
          if (!(error instanceof FoldframeError) || error.code !== "DIVIDE_BY_ZERO") throw error;
        }
      },
    ),
    { numRuns: Number(process.env.RUNS ?? 80) },
  );
  expect(compared).toBeGreaterThan(60);
});
