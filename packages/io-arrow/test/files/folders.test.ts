import * as fs from "node:fs";
import { cellsOf, errorOf, scratchPaths, testSession } from "../support";

const session = testSession();
const path = scratchPaths();
const write = (name: string, select: string) =>
  session.sql(`SELECT ${select}`).write.save(path(name));

test("the parts of a folder are merged by name, in types that hold them all", () => {
  write("parts/part-0.parquet", "1 n, named_struct('a', 1, 'b', 2) s");
  write("parts/part-1.parquet", "named_struct('b', 4, 'a', 3) s, 5000000000 N, 'x' late");
  fs.writeFileSync(path("parts/_SUCCESS"), "");
  const expected = {
    n: ["bigint", "1", "5000000000"],
    s: ["struct<a:int,b:int>", "{1, 2}", "{3, 4}"],
    late: ["string", null, "x"],
  };
  expect(cellsOf(session.read.parquet(path("parts/*.parquet")))).toEqual(expected);
  session.sql(`CREATE TEMPORARY VIEW parts USING parquet OPTIONS (path '${path("parts")}')`);
  expect(cellsOf(session.table("parts"))).toEqual(expected);
});

test("types that disagree are refused, unless a schema holds both", () => {
  write("mixed/a.arrow", "1 n");
  write("mixed/b.arrow", "'x' n");
  const read = (schema?: string) => session.read.arrow(path("mixed"), { schema });
  expect(errorOf(read).message).toMatch(/"n" is string in .*b\.arrow and int in an earlier/);
  expect(cellsOf(read("n STRING, z INT"))).toEqual({
    n: ["string", "1", "x"],
    z: ["int", null, null],
  });
  expect(errorOf(() => read("n INT")).code).toBe("CANNOT_UP_CAST_DATATYPE");
});

test("folders named key=value become columns", () => {
  write("hive/year=2023/zip=01067/day=2023-01-31/a.parquet", "1 n");
  write("hive/year=2024/zip=a%2Fb/day=__HIVE_DEFAULT_PARTITION__/a.parquet", "2 n");
  expect(cellsOf(session.read.parquet(path("hive")))).toEqual({
    n: ["int", "1", "2"],
    year: ["int", "2023", "2024"],
    zip: ["string", "01067", "a/b"],
    day: ["date", "2023-01-31", null],
  });
  write("hive/stray.parquet", "3 n");
  const error = errorOf(() => session.read.parquet(path("hive")));
  expect(error.code).toBe("CONFLICTING_PARTITION_COLUMN_NAMES");
  expect(session.read.parquet(path("hive"), { recursiveFileLookup: true }).columns).toEqual(["n"]);
});

test("what Parquet cannot hold is refused before a file is made", () => {
  const error = errorOf(() => session.read.json('{"a":{}}').write.parquet(path("hollow.parquet")));
  expect(error.code).toBe("EMPTY_SCHEMA_NOT_SUPPORTED_FOR_DATASOURCE");
  expect(fs.existsSync(path("hollow.parquet"))).toBe(false);
});
