import { lines, read } from "../support";

/** The type of a field that holds each of `values` in turn. */
function typeOf(values: string[], options = {}): string {
  return read(lines(...values.map((value) => `{"v":${value}}`)), { options }).schema.slice(2);
}

test.each<[string[], string]>([
  [["null"], "string"],
  [["true", "null"], "boolean"],
  [["1", '""'], "bigint"],
  [["9223372036854775807", "-9223372036854775808"], "bigint"],
  [["9223372036854775808"], "decimal(19,0)"],
  [["9223372036854775808", "1"], "decimal(20,0)"],
  [["1".repeat(39)], "double"],
  [["1", "1.0"], "double"],
  [["1e2", "9223372036854775808"], "double"],
  [["NaN", "1"], "double"],
  [['"2024-01-31 10:00:00"'], "string"],
  [["1", "true"], "string"],
  [["{}", "[]"], "string"],
  [["[]"], "array<string>"],
  [["[1]", "[[2]]"], "array<string>"],
  [["[[1],[]]", "[null,[2.5]]"], "array<array<double>>"],
  [['{"b":1,"a":null}', '{"B":[true],"b":1.5}'], "struct<B:array<boolean>,a:string,b:double>"],
])("%j is %s, in either order", (values, type) => {
  expect([typeOf(values), typeOf([...values].reverse())]).toEqual([type, type]);
});

test.each<[string, string[], string]>([
  ["primitivesAsString", ['{"a":1,"b":[true]}'], "struct<a:string,b:array<string>>"],
  ["prefersDecimal", ["1.50", "100.5"], "decimal(5,2)"],
  ["prefersDecimal", ["0.001"], "decimal(3,3)"],
  ["prefersDecimal", ["1.5", "1"], "decimal(21,1)"],
  ["prefersDecimal", ['"1,000.25"'], "decimal(6,2)"],
  ["prefersDecimal", ["1e-39"], "double"],
  ["inferTimestamp", ['"2024-01-31T10:00:00Z"', '"2024-02-01"'], "timestamp"],
  ["inferTimestamp", ['"2024-01-31T10:00:00Z"', '"soon"'], "string"],
  ["dropFieldIfAllNull", ['{"a":null,"b":[],"c":{"d":[null]},"e":1}'], "struct<e:bigint>"],
])("with %s, %j is %s", (option, values, type) => {
  expect(typeOf(values, { [option]: true })).toBe(type);
});

test("a field that first appears on the last line is kept, whatever samplingRatio says", () => {
  const text = `${'{"a":1}\n'.repeat(500)}{"a":0.5,"late":true}`;
  const setup = {
    options: { samplingRatio: 0.01 },
    tuning: { batchRows: 8, morselRows: 20 },
    threads: 2,
  };
  expect(read(text, setup).schema).toBe("a:double,late:boolean");
});

test("what Spark would drop is kept: empty objects and empty names", () => {
  expect(read('{"":1,"e":{},"l":[{}]}').rows).toEqual([{ "": 1, e: {}, l: [{}] }]);
});

test("any name is just a name", () => {
  const text = '{"__proto__":{"constructor":1},"a.b":2,"q\\"\\n`${x}`":3,"A":4,"a":5}';
  const { rows } = read(lines(text, text, text), { tuning: { batchRows: 1 } });
  expect(Object.entries(rows[2]).sort()).toEqual(Object.entries(JSON.parse(text)).sort());
});

test("fields are matched by name, never by position", () => {
  const text = lines('{"sku":"p1","qty":4}', '{"qty":9,"sku":"p2"}', '{"sku":"p3","bin":"B7"}');
  expect(read(text, { columns: ["qty", "bin"] }).values).toEqual([
    [4, null],
    [9, null],
    [null, "B7"],
  ]);
});
