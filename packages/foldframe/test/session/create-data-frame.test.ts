import fc from "fast-check";
import { Encoders, LongType, StructType } from "foldframe";
import { errorOf, testSession } from "../../../../test/support/session";

const session = testSession();
const typesOf = (rows: unknown[]) => session.createDataFrame(rows).schema.simpleString();

describe("createDataFrame", () => {
  test("loads objects by name, whatever their order and whichever keys they lack", () => {
    const rows = [
      { sku: "p1", qty: 4 },
      { qty: 9, sku: "p2" },
      { sku: "p3", bin: "B7" },
    ];
    expect(session.createDataFrame(rows).collect()).toEqual([
      { sku: "p1", qty: 4, bin: null },
      { sku: "p2", qty: 9, bin: null },
      { sku: "p3", qty: null, bin: "B7" },
    ]);
  });

  test.each([
    [[1, null, 2], "bigint"],
    [[1, 2.5], "double"],
    [[1, -0], "double"],
    [[1, 2 ** 53], "double"],
    [[1, 2n ** 60n], "bigint"],
    [[undefined, true], "boolean"],
    [[null], "void"],
    [[new Date(0)], "timestamp"],
    [[new Uint8Array(1)], "binary"],
    [[[], [1], [null, 0.5]], "array<double>"],
    [[new Map([["a", new Set([1])]])], "map<string,array<bigint>>"],
    [[{ b: 1 }, { a: { c: "x" } }], "struct<b:bigint,a:struct<c:string>>"],
  ])("infers %p as %s", (values, type) => {
    expect(typesOf(values.map((v) => ({ v })))).toBe(`struct<v:${type}>`);
  });

  test("gives back any rows that it was given", () => {
    const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { freq: 3 });
    const row = fc.record({
      n: maybe(fc.double()),
      s: maybe(fc.string({ unit: "binary" })),
      b: maybe(fc.boolean()),
      l: maybe(fc.array(maybe(fc.maxSafeInteger()))),
    });
    fc.assert(
      fc.property(fc.array(row, { minLength: 1 }), (rows) => {
        expect(session.createDataFrame(rows).collect()).toEqual(rows);
      }),
      { numRuns: 40 },
    );
  });

  test("names tuples and single values as Spark does", () => {
    expect(session.createDataFrame([[1, "a"]]).collect()).toEqual([{ _1: 1, _2: "a" }]);
    expect(session.createDataFrame(new Set([null, "a"])).collect()).toEqual([
      { value: null },
      { value: "a" },
    ]);
  });

  test("treats __proto__ and constructor as names like any other", () => {
    const text = '[{"__proto__":1,"constructor":null},{"__proto__":null,"constructor":"c"}]';
    expect(JSON.stringify(session.createDataFrame(JSON.parse(text)).collect())).toBe(text);
  });

  test("copies its rows", () => {
    const rows = [{ tags: ["a"] }];
    const df = session.createDataFrame(rows);
    rows[0].tags.push("b");
    df.first().tags.push("c");
    expect(df.collect()).toEqual([{ tags: ["a"] }]);
  });

  test("takes a schema as DDL or as a StructType, and reads getters", () => {
    const df = session.createDataFrame([[1, "1.5", 2]], "id INT, price DECIMAL(4,2), x DOUBLE");
    expect(df.dtypes).toEqual([
      ["id", "int"],
      ["price", "decimal(4,2)"],
      ["x", "double"],
    ]);
    expect(df.first()).toEqual({ id: 1, price: "1.50", x: 2 });
    class Square {
      side = 3;
      get area() {
        return this.side ** 2;
      }
    }
    const schema = new StructType().add("area", LongType);
    expect(session.createDataFrame([new Square()], schema).collect()).toEqual([{ area: 9 }]);
    expect(session.createDataFrame([], schema).count()).toBe(0);
  });

  const cyclic: Record<string, unknown> = {};
  cyclic.self = cyclic;

  test.each<[unknown, string | undefined, string, string]>([
    [[{ a: 1 }, { a: "x" }], undefined, "CANNOT_MERGE_TYPE", 'row 1, a is "x"'],
    [[{ a: { b: [1, true] } }], undefined, "CANNOT_MERGE_TYPE", "a.b[1] is true"],
    [[{ a: Symbol("s") }], undefined, "CANNOT_MERGE_TYPE", "Symbol(s)"],
    [[cyclic], undefined, "CANNOT_MERGE_TYPE", "contains itself"],
    [[{ a: 1 }, null], undefined, "INVALID_ROW", "Row 1"],
    [[{ a: 1 }, [1]], undefined, "INVALID_ROW", "Row 1"],
    [[[1, 2], [1]], undefined, "INVALID_ROW", "array of 2 values"],
    [[], undefined, "CANNOT_INFER_EMPTY_SCHEMA", "Give one"],
    [{ a: [1] }, undefined, "INVALID_ARGUMENT", "fromColumns"],
    [[[1.5]], "a INT", "FIELD_DATA_TYPE_UNACCEPTABLE", "a is 1.5"],
    [[[1.5]], "a BIGINT", "FIELD_DATA_TYPE_UNACCEPTABLE", "a is 1.5"],
    [[[1], [null]], "a BIGINT NOT NULL", "FIELD_DATA_TYPE_UNACCEPTABLE", "row 1"],
    [[{ salary: 1 }], "salry INT", "FIELD_NOT_FOUND", 'Did you mean "salary"'],
  ])("refuses %p with the schema %p", (rows, schema, code, text) => {
    const error = errorOf(() => session.createDataFrame(rows as unknown[], schema));
    expect([error.code, error.message]).toEqual([code, expect.stringContaining(text)]);
  });
});

describe("fromColumns", () => {
  test("keeps the types of typed arrays, and copies them", () => {
    const d = Float64Array.of(1);
    const df = session.fromColumns({
      d,
      i: Int32Array.of(-1),
      u: Uint32Array.of(2 ** 32 - 1),
      s: ["a"],
    });
    d[0] = 9;
    expect(df.schema.simpleString()).toBe("struct<d:double,i:int,u:bigint,s:string>");
    expect(df.collect()).toEqual([{ d: 1, i: -1, u: 2 ** 32 - 1, s: "a" }]);
  });

  test("never rounds a long", () => {
    const longs = fc.oneof(
      fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
      fc.bigInt(-(2n ** 53n), 2n ** 53n),
    );
    fc.assert(
      fc.property(fc.array(longs, { maxLength: 3 }), (values) => {
        const df = session.fromColumns({ value: BigInt64Array.from(values) });
        expect(df.as(Encoders.bigint).collect().map(String)).toEqual(values.map(String));
      }),
      { numRuns: 40 },
    );
  });

  test("refuses columns of different lengths", () => {
    expect(errorOf(() => session.fromColumns({ a: [1], b: [] })).message).toContain('"b" has 0');
  });
});
