import { filtersOf, numbers, optimized } from "./plans";

const both = `SELECT * FROM ${numbers("x")}, ${numbers("y")} WHERE`;

test("what all the branches of an OR share comes out of it, and can be a key", () => {
  const [join] = optimized(`${both} x = y AND x + y > 9 OR y = x AND x + y < 3`, "join");
  expect(join.keys).toHaveLength(1);
  expect(filtersOf(`FROM ${numbers("x")} WHERE x > 1 OR x < 9 AND x > 1`)).toEqual(["(x > 1)"]);
});

test("a shared part that can fail keeps its guards", () => {
  expect(
    filtersOf(`FROM ${numbers("x")} WHERE x > 0 AND 6 div x = 1 OR x < 0 AND 6 div x = 1`)[0],
  ).toMatch(/^\(\(\(x > 0\) AND/);
});

test("an OR gives each table the filter that it implies", () => {
  expect(filtersOf(`${both} x = 1 AND y = 2 OR x = 3 AND y = 4`)).toEqual([
    "((x = 1) OR (x = 3))",
    "((y = 2) OR (y = 4))",
  ]);
  expect(filtersOf(`${both} x = 1 AND y = 2 OR y = 4`)).toEqual(["((y = 2) OR (y = 4))"]);
});

test("so it does the input of an aggregation, and each input of a union by its constants", () => {
  const part = (tag: string): string =>
    `SELECT '${tag}' AS tag, x, count(*) AS n FROM ${numbers("x")} GROUP BY x`;
  const sql = `FROM (${part("a")} UNION ALL ${part("b")}) WHERE tag = 'a' AND (x = 1 AND n > 1 OR x = 2)`;
  expect(filtersOf(sql)).toEqual(expect.arrayContaining(["((x = 1) OR (x = 2))", "false"]));
});
