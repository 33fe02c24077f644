import type { ParameterTerms, Query } from "@foldframe/core/planner";
import { sqlParser, splitScript, textInPlace } from "@foldframe/sql";
import { queryOutline, refusal } from "./outline";

const query = (text: string, parameters?: ParameterTerms) =>
  (sqlParser.parseStatement(text, parameters) as { query: Query }).query;

test.each([
  ["TABLE a UNION TABLE b INTERSECT TABLE c MINUS TABLE d", "except(union(a, intersect(b, c)), d)"],
  ["TABLE a UNION ALL TABLE b ORDER BY x LIMIT 1;", "limit(orderBy(union(a, b)))"],
  ["FROM a, b LEFT JOIN c USING (k) ANTI JOIN d", "select[*](anti(left(inner(a, b), c), d))"],
  ["FROM (a x JOIN (b)) y SELECT y.*", "select[y.*](inner(a as x, b) as y)"],
  ["FROM VALUES (1, 2), (3, 4) t(a, b), u", "select[*](inner(values[1 2, 3 4] as t(a,b), u))"],
  ["FROM 'a.json' j, JSON.`b`", "select[*](inner(file(? a.json) as j, file(json b)))"],
  ["FROM t LATERAL VIEW explode(a) e AS x WHERE x", "select[*](where(lateralView(t)))"],
  ["FROM t PIVOT (sum(a) s FOR b IN (1 one))", "select[*](pivot(t))"],
  ["FROM t UNPIVOT INCLUDE NULLS (v FOR k IN (a, b c))", "select[*](unpivot(t))"],
  ["SELECT /*+ BROADCAST(t) */ * EXCEPT (TABLE t)", "except(select[*](oneRow), t)"],
])("%s is %s", (text, expected) => {
  expect(queryOutline(query(text))).toBe(expected);
});

test.each(
  "order group select end values table window filter limit left date interval all first".split(" "),
)("%s can name a column, an alias and a table", (word) => {
  const text = `SELECT ${word}, t.${word}, f(${word}) AS ${word} FROM ${word}, t WHERE ${word} = 1`;
  expect(queryOutline(query(text))).toBe(
    `select[${word}, t.${word}, f(${word}) as ${word}](where(inner(${word}, t)))`,
  );
});

test("grouping sets nest, and a parenthesis may start a key", () => {
  expect(query("FROM t GROUP BY a, GROUPING SETS ((a + 1) * 2, (), ROLLUP((a, b)))")).toMatchObject(
    {
      groupBy: [
        { kind: "key" },
        { kind: "sets", sets: [[{ callee: "*" }], [], { kind: "rollup", units: [[{}, {}]] }] },
      ],
    },
  );
  expect(query("FROM t GROUP BY ALL")).toMatchObject({ groupBy: "all" });
});

test("a syntax error shows its line with a caret", () => {
  expect(refusal(() => query("SELECT a,\n\tb + FROM t")).message).toBe(
    '[PARSE_SYNTAX_ERROR] Expected an expression but found "FROM". At line 2, column 6:\n' +
      "\tb + FROM t\n\t    ^",
  );
});

test.each([
  ["SET a = 1", "SET"],
  ["UPDATE t SET a = 1", "UPDATE"],
  ["WITH RECURSIVE t AS (SELECT 1) TABLE t", "WITH RECURSIVE"],
  ["SELECT f(a => 1)", "named argument"],
  ["SELECT 1 FROM t TABLESAMPLE (BUCKET 1 OUT OF 2)", "BUCKET"],
  ["SELECT 1 FROM t QUALIFY a = 1", "QUALIFY"],

  ["SELECT a > ALL (SELECT 1)", "> ALL"],
  ["CREATE TABLE t (a INT) PARTITIONED BY (a)", "PARTITIONED BY"],
])("%s is refused by name", (text, feature) => {
  const message = expect.stringContaining(feature);
  const error = refusal(() => query(text));
  expect([error.code, error.message.split(" At line")[0]]).toEqual([
    "UNSUPPORTED_FEATURE",
    message,
  ]);
});

describe("parameters", () => {
  const value = sqlParser.parseTerm(`"'; DROP TABLE t"`);
  const named = new Map([["p", value]]);

  test("take their markers' places, except in strings and comments", () => {
    const expected = "select[''; DROP TABLE t':string, '?:p'](oneRow)";
    expect(queryOutline(query("SELECT ?::string, '?:p' -- ?", [value]))).toBe(expected);
    expect(queryOutline(query("SELECT :p::string, '?:p' -- :q", named))).toBe(expected);
  });

  test.each([
    ["SELECT ?", undefined, "UNBOUND_SQL_PARAMETER"],
    ["SELECT ?, ?", [value], "UNBOUND_SQL_PARAMETER"],
    ["SELECT :constructor", named, "UNBOUND_SQL_PARAMETER"],
    ["SELECT ?, :p", named, "INVALID_QUERY_MIXED_QUERY_PARAMETERS"],
    ["SELECT ?, :p", [value], "INVALID_QUERY_MIXED_QUERY_PARAMETERS"],
    ["SELECT 1", [value], "UNUSED_SQL_PARAMETER"],
  ])("%s is refused when they do not fit", (text, parameters, code) => {
    expect(refusal(() => query(text, parameters)).code).toBe(code);
  });
});

describe("limits", () => {
  test.each([
    ["parentheses", `SELECT ${"(".repeat(20_000)}1${")".repeat(20_000)}`],
    ["NOT", `SELECT ${"NOT ".repeat(20_000)}a`],
    ["signs", `SELECT ${"- ".repeat(20_000)}a`],
    ["CASE", `SELECT ${"CASE WHEN ".repeat(20_000)}`],
    ["subscripts", `SELECT ${"a[".repeat(20_000)}`],
    ["types", `SELECT a::${"array<".repeat(20_000)}`],
    ["sums", `SELECT 1${"+1".repeat(20_000)}`],
    ["joins", `FROM t${",t".repeat(20_000)}`],
    ["EXCEPT", `TABLE t${" EXCEPT TABLE t".repeat(1000)}`],
  ])("refuse deep %s", (_, text) => {
    expect(refusal(() => query(text)).code).toBe("SQL_TOO_DEEP");
  });

  test("refuse long text", () => {
    expect(refusal(() => query("SELECT 1".padEnd(1_000_001))).code).toBe("SQL_TOO_LONG");
  });

  test("let long lists through", () => {
    expect(query(`SELECT a${" OR a".repeat(3000)}, a IN (1${",1".repeat(3000)})`).kind).toBe(
      "select",
    );
    expect(query(`TABLE t${" UNION ALL TABLE t".repeat(3000)}`).kind).toBe("union");
  });
});

test("a script splits at the semicolons that count, and keeps its lines", () => {
  const statements = splitScript("-- a;\nSELECT ';' /* ; */, `;`;; SELECT\n+;\n  SELECT 'open;");
  expect(statements).toEqual([
    { text: "SELECT ';' /* ; */, `;`", line: 2, column: 1, closed: true },
    { text: "SELECT\n+", line: 2, column: 27, closed: true },
    { text: "SELECT 'open;", line: 4, column: 3, closed: false },
  ]);
  expect(refusal(() => query(textInPlace(statements[2]))).message).toContain("line 4, column 10");
});
