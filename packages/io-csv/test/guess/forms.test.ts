import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { scratchFolder } from "../../../../test/support/scratch-folder";
import { lines, read, type Input } from "../support";

const CLEAN = lines("city,price,n", "Köln,1.5,1", "Oslo €,2.25,2");
const ROWS = [
  { city: "Köln", price: 1.5, n: 1 },
  { city: "Oslo €", price: 2.25, n: 2 },
];
const GERMAN = CLEAN.replaceAll(",", ";").replaceAll(".", ",");
const inCodePage = (text: string): Buffer => Buffer.from(text.replace("€", "\x80"), "latin1");

test.each<[string, Input, string?]>([
  ["a clean file", CLEAN],
  ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
  ["CR, and no last line break", CLEAN.replaceAll("\n", "\r").trim()],
  ["tabs", CLEAN.replaceAll(",", "\t")],
  ["bars", CLEAN.replaceAll(",", "|")],
  ["semicolons and decimal commas", GERMAN],
  ["sep=", `sep=:\n${CLEAN.replaceAll(",", ":")}`],
  ["a byte-order mark before sep=", `\ufeffsep=;\r\n${GERMAN}`],
  ["UTF-16", Buffer.from(`\ufeff${CLEAN}`, "utf16le")],
  ["gzip", gzipSync(CLEAN)],
  ["quotes everywhere", CLEAN.replace(/[^,\n]+/g, '"$&"')],
  ["a space after each comma", CLEAN.replaceAll(",", ", ").replace("1.5", '"1.5"')],
  ["spaces around each comma", CLEAN.replaceAll(",", "  , ")],
  ["a delimiter after each line", CLEAN.replaceAll("\n", ",\n")],
  ["blank lines", `\n \n${CLEAN.replaceAll("\n", "\n\n")}`],
  ["rows of delimiters", `,,\n${CLEAN},,\n,,\n`, "CSV_EMPTY_ROWS_SKIPPED: 2 rows"],
  ["a title", `Sales\n${CLEAN}`, "CSV_TITLE_SKIPPED: The header is taken to be line 2"],
  ["a padded title", `Sales;;\nMay 2024;;\n;;\n${GERMAN}`, "line 4"],
  ["a title with a comma", `Sales, by city\n\n${CLEAN}`, "CSV_TITLE_SKIPPED"],
  ["names of groups above the header", `Place,Figures,\n${CLEAN}`, "CSV_TITLE_SKIPPED"],
  ["Windows-1252", inCodePage(CLEAN), "CSV_ENCODING_GUESSED"],
  ["Windows-1252 in gzip", gzipSync(inCodePage(GERMAN)), "CSV_ENCODING_GUESSED"],
])("%s gives the same rows", (_, input, ...[note]) => {
  const { rows, schema, notes, warning } = read(input);
  expect({ rows, schema, warning, notes }).toEqual({
    rows: ROWS,
    schema: "city:string,price:double,n:int",
    warning: undefined,
    notes: note ? expect.stringContaining(note) : "",
  });
});

test("the details hold what was settled", () => {
  const { details } = read(lines("sep=;", "Title", "a;b", '"x \\"y\\"";1.234,5', "z;2"));
  expect(details).toMatchObject({
    dialect: { sep: ";", quote: '"', escape: "\\", multiLine: true },
    header: true,
    files: [{ encoding: "utf-8", skippedLines: 2 }],
    styles: [{ decimalMark: "." }, { decimalMark: ",", grouped: true }],
  });
});

test("a code page is found from the last line, and damaged UTF-8 is not taken for one", () => {
  const late = inCodePage(`a,b\n${"x,1\n".repeat(300)}ö,2\n`);
  expect(read(late).rows.at(-1)).toEqual({ a: "ö", b: 2 });
  const damaged = read(Buffer.concat([Buffer.from(CLEAN), inCodePage("ö,1,3\n")]));
  expect(damaged.rows[0].city).toBe("Köln");
  expect(damaged.rows[2]).toMatchObject({ city: null, n: 3 });
  expect(damaged.warning).toMatch(/line 4 .*not valid UTF-8/);
});

test.each([
  ["1,2\n3,4", "_c0:int,_c1:int"],
  ["Ann,1\nBob,2", "_c0:string,_c1:int"],
  ["1,5;2,5\n3,5;4,5", "_c0:double,_c1:double"],
  ["name,city\nAnn,Oslo", "name:string,city:string"],
  ["land,2022,2023\nNO,1,2", "land:string,2022:int,2023:int"],
  [",a\n0,x\n1,y", "_c0:int,a:string"],
  ["a,A,,b,a0\n1,2,3,4,5", "a0_:int,A1:int,_c2:int,b:int,a0:int"],
  ["price\n1,5\n2,25", "price:double"],
  ["name\nSmith, John\nDoe, Jane", "name:string"],
  ["id,tags\n1,a;b;c\n2,d;e;f", "id:int,tags:string"],
  ["Report\nname,city\nAnn,Oslo", "name:string,city:string"],
  ["a,b", "a:string,b:string"],
  ["", ""],
])("the columns of %j are %s", (text, schema) => {
  expect(read(text).schema).toBe(schema);
});

test("two delimiters that fit equally are reported", () => {
  expect(read("a;b,c\nd;e,f").notes).toContain("CSV_AMBIGUOUS_DELIMITER");
});

test("a row of totals is kept, and reported", () => {
  const { rows, notes } = read(`${CLEAN}Total,3.75,3\n`);
  expect(rows).toHaveLength(3);
  expect(notes).toContain("CSV_TOTALS_ROW");
});

test("any text is a name", () => {
  const { rows } = read('__proto__,constructor,a.b,"x ""y""\nz"\n1,2,3,4');
  expect(Object.keys(rows[0])).toEqual(["__proto__", "constructor", "a.b", 'x "y"\nz']);
});

test.each<[Record<string, unknown>, string, unknown[]]>([
  [{ header: false }, "a,b", [{ _c0: "a", _c1: "b" }]],
  [{ header: true }, "1,2\n3,4", [{ 1: 3, 2: 4 }]],
  [{ sep: "::" }, "a::b\nx:y::2", [{ a: "x:y", b: 2 }]],
  [{ delimiter: "\\t" }, "a,b\tc\nx,y\tz", [{ "a,b": "x,y", c: "z" }]],
  [{ quote: "'" }, "a,b\n'x,''y',1", [{ a: "x,'y", b: 1 }]],
  [{ quote: "" }, 'a,b\n"x,1', [{ a: '"x', b: 1 }]],
  [{ comment: "#" }, '# "one\na,b\n# two\n1,2', [{ a: 1, b: 2 }]],
  [{ lineSep: "~" }, "a,b~x\ny,2~", [{ a: "x\ny", b: 2 }]],
  [{ skipRows: 2 }, "p,q\nr,s\na,b\n1,2", [{ a: 1, b: 2 }]],
  [{ inferSchema: false }, "a,b\n1,true", [{ a: "1", b: "true" }]],
  [{ nullValue: "NA" }, 'a,b,c\nNA,"NA",1', [{ a: null, b: "NA", c: 1 }]],
  [{ emptyValue: "-" }, 'a,b\n"",', [{ a: "-", b: null }]],
  [{ nanValue: "?", positiveInf: "up" }, "a,b\n?,up", [{ a: NaN, b: Infinity }]],
  [{ ignoreLeadingWhiteSpace: false }, "a, b\nx, y", [{ a: "x", b: " y" }]],
  [{ ignoreTrailingWhiteSpace: true }, "a,b\nx ,y ", [{ a: "x", b: "y" }]],
  [{ skipEmptyRows: false }, "a,b\n,", [{ a: null, b: null }]],
  [{ locale: "de-DE" }, "a;b\n1.234;1,234", [{ a: 1234, b: 1.234 }]],
])("the option %j overrules the guess", (options, text, rows) => {
  expect(read(text, { options }).rows).toEqual(rows);
});

test.each<[Record<string, unknown>, string]>([
  [{ heder: true }, 'Did you mean "header"?'],
  [{ ignoreCorruptFiles: true }, "UNSUPPORTED_OPTION"],
  [{ sep: '"' }, "INVALID_OPTION"],
  [{ quote: "«" }, "one ASCII character"],
  [{ locale: "not a tag" }, "a language tag"],
])("the option %j is refused", (options, message) => {
  expect(() => read("a", { options })).toThrow(message);
});

test("under a schema the first line is a header only if it shows itself to be one", () => {
  const schema = "name STRING, n INT";
  const rows = [{ name: "x", n: 1 }];
  expect(read("NAME,n\nx,1", { schema })).toMatchObject({ rows, notes: "" });
  expect(read("x,1", { schema })).toMatchObject({ rows, notes: "" });
  expect(read("who,age\nx,1", { schema }).notes).toContain("CSV_HEADER_MISMATCH");
  const options = { enforceSchema: false };
  expect(() => read("n,name\n1,x", { schema, options })).toThrow("CSV_HEADER_MISMATCH");
});

test("files are read as one if their headers agree", () => {
  const folder = scratchFolder({
    0: "",
    1: "a;b\n1;2\n",
    2: "Title\n\na;b\n3;x\n",
    3: "b;a\n5;6",
    4: "a;c\n7;8",
  });
  const paths = (...names: string[]): string[] => names.map((name) => join(folder, name));
  expect(read(paths("0", "1", "2"), { cuts: [0.3, 0.5] }).rows).toEqual([
    { a: 1, b: "2" },
    { a: 3, b: "x" },
  ]);
  expect(read(paths("1", "3")).rows).toEqual([
    { a: 1, b: 2 },
    { a: 6, b: 5 },
  ]);
  expect(() => read(paths("1", "4"))).toThrow("CSV_HEADER_MISMATCH");
});
