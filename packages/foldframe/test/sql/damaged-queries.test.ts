import fc from "fast-check";
import { FoldframeError } from "foldframe";
import { testSession } from "../../../../test/support/session";

const SOUND = [
  "SELECT k , sum ( v ) FILTER ( WHERE v > 1.5 ) AS n FROM t GROUP BY ROLLUP ( k ) HAVING n > 0 ORDER BY 1 DESC LIMIT 2",
  "SELECT rank ( ) OVER w , avg ( v ) OVER ( ORDER BY v RANGE 1 PRECEDING ) FROM t WINDOW w AS ( PARTITION BY k ORDER BY v )",
  "WITH c AS ( SELECT * FROM t ) SELECT c . * FROM c FULL JOIN t u USING ( k ) WHERE c . v NOT IN ( SELECT v FROM t )",
  "SELECT CASE WHEN k LIKE 'a%' THEN v :: DECIMAL ( 5 , 2 ) ELSE - 1 END , a [ 0 ] , ( k , v ) . v FROM t",
  "SELECT DATE '2024-01-31' + INTERVAL 1 MONTH , trim ( BOTH 'a' FROM k ) , x'1F' , try_cast ( a AS ARRAY < STRING > ) FROM t",
  "SELECT * FROM ( SELECT k , v FROM t ) PIVOT ( max ( v ) FOR k IN ( 'a' , 'b' ) ) UNPIVOT ( x FOR y IN ( a , b ) )",
  "SELECT e FROM t LATERAL VIEW explode ( a ) z AS e UNION ALL VALUES ( 1 ) EXCEPT SELECT count ( DISTINCT v ) FROM t",
  "SELECT percentile_cont ( 0.5 ) WITHIN GROUP ( ORDER BY v ) , EXISTS ( TABLE t ) FROM t GROUP BY ALL",
  "CREATE OR REPLACE TEMP VIEW w ( x ) AS SELECT 1e3 FROM range ( 2 )",
  "INSERT OVERWRITE s ( n ) SELECT v FROM t",
].map((text) => text.split(" "));

const NOISE = [
  "'",
  "`",
  "/*",
  "--",
  "\\",
  "?",
  ":p",
  ";",
  "NULL",
  "😀",
  "\0",
  "1e999",
  "__proto__",
];

const damage = fc.record({
  at: fc.nat(),
  removed: fc.nat(2),
  added: fc.array(fc.constantFrom(...SOUND.flat(), ...NOISE), { maxLength: 2 }),
});

const session = testSession({ sqlFileAccess: false });
session.sql("CREATE TABLE s (n INT)");
session.sql(
  "CREATE TEMP VIEW t (k, v, a) AS VALUES ('a', 1, array(1)), ('b', 2, array(2, 3)), (NULL, NULL, NULL)",
);

test("the queries run before they are damaged", () => {
  for (const words of SOUND) expect(session.sql(words.join(" ")).showString()).toMatch(/^\+/);
});

test("a damaged query gives an answer or a FoldframeError", () => {
  const damages = fc.array(damage, { minLength: 1, maxLength: 2 });
  const property = fc.property(fc.constantFrom(...SOUND), damages, (sound, edits) => {
    const words = [...sound];
    for (const { at, removed, added } of edits) words.splice(at % words.length, removed, ...added);
    try {
      session.sql(words.join(" ")).showString();
    } catch (error) {
      if (!(error instanceof FoldframeError)) throw new Error(words.join(" "), { cause: error });
      expect(error.code).not.toMatch(/INTERNAL/);
    }
  });
  fc.assert(property, { numRuns: 1000 });
});

test.each([
  ["a sum", (n: number) => `SELECT v${" + v".repeat(n)} FROM t`],
  ["calls", (n: number) => `SELECT ${"abs(".repeat(n)}v${")".repeat(n)} FROM t`],
  ["subqueries", (n: number) => `${"SELECT (".repeat(n >> 1)}SELECT 1${")".repeat(n >> 1)}`],
  [
    "selects",
    (n: number) => `${"SELECT v + 1 v FROM (".repeat(n >> 1)}TABLE t${")".repeat(n >> 1)}`,
  ],
  ["joins", (n: number) => `SELECT 1 FROM t${" SEMI JOIN t u USING (k)".repeat(n)}`],
])("%s can reach the limit of depth, and is refused past it", (_, query) => {
  expect(session.sql(query(194)).count()).toBeGreaterThan(0);
  expect(() => session.sql(query(204))).toThrow("SQL_TOO_DEEP");
});
