import fc from "fast-check";
import { testSession } from "../../../../test/support/session";

const session = testSession({ timeZone: "Pacific/Auckland" });
session
  .range(60_000)
  .selectExpr(
    "int(id) AS i",
    "CASE WHEN id = 100 THEN double('NaN') WHEN id < 20000 OR id > 40000 THEN id / 2 END AS d",
    "cast(id / 100 AS decimal(9, 2)) AS m",
    "timestamp_seconds(id * 600) AS ts",
    "cast(timestamp_seconds(id * 600) AS timestamp_ntz) AS local",
    "date_from_unix_date(int(id div 144)) AS day",
  )
  .cache()
  .createOrReplaceTempView("t");

const nearEdge = fc
  .tuple(fc.nat(8), fc.integer({ min: -150, max: 150 }), fc.boolean())
  .map(([block, step, near]) => block * 8192 + (near ? step % 2 : step));
const comparison = fc
  .tuple(nearEdge, fc.constantFrom("=", "<", "<=", ">", ">=", "<=>"), fc.nat(7), fc.boolean())
  .map(([row, sign, column, flipped]) => {
    const time = `timestamp_seconds(${row * 600})`;
    const pair = [
      ["i", row],
      ["i", `${row}.5e0`],
      ["d", row / 2],
      ["m", row / 100],
      ["ts", time],
      ["local", time],
      ["day", time],
      ["cast(ts AS date)", `date(${time})`],
    ][column];
    return (flipped ? pair.toReversed() : pair).join(` ${sign} `);
  });
const condition = fc.oneof(
  comparison,
  fc.tuple(comparison, fc.constantFrom("AND", "OR"), comparison).map((parts) => parts.join(" ")),
  fc.array(nearEdge, { minLength: 1, maxLength: 3 }).map((rows) => `i IN (${rows})`),
);

test("skipping blocks loses no row", () => {
  const rowsOf = (test) => session.sql(`SELECT count(*), sum(i) FROM t WHERE ${test}`).first();
  fc.assert(
    fc.property(condition, (test) => {
      expect(rowsOf(test)).toEqual(rowsOf(`coalesce(${test}, false)`));
    }),
    { numRuns: 120 },
  );
});

test.each([
  ["i BETWEEN 9000 AND 9100", 8192],
  ["d > 1e9", 8192],
  ["local < timestamp '1970-01-20 00:00:00'", 8192],
  ["i < -1", 0],
])("%s reads %i rows", (test, rows) => {
  session.table("t").count();
  expect(session.sql(`EXPLAIN SELECT * FROM t WHERE ${test}`).first().plan).toContain(
    `${rows} of 60000 rows`,
  );
});
