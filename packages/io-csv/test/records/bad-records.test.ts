import { MAX_RECORD_BYTES } from "../../src/limits";
import { lines, read } from "../support";

const RAGGED = lines("a,b", "1,2", "3", "4,5,6", "7,8,,", "Total");

test("a ragged row keeps its text, and the query warns once", () => {
  const { values, schema, warning } = read(RAGGED, { cuts: [0.5] });
  expect(schema).toBe("a:int,b:int,_corrupt_record:string");
  expect(values).toEqual([
    [1, 2, null],
    [3, null, "3"],
    [4, 5, "4,5,6"],
    [7, 8, null],
    [null, null, "Total"],
  ]);
  expect(warning).toMatch(/3 bad records, the first at line 3 .*: it has 1 cell, not 2/);
});

test("DROPMALFORMED drops it whatever columns are read, and FAILFAST names its line", () => {
  const dropped = read(RAGGED, { options: { mode: "dropMalformed" }, columns: ["a"] });
  expect(dropped.values).toEqual([[1], [7]]);
  expect(dropped.warning).toContain("dropped");
  expect(() => read(RAGGED, { options: { mode: "FAILFAST" } })).toThrow(/line 3/);
});

test("a value that does not fit its declared type is null", () => {
  const setup = { schema: "a TINYINT, _corrupt_record STRING, b INT" };
  const { values, warning } = read("1,2\n300,4", setup);
  expect(values).toEqual([
    [1, null, 2],
    [null, "300,4", 4],
  ]);
  expect(warning).toContain('"300" does not fit the tinyint column "a"');
  expect(read("1,2\n300,4", { ...setup, columns: ["b"] }).warning).toBe(warning);
});

test("a stray quote spoils its own line only", () => {
  const { values, warning } = read(lines("a,b", '"x,1', "y,2", '"z",3', '5" nail,4', '"cut,5'));
  expect(values).toEqual([
    ['"x', 1, '"x,1'],
    ["y", 2, null],
    ["z", 3, null],
    ['5" nail', 4, null],
    ['"cut', 5, '"cut,5'],
  ]);
  expect(warning).toContain("2 bad records");
});

test("a line break in quotes is bad only if multiLine is off", () => {
  const text = 'a,b\n"x\r\ny",1\n';
  expect(read(text).values).toEqual([["x\r\ny", 1]]);
  expect(read(text, { options: { multiLine: false } }).warning).toContain("never closes");
});

test("a column named as the corrupt column keeps its values", () => {
  expect(read("a,_corrupt_record\n1,2\n3").rows[1]).toEqual({
    a: 3,
    _corrupt_record: null,
    _corrupt_record_: "3",
  });
});

test("limits are refusals that name the line", () => {
  expect(() => read(",".repeat(30_000) + "x")).toThrow(/line 1 .* more than 20480 cells/);
  const options = { maxCharsPerColumn: 3 };
  expect(() => read("a,b\nééé,1\nlong,2", { options })).toThrow(/line 3 .*maxCharsPerColumn/);
  const endless = Buffer.alloc(MAX_RECORD_BYTES + 9, "x").fill('a\n"', 0, 3);
  expect(() => read(endless, { options: { sep: "," } })).toThrow(/line 2 .* longer than 64 MiB/);
});

test("a nested type is refused by name", () => {
  expect(() => read("1", { schema: "xs ARRAY<INT>" })).toThrow('"xs", which is array<int>');
});
