import { createRequire } from "node:module";
import { toDanfo } from "foldframe";
import { errorOf, testSession } from "../../../test/support/session";

const dfd = createRequire(__filename)("danfojs-node");
const session = testSession();

describe("fromDanfo", () => {
  test("reads NaN, null and undefined as null, in a column of any type", () => {
    const columns = {
      n: [6, NaN, 12],
      x: [0.1, null, 2],
      s: ["a", NaN, undefined],
      b: [true, NaN, false],
    };
    const df = session.fromDanfo(new dfd.DataFrame(columns));
    expect(df.schema.simpleString()).toBe("struct<n:bigint,x:double,s:string,b:boolean>");
    expect(df.collect()[1]).toEqual({ n: null, x: null, s: null, b: null });
    expect(df.selectExpr("avg(n) a", "count(n) c", "min(x) x").first()).toEqual({
      a: 9,
      c: 2,
      x: 0.1,
    });
  });

  test("goes by the values, not by danfo's guess", () => {
    const df = session.fromDanfo(new dfd.DataFrame({ zip: ["01067", "7"], mixed: [1, "a"] }));
    expect(df.first()).toEqual({ zip: "01067", mixed: "1" });
  });

  test("reads a Series, an empty frame, and the index when asked", () => {
    const series = new dfd.Series([1, 2], { index: ["a", "b"], columns: ["n"] });
    expect(session.fromDanfo(series, { index: "label" }).first()).toEqual({ label: "a", n: 1 });
    const empty = new dfd.DataFrame([], { columns: ["x"], dtypes: ["float32"] });
    expect(session.fromDanfo(empty).dtypes).toEqual([["x", "double"]]);
  });

  test("reads columns that hide the frame's own properties", () => {
    const frame = new dfd.DataFrame([[1, 2]], { columns: ["values", "columns"] });
    expect(session.fromDanfo(frame).collect()).toEqual([{ values: 1, columns: 2 }]);
  });

  test("refuses anything else", () => {
    expect(errorOf(() => session.fromDanfo(null as never)).code).toBe("INVALID_ARGUMENT");
  });
});

describe("toDanfo", () => {
  test("gives a frame that danfo can work with, and that reads back equal", () => {
    const df = session.createDataFrame([
      { n: 1, x: 0.5, s: "007", b: true, t: new Date(5) },
      { n: 2, x: null, s: null, b: null, t: null },
    ]);
    const frame: any = toDanfo(df, dfd);
    expect(frame.dtypes).toEqual(["int32", "float32", "string", "boolean", "datetime"]);
    expect([frame.n.sum(), frame.x.values, frame.dropNa().shape]).toEqual([3, [0.5, NaN], [1, 5]]);
    expect(session.fromDanfo(frame).collect()).toEqual(df.collect());
  });

  test("gives decimals as numbers, and keeps the columns of an empty frame", () => {
    expect(toDanfo<any>(session.sql("SELECT 1.10 d"), dfd).values).toEqual([[1.1]]);
    expect(toDanfo<any>(session.range(0), dfd).columns).toEqual(["id"]);
  });

  test.each([
    ["9007199254740993 n", "LOSSY_CONVERSION"],
    ["0.12345678901234567890123 d", "LOSSY_CONVERSION"],
    ["array(1) xs", "UNSUPPORTED_DATATYPE"],
    ["1 `index`", "INVALID_COLUMN_NAME"],
    ["1 a, 2 a", "COLUMN_ALREADY_EXISTS"],
  ])("refuses %s", (select, code) => {
    expect(errorOf(() => toDanfo(session.sql(`SELECT ${select}`), dfd)).code).toBe(code);
  });
});
