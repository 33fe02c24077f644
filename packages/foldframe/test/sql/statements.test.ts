import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { SessionOptions } from "foldframe";
import { errorOf, testSession } from "../../../../test/support/session";

const folder = mkdtempSync(join(tmpdir(), "statements-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, content: string): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name).replaceAll("\\", "/");
}

/** A session that has run `script`. `rows` runs more statements, and gives the last one's rows. */
function after(script: string, options?: SessionOptions) {
  const session = testSession(options);
  const rows = (text: string) =>
    text
      .split(";")
      .map((statement) => session.sql(statement).collect().map(Object.values))
      .pop();
  rows(script);
  return { session, rows, code: (text: string) => errorOf(() => rows(text)).code };
}

describe("tables", () => {
  const table = "CREATE TABLE t (a INT NOT NULL, b STRING) USING parquet";

  test("take rows by position, by list and by name", () => {
    const { rows } = after(`${table}; INSERT INTO t VALUES (1.9, 2); INSERT INTO T (A) SELECT 2L`);
    expect(rows("INSERT INTO t BY NAME SELECT 'x' b, 3 a; TABLE t")).toEqual([
      [1, "2"],
      [2, null],
      [3, "x"],
    ]);
    expect(rows("INSERT OVERWRITE t SELECT sum(a), max(b) FROM t; TABLE t")).toEqual([[6, "x"]]);
  });

  test.each([
    ["VALUES ('1', 'x')", "INCOMPATIBLE_DATA_FOR_TABLE.CANNOT_SAFELY_CAST"],
    ["VALUES (1, 'x'), (3000000000, 'x')", "CAST_OVERFLOW_IN_TABLE_INSERT"],
    ["VALUES (1, 'x'), (NULL, 'x')", "NOT_NULL_ASSERT_VIOLATION"],
    ["VALUES (1)", "INSERT_COLUMN_ARITY_MISMATCH.NOT_ENOUGH_DATA_COLUMNS"],
    ["(a, A) VALUES (1, 2)", "COLUMN_ALREADY_EXISTS"],
    ["(c) VALUES (1)", "UNRESOLVED_COLUMN"],
  ])("stay as they were after the refusal of %s", (source, expected) => {
    const { rows, code } = after(table);
    expect(code(`INSERT INTO t ${source}`)).toBe(expected);
    expect(rows("TABLE t")).toEqual([]);
  });

  test("made by a query keep its rows and take nulls", () => {
    const { rows } = after(
      "CREATE TABLE t AS SELECT id FROM range(2); INSERT INTO t VALUES (NULL)",
    );
    expect(rows("CREATE TABLE IF NOT EXISTS t (x INT); TABLE default.t")).toEqual([
      [0],
      [1],
      [null],
    ]);
    expect(rows("DESCRIBE t")).toEqual([["id", "bigint", null]]);
  });
});

describe("views", () => {
  const stack =
    "CREATE TABLE t (a INT); CREATE VIEW v (x) AS SELECT * FROM t; CREATE TEMP VIEW w AS TABLE v";

  test("see later inserts and replacements, under their own columns", () => {
    const { session, rows, code } = after(stack);
    expect(rows("INSERT INTO t VALUES (1); SELECT w.x FROM w")).toEqual([[1]]);
    rows("CREATE OR REPLACE TABLE t AS SELECT 5 b, 6 a");
    expect(session.table("v").collect()).toEqual([{ x: 6 }]);
    expect(code("CREATE OR REPLACE TABLE t (b INT); TABLE w")).toBe(
      "INCOMPATIBLE_VIEW_SCHEMA_CHANGE",
    );
    expect(code("DROP TABLE t; TABLE w")).toBe("TABLE_OR_VIEW_NOT_FOUND");
  });

  test("keep reading a table that a temporary view comes to hide", () => {
    const { rows } = after(`${stack}; CREATE TEMP VIEW t AS SELECT a + 1 AS a FROM t`);
    expect(rows("INSERT INTO default.t VALUES (1); SELECT x, a FROM w, t")).toEqual([[1, 2]]);
  });

  test.each([
    ["CREATE OR REPLACE VIEW v AS TABLE w", "RECURSIVE_VIEW"],
    ["CREATE TEMP VIEW W AS SELECT 1", "TEMP_TABLE_OR_VIEW_ALREADY_EXISTS"],
    ["CREATE OR REPLACE VIEW t AS SELECT 1", "TABLE_OR_VIEW_ALREADY_EXISTS"],
    ["CREATE VIEW n (a) AS SELECT 1, 2", "CREATE_VIEW_COLUMN_ARITY_MISMATCH.TOO_MANY_DATA_COLUMNS"],
    ["CREATE VIEW n AS SELECT 1 a, 2 A", "COLUMN_ALREADY_EXISTS"],
    ["CREATE VIEW other.n AS SELECT 1", "SCHEMA_NOT_FOUND"],
    ["INSERT INTO v VALUES (1)", "EXPECT_TABLE_NOT_VIEW.NO_ALTERNATIVE"],
    ["DROP VIEW t", "WRONG_COMMAND_FOR_OBJECT_TYPE"],
    ["DROP VIEW IF EXISTS n; DROP VIEW n", "TABLE_OR_VIEW_NOT_FOUND"],
  ])("%s is refused and changes nothing", (statement, expected) => {
    const { rows, code } = after(stack);
    expect(code(statement)).toBe(expected);
    expect(rows("SELECT count(x) FROM w")).toEqual([[0]]);
  });

  test("stay cached while other names come and go", () => {
    const { session, rows } = after(stack);
    session.catalog.cacheTable("w");
    rows("CREATE TABLE other (a INT)");
    expect(session.catalog.isCached("w")).toBe(true);
    expect(rows("INSERT INTO t VALUES (1); TABLE w")).toEqual([[1]]);
  });

  test("stack only so high", () => {
    const { rows, code } = after("CREATE TEMP VIEW v0 AS SELECT 1");
    for (let i = 1; i <= 100; i++) rows(`CREATE TEMP VIEW v${i} AS TABLE v${i - 1}`);
    expect(code("CREATE TEMP VIEW v101 AS TABLE v100")).toBe("VIEW_EXCEED_MAX_NESTED_DEPTH");
  });

  test("are listed with the tables", () => {
    const { rows } = after(`${stack}; CREATE GLOBAL TEMP VIEW __proto__ AS SELECT 7`);
    expect(rows("SHOW TABLES")).toEqual([
      ["default", "t", false],
      ["default", "v", false],
      ["", "w", true],
    ]);
    expect(rows("SHOW VIEWS IN global_temp LIKE 't|_*PRO*_'")).toEqual([
      ["global_temp", "__proto__", true],
    ]);
    expect(rows("TABLE global_temp.__proto__")).toEqual([[7]]);
  });
});

test("the functions that are listed are those that can be called", () => {
  const { rows } = after("SELECT 1");
  const listed = rows("SHOW SYSTEM FUNCTIONS LIKE 'add_*|coalesce|explode'");
  expect(listed).toEqual([["add_months"], ["coalesce"], ["explode"]]);
  expect(rows("DESCRIBE FUNCTION NVL")![1][0]).toMatch(/^Usage: nvl\(/);
});

describe("files and modules", () => {
  const data = file("pay.json", '{"pay": 3}\n{"pay": 4}\n');
  const module = file(
    "total.ts",
    `export class Total {
       zero() { return 0; }
       reduce(sum: number, x: number) { return sum + x; }
       merge(a: number, b: number) { return a + b; }
       finish(sum: number) { return sum; }
     }
     export const limit = 3;`,
  );
  const view = `CREATE TEMP VIEW p USING org.apache.spark.sql.json OPTIONS (path "${data}")`;
  const total = `CREATE FUNCTION myTotal AS 'Total' USING JAR '${module}'`;

  test("SQL alone loads an aggregate and runs it over a file", () => {
    const { rows, code } = after(`${view}; ${total}`);
    expect(rows("SHOW USER FUNCTIONS")).toEqual([["default.myTotal"]]);
    expect(rows("SELECT MYTOTAL(pay) a, default.myTotal(1) b FROM p")).toEqual([[7, 2]]);
    expect(rows("EXPLAIN SELECT myTotal(pay) FROM p")![0][0]).toMatch(/mytotal/i);
    expect(code(total)).toBe("ROUTINE_ALREADY_EXISTS");
    expect(code("DROP FUNCTION mytotal; SELECT myTotal(1)")).toBe("UNRESOLVED_ROUTINE");
    expect(code("DROP FUNCTION sum")).toBe("FORBIDDEN_OPERATION");
  });

  test("a file view takes a schema", () => {
    const { rows } = after(`CREATE TEMP VIEW p (pay STRING) USING json OPTIONS ('path' '${data}')`);
    expect(rows("TABLE p")).toEqual([["3"], ["4"]]);
  });

  test("what is no function is named", () => {
    const { session, code } = after("SELECT 1");
    const jar = errorOf(() => session.sql("CREATE FUNCTION f AS 'a.B' USING JAR 'udf.jar'"));
    expect(jar.message).toContain("Java archive");
    expect(code(`CREATE FUNCTION f AS 'limit' USING FILE '${module}'`)).toBe("NO_HANDLER_FOR_UDAF");
  });

  test.each([
    ["a view", view],
    ["a function", total],
    ["a table", `CREATE TABLE t USING json LOCATION '${data}'`],
    ["a path", `SELECT (SELECT max(pay) FROM '${data}')`],
    ["a view of a path", `CREATE VIEW v AS FROM json.\`${data}\``],
    ["DESCRIBE", `DESCRIBE '${data}'`],
  ])("sqlFileAccess: false refuses %s", (_, statement) => {
    expect(() => after(statement)).not.toThrow();
    const { code } = after("SELECT 1", { sqlFileAccess: false });
    expect(code(statement)).toBe("SQL_FILE_ACCESS_DISABLED");
  });

  test("sqlFileAccess: false covers expressions, and leaves code alone", () => {
    const { session, rows } = after("SELECT 1", { sqlFileAccess: false });
    session.read.json(data).createOrReplaceTempView("p");
    expect(rows("SELECT sum(pay) FROM p")).toEqual([[7]]);
    const sneak = () => session.table("p").selectExpr(`(SELECT max(pay) FROM '${data}')`);
    expect(errorOf(sneak).code).toBe("SQL_FILE_ACCESS_DISABLED");
  });
});
