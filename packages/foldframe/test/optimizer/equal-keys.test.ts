import { filtersOf, numbers } from "./plans";

const [xs, ys, zs] = ["x", "y", "z"].map((name) => numbers(name));

test("a filter of a key reaches every table that has the key, once", () => {
  expect(filtersOf(`SELECT * FROM ${xs}, ${ys}, ${zs} WHERE x = y AND y = z AND x < 5`)).toEqual([
    "(x < 5)",
    "(y < 5)",
    "(z < 5)",
  ]);
});

test("so does one from within a subquery", () => {
  const sql = `SELECT * FROM (SELECT x, count(*) FROM ${xs} WHERE x < 5 GROUP BY x) JOIN ${ys} ON x = y`;
  expect(filtersOf(sql)).toEqual(["(x < 5)", "(y < 5)"]);
});

test("the side that an outer join keeps gets none", () => {
  expect(filtersOf(`SELECT * FROM ${xs} LEFT JOIN ${ys} ON x = y AND y < 5`)).toEqual(["(y < 5)"]);
  expect(filtersOf(`SELECT * FROM ${xs} LEFT JOIN ${ys} ON x = y WHERE x < 5`)).toEqual([
    "(x < 5)",
    "(y < 5)",
  ]);
});

test("doubles get none, since -0.0 equals 0.0", () => {
  expect(
    filtersOf(
      "SELECT * FROM VALUES (0D) a(x) JOIN VALUES (-0D) b(y) ON x = y WHERE string(x) = '0.0'",
    ),
  ).toHaveLength(1);
});
