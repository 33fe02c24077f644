import assert from "node:assert/strict";
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import type { Session } from "foldframe";
import { assertSame, scratch } from "./support";

function file(name: string, text: string): string {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

export function fileTests(sessions: () => readonly Session[]): void {
  const refused = { code: "UNSUPPORTED_ON_SPARK" };

  it("reads JSON as the embedded engine does", () => {
    const lines = file("a [1] %20*.json", '{"a.b":1,"s":{"x":[1.5]}}\n{"a.b":null,"t":"é"}\nbad\n');
    const array = file("array.json", '[\n  {"a": 1},\n  {"a": 2}\n]\n');
    for (const path of [lines, array]) assertSame(sessions(), (s) => s.read.json(path));
  });

  it("has Spark infer JSON types past the sample", () => {
    const line = `{"a":1,"pad":"${"x".repeat(1000)}"}\n`;
    const path = file("large.json", `${line.repeat(9000)}{"a":0.5,"late":true}\n`);
    assertSame(sessions(), (s) => s.read.json(path).selectExpr("sum(a)", "count(late)"));
  });

  it("refuses JSON that Spark would read differently", () => {
    const [, spark] = sessions();
    assert.throws(() => spark.read.json(file("two.json", '{"a":1}{"a":2}\n')), refused);
    assert.throws(() => spark.read.json(file("many.json", '{\n "a":1\n}\n{\n "a":2\n}')), refused);
  });

  it("reads CSV by our rules, and fails on a late value that does not fit", () => {
    const path = file("a.csv", 'n;day;text\n1;31/01/2024;"a;""b""\nc"\n;01/02/2024;x\n');
    assertSame(sessions(), (s) => s.read.format("csv").load(path));
    const [, spark] = sessions();
    const large = file("large.csv", `n,pad\n${`1,${"x".repeat(1000)}\n`.repeat(9000)}oops,x\n`);
    const total = spark.read.format("csv").load(large).selectExpr("sum(n)");
    assert.throws(() => total.collect(), /MALFORMED|FAILED_READ_FILE/);
    const commas = file("commas.csv", "a;b\n1,5;x\n2,25;y\n");
    assert.throws(() => spark.read.format("csv").load(commas), refused);
  });

  for (const format of ["json", "csv", "parquet", "text"]) {
    it(`appends to partitioned ${format} in turn with the embedded engine, and reads the same`, () => {
      const root = join(scratch, `keyed-${format}`);
      sessions().forEach((session, i) => {
        const rows = session.sql(
          `SELECT 'value ${i}' value, * FROM VALUES (1, 'a/b=%'), (2, 'x y'), (2, NULL) t(n, k)`,
        );
        rows.write.format(format).mode("append").partitionBy("n", "k").save(root);
      });
      const read = (session: Session) => session.read.format(format).load(root);
      assert.equal(read(sessions()[0]).count(), 6);
      assertSame(sessions(), (s) =>
        read(s).selectExpr("*", "input_file_name()").orderBy("value", "n", "k"),
      );
    });
  }

  it("reads partitioned Parquet", () => {
    const root = join(scratch, "years");
    for (const year of [2023, 2024]) {
      sessions()[0]
        .range(3)
        .write.format("parquet")
        .save(join(root, `year=${year}/a.parquet`));
    }
    assertSame(sessions(), (s) => s.read.format("parquet").load(root).orderBy("year", "id"));
  });

  for (const format of ["json", "csv", "parquet"]) {
    it(`writes ${format} as a folder of parts that both engines read`, () => {
      const path = join(scratch, `out ${format}`);
      const sql = `SELECT id, concat(' "', id, ',') \`a b\`, timestamp_micros(id + 1) t FROM range(5)`;
      const [embedded, spark] = sessions();
      spark.sql(sql).write.format(format).save(path);
      assert.ok(readdirSync(path).filter((name) => name.startsWith("part-")).length > 1);
      const cells = ["id", "`a b`", "unix_micros(t) t"];
      const expected = embedded.sql(sql).selectExpr(...cells);
      for (const session of sessions()) {
        const read = session.read.format(format).schema(embedded.sql(sql).schema).load(path);
        assert.deepEqual(
          read
            .selectExpr(...cells)
            .orderBy("id")
            .collect(),
          expected.collect(),
        );
      }
    });
  }

  it("replaces only its own folders, and only once the write is whole", () => {
    const [embedded, spark] = sessions();
    const [path, other] = ["replaced", "other"].map((name) => join(scratch, name));
    spark.range(2).write.json(path);
    assert.throws(() => spark.range(3).write.json(path), { code: "PATH_ALREADY_EXISTS" });
    const failing = spark.range(3).selectExpr("1 / id x").write.mode("overwrite");
    assert.throws(() => failing.json(path), /DIVIDE_BY_ZERO/);
    assert.equal(embedded.read.json(path).count(), 2);
    spark.range(3).write.mode("overwrite").json(path);
    assert.equal(embedded.read.json(path).count(), 3);
    mkdirSync(other);
    const mine = file("other/mine.txt", "");
    assert.throws(() => spark.range(3).write.mode("overwrite").json(other), /mine\.txt/);
    assert.ok(existsSync(mine));
  });
}
