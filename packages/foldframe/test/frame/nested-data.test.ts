import * as F from "foldframe";
import { col, Encoders, lit, udf } from "foldframe";
import { errorOf, testSession } from "../../../../test/support/session";

const session = testSession();
const df = session.createDataFrame([
  {
    n: 10,
    xs: [3, 1, 2],
    m: new Map([
      ["a", 1],
      ["b", 2],
    ]),
    s: { a: 1, b: { c: 2 } },
  },
  { n: 20, xs: [], m: new Map(), s: null },
  { n: 30, xs: null, m: null, s: { a: 5, b: null } },
]);
const valuesOf = (column) =>
  df
    .select(column.alias("v"))
    .collect()
    .map((row) => row.v);

test.each([
  [F.transform("xs", (x, i) => x.multiply(col("n")).plus(i)), [[30, 11, 22], [], null]],
  [F.transform("xs", (x) => F.size(F.filter("xs", (y) => y.lt(x)))), [[2, 0, 1], [], null]],
  [F.reduce("xs", lit(0), (a, x) => a.plus(x)), [6, 0, null]],
  [F.reduce("xs", lit(0), (a, x) => a.plus(x.divide(4))), [1.5, 0, null]],
  [F.exists("xs", (x) => x.gt(2)), [true, false, null]],
  [F.forall("xs", (x) => x.gt(2)), [false, true, null]],
  [
    F.aggregate(
      "xs",
      col("n"),
      (a, x) => a.plus(x),
      (a) => a.multiply(2),
    ),
    [32, 40, null],
  ],
  [F.zipWith("xs", F.array(lit(1)), (x, y) => x.plus(y)), [[4, null, null], [null], null]],
  [F.arraySort("xs", (a, b) => b.minus(a).divide(10)), [[3, 2, 1], [], null]],
  [F.mapKeys(F.mapFilter("m", (_, v) => v.gt(1))), [["b"], [], null]],
  [F.mapKeys(F.transformKeys("m", (k) => F.upper(k))), [["A", "B"], [], null]],
  [F.mapValues(F.transformValues("m", (_, v) => v.plus(col("n")))), [[11, 12], [], null]],
  [F.mapValues(F.mapZipWith("m", "m", (_, a, b) => a.plus(b))), [[2, 4], [], null]],
  [
    F.transform("xs", (x) => udf((n: number) => `#${n}`, Encoders.string)(x)),
    [["#3", "#1", "#2"], [], null],
  ],
  [
    col("s").withField("b.d", col("n")).dropFields("a"),
    [{ b: { c: 2, d: 10 } }, null, { b: null }],
  ],
  [col("s").withField("A", lit("x")).dropFields("b", "none"), [{ A: "x" }, null, { A: "x" }]],
  [F.fromJson(F.toJson("s"), "a INT"), [{ a: 1 }, null, { a: 5 }]],
])("%s", (column, expected) => expect(valuesOf(column)).toEqual(expected));

test("a struct keeps at least one field, and a lambda gives a column", () => {
  expect(errorOf(() => valuesOf(col("s").dropFields("a", "b"))).code).toMatch(
    /CANNOT_DROP_ALL_FIELDS/,
  );
  expect(errorOf(() => valuesOf(F.transform("xs", (() => undefined) as any))).message).toMatch(
    /must be a column/,
  );
});

test("json_tuple gives a column for each key", () => {
  const text = session.createDataFrame([{ j: '{"a":1.50,"b":{"x": [1]},"c":null}' }, { j: "{" }]);
  expect(text.select(F.jsonTuple("j", "a", "b", "c")).collect()).toEqual([
    { c0: "1.5", c1: '{"x":[1]}', c2: null },
    { c0: null, c1: null, c2: null },
  ]);
});

test("toColumns is the inverse of fromColumns", () => {
  const wide = session.sql(`
    SELECT int(id) AS i, id / 2 AS d, nullif(id, 1) AS gaps, string(id) AS s, array(id) AS a,
      timestamp_seconds(id) AS t, id > 0 AS b FROM range(3)`);
  const columns = wide.toColumns();
  expect([columns.i, columns.d, columns.gaps]).toEqual([
    Int32Array.of(0, 1, 2),
    Float64Array.of(0, 0.5, 1),
    [0, null, 2],
  ]);
  expect(session.fromColumns(columns).collect()).toEqual(wide.collect());
  expect(wide.limit(0).toColumns().s).toEqual([]);
});

test("the arrays of toColumns are the caller's to change", () => {
  const source = session.fromColumns({ x: Int32Array.of(1, 2) }).cache();
  source.toColumns().x.fill(0);
  expect([...source.toColumns().x]).toEqual([1, 2]);
});

test("a list is a parameter of IN, and stays text", () => {
  const count = (list) =>
    session.sql("SELECT * FROM VALUES ('a'), ('b'), ('c') t(k) WHERE k IN (?)", [list]).count();
  expect([["a", "c"], ["a') OR ('1' = '1"], [], "b"].map(count)).toEqual([2, 0, 0, 1]);
});

test("na.fill fills a column that holds only nulls", () => {
  expect(
    session
      .createDataFrame([{ a: null, b: 1 }])
      .na.fill({ a: "x" })
      .collect(),
  ).toEqual([{ a: "x", b: 1 }]);
});
