import { lines, read } from "../support";

const DAMAGED = lines('{"t":1}', '{"t":', '{"t":3}');
const mode = (name: string) => ({ options: { mode: name } });
/** Each row as its `t`, or its text if it is bad. */
const gist = (text: string, options = {}): unknown[] =>
  read(text, { options }).rows.map((row) => row._corrupt_record ?? row.t);

test("a permissive read keeps a bad line, and warns with its place", () => {
  const { rows, warning } = read(DAMAGED);
  expect(rows).toEqual([
    { _corrupt_record: null, t: 1 },
    { _corrupt_record: '{"t":', t: null },
    { _corrupt_record: null, t: 3 },
  ]);
  expect(warning).toMatch(
    /1 bad record, at line 2 of .*expected a value but found the end of the line/,
  );
});

test("the corrupt column can be read alone, and renamed", () => {
  const setup = { options: { columnNameOfCorruptRecord: "bad" }, columns: ["bad"] };
  expect(read(DAMAGED, setup).values).toEqual([[null], ['{"t":'], [null]]);
});

test("DROPMALFORMED drops and warns; FAILFAST names the line", () => {
  expect(read(DAMAGED, mode("dropMalformed"))).toMatchObject({
    values: [[1], [3]],
    warning: expect.stringContaining("dropped"),
  });
  for (const schema of [undefined, "t INT"]) {
    expect(() => read(DAMAGED, { ...mode("FAILFAST"), schema })).toThrow(
      /MALFORMED_RECORD_IN_PARSING.*line 2 /,
    );
  }
  expect(() => read('{"t":1}\r\n\r\n7', mode("FAILFAST"))).toThrow(
    /INVALID_JSON_RECORD_TYPE.*line 3 /,
  );
});

test("which rows are dropped does not depend on the columns that are read", () => {
  const text = lines('{"a":1,"b":1}', '{"a":2,"b":"x"}').repeat(10);
  for (const columns of [[], ["a"], ["b"]]) {
    const setup = {
      ...mode("DROPMALFORMED"),
      schema: "a INT, b INT",
      columns,
      tuning: { batchRows: 2 },
    };
    const { rows, warning } = read(text, setup);
    expect(rows).toHaveLength(10);
    expect(warning).toMatch(/10 bad records, the first at line 2 .*"b" is not of type int/);
  }
});

test("text after a record is read or reported", () => {
  expect(gist(lines('{"t":1} {"t":2}', '{"t":3} and more'))).toEqual([1, 2, 3, "and more"]);
  expect(gist('[{"t":1}]\n]')).toEqual([1, "]"]);
});

test("a line that is not an object or an array of objects is one bad record", () => {
  const bad = ["null", '"x"', "[1,2]", '[{"t":1},2]', "[INFO] started", "2024-01-31 started"];
  expect(gist(lines('{"t":0}', ...bad))).toEqual([0, ...bad]);
  expect(gist(lines("{", '{"t":1}'))).toEqual(["{", 1]);
});

test("in multi-line text, reading goes on at the next record and never inside a bad one", () => {
  const bad = '{\n    "t": oops,\n    "parts": [\n      {"t": 9}\n    ]\n  }';
  expect(gist(`[\n  {"t": 1},\n  ${bad},\n  {"t": 3}\n]`)).toEqual([1, bad, 3]);
  expect(gist('[\n  {"t": 1},\n  {"t": "open,\n  {"t": 3}\n]')).toEqual([1, '{"t": "open,', 3]);
  expect(gist('[{"t":1},7,{"t":tru},{"t":3},{"t":}]')).toEqual([1, "7", '{"t":tru}', 3, '{"t":}']);
  expect(gist('[{"t":1} {"t":2},{"t":3}]')).toEqual([1, '{"t":2}', 3]);
});

test("an array that is cut short anywhere is an error, unless a mode says what to keep", () => {
  const whole = JSON.stringify([{ t: 1 }, { t: [2] }], null, 1);
  for (let length = 2; length < whole.length; length++) {
    expect(() => read(whole.slice(0, length))).toThrow(/MALFORMED_RECORD_IN_PARSING.*cut short/);
  }
  expect(gist('[{"t":1},{"t":', { mode: "PERMISSIVE" })).toEqual([1, '{"t":']);
});

test("a field that has the corrupt column's name is data like any other", () => {
  expect(read('{"_corrupt_record":5}').rows).toEqual([{ _corrupt_record: 5 }]);
  expect(() => read(lines('{"_corrupt_record":5}', "x"))).toThrow("INVALID_CORRUPT_RECORD_TYPE");
  expect(() => read("{}", { schema: "_corrupt_record INT" })).toThrow(
    "INVALID_CORRUPT_RECORD_TYPE",
  );
});

test("limits are refusals, in every mode", () => {
  const nested = (depth: number): string =>
    `{"a":${"[".repeat(depth - 1)}${"]".repeat(depth - 1)}}`;
  expect(read(nested(500)).values).toHaveLength(1);
  expect(() => read(nested(501), mode("DROPMALFORMED"))).toThrow(
    /JSON_LIMIT_EXCEEDED.*line 1 .*500 deep/,
  );
  expect(() => read("[".repeat(100_000))).toThrow("500 deep");
  expect(() => read(`{"a":${"1".repeat(1001)}}`)).toThrow("maxNumLen");
  expect(() => read('{"a":"abcd"}', { options: { maxStringLen: 3 } })).toThrow("maxStringLen");
  const keys = Array.from({ length: 50_001 }, (_, i) => `"${i}":0`);
  expect(() => read(`{${keys}}`)).toThrow(/50000 different fields.*MAP/);
});
