import type { StringVector } from "@foldframe/core/data";
import { lines, read } from "../support";

/** What `json` gives as `type`, on both paths; wrapped in `bad` if the record is reported. */
function as(type: string, json: string, options = {}): unknown {
  const [general, fast] = [{}, { batchRows: 1 }].map((tuning) => {
    const { rows, warning } = read(`{"v":${json}}${" ".repeat(32)}`, {
      schema: `v ${type}`,
      options,
      tuning,
    });
    return warning === undefined ? rows[0].v : { bad: rows[0].v };
  });
  expect(fast).toEqual(general);
  return general;
}

const BAD = { bad: null };

test.each<[string, string, unknown]>([
  ["BOOLEAN", "false", false],
  ["BOOLEAN", '"true"', BAD],
  ["TINYINT", "-128", -128],
  ["TINYINT", "128", BAD],
  ["INT", "2147483648", BAD],
  ["INT", "1.0", BAD],
  ["INT", '"1"', BAD],
  ["INT", '""', BAD],
  ["LONG", "-0", 0],
  ["LONG", "9007199254740991", 9007199254740991],
  ["LONG", "9007199254740993", 9007199254740993n],
  ["LONG", "-9223372036854775808", -(2n ** 63n)],
  ["LONG", "9223372036854775808", BAD],
  ["DOUBLE", "-0.0", -0],
  ["DOUBLE", "0.30000000000000004", 0.1 + 0.2],
  ["DOUBLE", "5e-324", 5e-324],
  ["DOUBLE", '"-Infinity"', -Infinity],
  ["DOUBLE", '"1.5"', BAD],
  ["FLOAT", "0.5", 0.5],
  ["DECIMAL(5,2)", "1.005", "1.01"],
  ["DECIMAL(6,2)", '"1,000"', "1000.00"],
  ["DECIMAL(38,0)", "9".repeat(38), "9".repeat(38)],
  ["DECIMAL(3,2)", "10", BAD],
  ["STRING", '"\\ud83d\\ude00\\/\\ud800"', "😀/\ud800"],
  ["STRING", '{"a": 1.10 }', '{"a": 1.10 }'],
  ["BINARY", '"AQL/"', new Uint8Array([1, 2, 255])],
  ["BINARY", '"A!"', BAD],
  ["DATE", '"2024-02-29"', new Date("2024-02-29")],
  ["DATE", '"2023-02-29"', BAD],
  ["TIMESTAMP", '"2024-01-31T10:00:00+02:00"', new Date("2024-01-31T08:00Z")],
  ["TIMESTAMP", "86400", new Date("1970-01-02")],
  ["TIMESTAMP_NTZ", '"2024-01-31T10:00:00"', new Date("2024-01-31T10:00Z")],
  ["ARRAY<INT>", "[1, null]", [1, null]],
  ["ARRAY<INT>", '[1, "x"]', BAD],
  ["ARRAY<INT>", "1", BAD],
  ["STRUCT<a: INT, b: INT>", '{"A":0,"a":"x","b":2,"c":[{}]}', { bad: { a: null, b: 2 } }],
  ["ARRAY<STRUCT<a: INT>>", '[{"a":"x"},{"a":2}]', { bad: [{ a: null }, { a: 2 }] }],
  [
    "MAP<STRING, INT>",
    '{"a":1,"b":null,"a":3}',
    new Map([
      ["a", 3],
      ["b", null],
    ]),
  ],
  ["MAP<INT, INT>", '{"x":1}', BAD],
])("as %s, %s is %p", (type, json, value) => {
  expect(as(type, json)).toEqual(value);
});

test("of a key that is given twice, the last value counts", () => {
  expect(as("LONG", '9007199254740993,"v":1')).toBe(1);
  expect(as("STRING", '"x","v":null')).toBeNull();
  expect(as("ARRAY<INT>", '[1,2],"v":[3]')).toEqual([3]);
  expect(as("STRUCT<a: INT, b: INT>", '{"a":1},"v":{"b":2}')).toEqual({ a: null, b: 2 });
});

test("the option timeZone places a timestamp that names no zone", () => {
  expect(as("TIMESTAMP", '"2024-01-31 10:00"', { timeZone: "Asia/Tokyo" })).toEqual(
    new Date("2024-01-31T01:00Z"),
  );
});

test("a record that does not fit keeps its other fields and its text", () => {
  const text = '{"a":"x","b":2}';
  expect(read(text, { schema: "a INT, b INT, _corrupt_record STRING" }).values).toEqual([
    [null, 2, text],
  ]);
});

test("a column of few strings keeps one dictionary from batch to batch", () => {
  const { batches } = read(lines('{"k":"a"}', '{"k":"b"}').repeat(20), {
    tuning: { batchRows: 8 },
  });
  const dictionaries = batches.map(({ columns }) => (columns[0] as StringVector).dictionary);
  expect(dictionaries).toEqual(Array(5).fill({ ...dictionaries[0], size: 2, distinct: true }));
});
