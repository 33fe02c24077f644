import { gzipSync } from "node:zlib";
import { lines, open, read, scan } from "../support";

const ROWS = [
  { city: "Łódź", n: 1 },
  { city: "Oslo", n: 2 },
];
const [FIRST, SECOND] = ROWS.map((row) => JSON.stringify(row));
const LINES = lines(FIRST, SECOND);
const PRETTY = JSON.stringify(ROWS, null, 2);
const utf16 = (text: string): Buffer => Buffer.from(text, "utf16le");

test.each<[string, string | Buffer]>([
  ["lines", LINES],
  ["no last line end", LINES.trim()],
  ["CRLF and blank lines", `\r\n${FIRST}\r\n  \r\n${SECOND}\r\n\r\n`],
  ["CR", `${FIRST}\r${SECOND}\r`],
  ["lines that end in commas", lines(`${FIRST},`, `${SECOND},`)],
  ["an array on one line", `[${FIRST},${SECOND}]`],
  ["an indented array", PRETTY],
  ["an array with leading commas", `[ ${FIRST}\n, ${SECOND}\n]`],
  ["indented objects", ROWS.map((row) => JSON.stringify(row, null, "\t")).join("\n")],
  ["a compact object and then an indented one", `${FIRST}\n${JSON.stringify(ROWS[1], null, 2)}`],
  ["objects with nothing between", FIRST + SECOND],
  ["a byte-order mark", `\ufeff${PRETTY}`],
  ["two files with marks, joined", `\ufeff${FIRST}\n\ufeff${SECOND}\n`],
  ["UTF-16LE", utf16(`\ufeff${LINES}`)],
  ["UTF-16BE", utf16(`\ufeff${PRETTY}`).swap16()],
  ["UTF-16 without a mark", utf16(LINES)],
  ["gzip", gzipSync(`\ufeff${LINES}`)],
  ["gzip in two members", Buffer.concat([gzipSync(FIRST), gzipSync(SECOND)])],
  ["gzip of UTF-16", gzipSync(utf16(`\ufeff${PRETTY}`))],
])("reads %s with no options", (_, input) => {
  for (const setup of [
    {},
    { tuning: { batchRows: 1 }, cuts: [0.3, 0.6] },
    { schema: "city STRING, n LONG" },
  ]) {
    expect(read(input, setup)).toMatchObject({ rows: ROWS, warning: undefined });
  }
});

test.each(["", " \n", "[]", "[\n]\n"])("%j has no rows and no columns", (text) => {
  expect(read(text)).toMatchObject({ schema: "", rows: [], warning: undefined });
});

test("a letter survives wherever the window's edge falls in it", () => {
  for (let pad = 0; pad < 40; pad++) {
    const city = `${"x".repeat(pad)}Łódź😀`;
    expect(read(JSON.stringify([{ city }, { city }]), { tuning: { batchRows: 1 } }).rows).toEqual([
      { city },
      { city },
    ]);
  }
});

test("a first record longer than the part that shows the layout is read", () => {
  const text = "x".repeat(100_000);
  expect(read(`{"a": 1,\n "text": "${text}"}`).rows).toEqual([{ a: 1, text }]);
});

test("a large array is shared among slices at places that inference has proved", () => {
  const rows = Array.from({ length: 400 }, (_, id) => ({
    id,
    parts: [{ id: 0 }, { id: 1 }],
    text: '},{"id":',
  }));
  const source = open(JSON.stringify(rows), { tuning: { morselRows: 50 }, threads: 2 });
  const result = scan(source, { cuts: [0.25, 0.5, 0.75] });
  expect([source.splittable, result.batches.length]).toEqual([true, 4]);
  expect(result.rows).toEqual(rows);
});

test("a declared encoding is decoded", () => {
  const bytes = Buffer.from('{"price":"5 \x80","city":"K\xf6ln"}', "latin1");
  expect(read(bytes, { options: { encoding: "windows-1252" } }).rows).toEqual([
    { city: "Köln", price: "5 €" },
  ]);
  expect(read(bytes).warning).toMatch(/line 1 .*not valid UTF-8.*encoding/);
});

test("another separator is taken from lineSep", () => {
  const { rows } = read(`${FIRST}||{"n":||${SECOND}||`, { options: { lineSep: "||" } });
  expect(rows.map((row) => row._corrupt_record ?? row.n)).toEqual([1, '{"n":', 2]);
});

describe("recordPath", () => {
  const at = (recordPath: string, text: string): unknown[] =>
    read(text, { options: { recordPath } }).rows;

  test("finds the records under a key, a path, or a key with a dot", () => {
    expect(at("data", `{"meta":{"data":[]},"data":${PRETTY},"next":null}`)).toEqual(ROWS);
    expect(at("a.b", `{"a":{"x":1,"b":${PRETTY}}}`)).toEqual(ROWS);
    expect(at("a.b", `{"a.b":${PRETTY}}`)).toEqual(ROWS);
  });

  test("reads page after page", () => {
    expect(at("data", lines(`{"data":[${FIRST}]}`, '{"data":null}', `{"data":${SECOND}}`))).toEqual(
      ROWS,
    );
  });

  test("says when the key is missing or the text is cut short", () => {
    expect(() => at("dta", `{"data":${PRETTY}}`)).toThrow(
      /RECORD_PATH_NOT_FOUND.*Did you mean "data"/,
    );
    expect(() => at("data", PRETTY)).toThrow("RECORD_PATH_NOT_FOUND");
    expect(() => at("data", `{"data":${PRETTY}`)).toThrow("cut short");
  });
});

test.each<[string, string, unknown]>([
  ["allowComments", '{"a": /* one */ 1} // end', 1],
  ["allowUnquotedFieldNames", "{a: 1}", 1],
  ["allowNumericLeadingZeros", '{"a": 007}', 7],
  ["allowBackslashEscapingAnyCharacter", '{"a": "\\$1"}', "$1"],
  ["allowUnquotedControlChars", '{"a": "x\ty"}', "x\ty"],
  ["allowSingleQuotes", `{'a': 'it\\'s "so"'}`, `it's "so"`],
  ["allowNonNumericNumbers", '{"a": -INF}', -Infinity],
])("%s decides whether %s is read", (option, text, a) => {
  expect(read(text, { options: { [option]: true } })).toMatchObject({
    rows: [{ a }],
    warning: undefined,
  });
  expect(read(text, { options: { [option]: false } }).rows).toEqual([{ _corrupt_record: text }]);
  const byDefault = option === "allowSingleQuotes" || option === "allowNonNumericNumbers";
  expect(read(text).warning === undefined).toBe(byDefault);
});

test("options that are unknown, unsupported or wrong are refused by name", () => {
  const using = (options: Record<string, unknown>) => () => read(LINES, { options });
  expect(using({ multiLines: true })).toThrow(/UNKNOWN_OPTION.*Did you mean "multiLine"/);
  expect(using({ singleVariantColumn: "v" })).toThrow(/UNSUPPORTED_OPTION.*singleVariantColumn/);
  expect(using({ mode: "lax" })).toThrow(/INVALID_OPTION.*mode.*FAILFAST/);
  expect(using({ multiLine: "yes" })).toThrow(/multiLine.*"true" or "false"/);
  expect(using({ samplingRatio: 0 })).toThrow("samplingRatio");
  expect(using({ encoding: "klingon" })).toThrow(/encoding.*klingon/);
});
