// Each warning or error of a reader that names a remedy, and the rows that following it gives.
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { scratchFolder } from "../../../../test/support/scratch-folder";
import { testSession } from "../../../../test/support/session";

const session = testSession();
type Options = Record<string, any>;
type Source = string | Buffer | Record<string, string>;

/** The rows as text, with a bar between cells, and all that was said on the way. */
function attempt(format: string, source: Source, options: Options) {
  const said: string[] = [];
  const spy = jest
    .spyOn(process, "emitWarning")
    .mockImplementation((message) => void said.push(String(message)));
  try {
    const isFolder = typeof source === "object" && !Buffer.isBuffer(source);
    const df = session.read
      .format(format)
      .load(isFolder ? scratchFolder(source) : Buffer.from(source as string), options);
    const texts = df.selectExpr(...df.columns.map((name) => `string(\`${name}\`) \`_${name}\``));
    return {
      rows: texts.collect().map((row) => Object.values(row).map(String).join("|")),
      said: said.join("\n"),
    };
  } catch (error) {
    return { rows: [], said: (error as Error).message };
  } finally {
    spy.mockRestore();
  }
}

/** The settings that a message spells out, each with the first value that it offers. */
function settingsIn(message: string): Options {
  const found = message.matchAll(
    /[Ss]et the option (\w+) to (true|false|\d+|\["[^\]]*\]|"(?:[^"\\]|\\.)*")/g,
  );
  return Object.fromEntries(
    [...found].reverse().map(([, name, value]) => [name, JSON.parse(value)]),
  );
}

const latin1 = (text: string): Buffer => Buffer.from(text, "latin1");

// prettier-ignore
const SPELT_OUT: [format: string, source: Source, option: string, rows: string[], given?: Options][] = [
  ["csv", "Ann,New York\nBo,Oslo\n", "header", ["Ann|New York", "Bo|Oslo"]],
  ["csv", "Acme,2020\nBolt,3500\nCog,2900\n", "header", ["Bolt|3500", "Cog|2900"]],
  ["csv", "a;b,c\nx;y,z\n", "sep", ["x;y|z"]],
  ["csv", "Totals\n\nname,n\nx,1\n", "skipRows", ["name|name,n", "x|x,1"], { sep: ",", skipEmptyRows: true }],
  ["csv", "name,n\n# in kg\nx,1\ny,2\n", "comment", ["x|1", "y|2"]],
  ["csv", "a,b\n1,2\n,\n3,4\n", "skipEmptyRows", ["1|2", "null|null", "3|4"]],
  ["csv", "a,b\n1,NULL\nN/A,2\n3,-\n", "nullValue", ["1|null", "null|2", "3|null"]],
  ["csv", "a,b\n1,x\n2,y\n#DIV/0!,z\n", "nullValue", ["1|x", "2|y", "null|z"]],
  ["csv", "a,b\n1,x\n2,NA\n?,y\n", "nullValue", ["1|x", "2|null", "null|y"], { nullValue: "NA" }],
  ["csv", 'p,s,d\n" $1,234.50 ",12.5%,"(1,200.00)"\n $-   ,7%,45.10-\n-$5,0.1%,3\n', "spreadsheetNumbers", ["1234.5|0.125|-1200.0", "0.0|0.07|-45.1", "-5.0|0.001|3.0"]],
  ["csv", "p;n\n1.234,50 €;1\n-2,00 €;2\n", "spreadsheetNumbers", ["1234.5|1", "-2.0|2"]],
  ["csv", 'p,n\n"$1,200",1\n($35),2\n', "spreadsheetNumbers", ["1200.00|1", "-35.00|2"], { schema: "p DECIMAL(9,2), n INT" }],
  ["csv", "a;b\n1.234;x\n", "decimalSeparator", ["1.234|x"]],
  ["csv", "a,b\n123 456,x\n", "decimalSeparator", ["123456|x"]],
  ["csv", "d,n\n01/02/2024,1\n", "dateFormat", ["2024-02-01|1"]],
  ["csv", "d,n\n01/02/2024 10:00,1\n", "timestampNTZFormat", ["2024-02-01 10:00:00|1"], { schema: "d TIMESTAMP_NTZ, n INT" }],
  ["csv", "d,n\n31-Jan-24,1\n5-Feb-85,2\n", "dateFormat twoDigitYearStart", ["2024-01-31|1", "1985-02-05|2"]],
  ["csv", "d,n\n31.01.24,1\n", "dateFormat", ["2024-01-31|1"], { schema: "d DATE, n INT" }],
  ["csv", "d,n\n1/31/24 9:05,1\n2/3/24 13:30,2\n", "timestampFormat", ["2024-01-31 09:05:00|1", "2024-02-03 13:30:00|2"]],
  ["csv", "d,n\n31/01/85,1\n", "twoDigitYearStart", ["1985-01-31|1"], { dateFormat: "d/M/yy" }],
  ["csv", "v,n\n1.10,1\n1.1,2\n", "inferSchema", ["1.10|1", "1.1|2"]],
  ["csv", "a,b\n1,2\n3\n", "mode", ["1|2|null", "3|null|3"], { mode: "FAILFAST" }],
  ["csv", { "1.csv": "a,b\n1,2\n", "2.csv": "a,c\n3,4\n" }, "mergeSchema", ["1|2|null", "3|null|4"]],
  ["csv", { "1.csv": "a,b\n1,2\n", "2.csv": "a,c\n3,4\n" }, "enforceSchema", ["1|2", "3|4"]],
  ["csv", "a,b,c\n1,2,3\n", "mergeSchema", ["3|1"], { schema: "c INT, a INT" }],
  ["csv", { "k=1/a.csv": "n\n1\n", "z.csv": "n\n2\n" }, "recursiveFileLookup", ["1", "2"]],
  ["text", latin1("caf\xe9\n"), "encoding", ["café"]],
  ["json", '{"data":[{"id":1},{"id":2}],"meta":{"page":1}}', "recordPath", ["1", "2"]],
  ["json", gzipSync(JSON.stringify({ ok: true, page: { users: Array(20).fill({ id: 1 }) } })), "recordPath", Array(20).fill("1")],
  ["json", '{"type":"FeatureCollection","features":[{"properties":{"n":1}}]}', "recordPath", ["{1}"]],
  ["json", '{"data":[{"id":1}]}', "recordPath", ["1"], { schema: "id INT" }],
  ["json", '{"s":{"0":"Zo\\u00eb","1":"b"},"n":{"0":9007199254740993,"1":null}}', "orient", ["Zoë|9007199254740993", "b|null"]],
  ["json", '{"s":["a","b"],\n"n":[1,\n2]}', "orient", ["a|1", "b|2"]],
  ["json", '{"7":{"s":"a","n":1},"9":{"s":"b","n":2}}', "orient", ["7|a|1", "9|b|2"]],
  ["json", '{"ann":{"s":"a","n":1},"bo":{"s":"b","n":2}}', "orient", ["ann|a|1", "bo|b|2"]],
  ["json", '{"columns":["s","n"],"index":[0,1],"data":[["a",1],["b",2]]}', "orient", ["a|1", "b|2"]],
  ["json", '[\n  ["a", 1],\n  ["b", 2]\n]', "orient", ["a|1", "b|2"]],
  ["json", '["s","n"]\n["a",1]\n', "orient header", ["a|1"]],
  ["json", '{"v":1234567890123456789}\n{"v":1.5}', "prefersDecimal", ["1234567890123456789.0", "1.5"]],
  ["json", '[\n{"a":1},\n{"a":', "mode", ["null|1", '{"a":|null']],
];

test.each(SPELT_OUT)("%s %j: set %s", (format, source, names, rows, given = {}) => {
  const before = attempt(format, source, given);
  const offered = settingsIn(before.said);
  expect(Object.keys(offered)).toEqual(expect.arrayContaining(names.split(" ")));
  const chosen = Object.fromEntries(names.split(" ").map((name) => [name, offered[name]]));
  const after = attempt(format, source, { ...given, ...chosen });
  expect(after.rows).toEqual(rows);
  expect(settingsIn(after.said)).toEqual({});
});

// prettier-ignore
const DESCRIBED: [format: string, source: Source, advice: RegExp, followed: Options, rows: string[], given?: Options][] = [
  ["csv", latin1("a,n\n\xcf\xf0\xe8,1\n"), /code page in the option encoding/, { encoding: "windows-1251" }, ["При|1"]],
  ["csv", latin1("\xe9,n\n\xc3\xa9\xc3\xa9,1\n"), /encoding in the option encoding/, { encoding: "latin1" }, ["Ã©Ã©|1"]],
  ["csv", "a,b\n9007199254740993,x\n1.5,y\n", /declares it as DECIMAL/, { schema: "a DECIMAL(20,1), b STRING" }, ["9007199254740993.0|x", "1.5|y"]],
  ["csv", "version,n\n2.10,1\n", /declares it as STRING/, { schema: "version STRING, n INT" }, ["2.10|1"]],
  ["csv", "a,b\n1,x\n2,y\n3b,z\n", /give a schema that says so/, { schema: "a STRING, b STRING" }, ["1|x", "2|y", "3b|z"]],
  ["csv", "a,b\nx,1,5\ny,2,6\n", /give a schema/, { schema: "a STRING, b INT, c INT", enforceSchema: true }, ["x|1|5", "y|2|6"]],
  ["csv", "a,b\n1,x\n", /declare a string column _corrupt_record/, { schema: "a INT, b INT, _corrupt_record STRING" }, ["1|null|1,x"], { schema: "a INT, b INT" }],
  ["csv", "a,b\n1,2\n", /option columnNameOfCorruptRecord/, { columnNameOfCorruptRecord: "bad" }, ["1|2"], { schema: "a INT, _corrupt_record INT", enforceSchema: true }],
  ["json", latin1('{"a":"\xe9"}'), /option encoding/, { encoding: "windows-1252" }, ["é"]],
  ["json", '{"a":\n1}', /set the option multiLine/, { multiLine: true }, ["1"], { multiLine: false }],
  ["json", '{"data":[{"a":1}]}', /Did you mean "data"/, { recordPath: "data" }, ["1"], { recordPath: "date" }],
];

test.each(DESCRIBED)("%s %j: %s", (format, source, advice, followed, rows, given = {}) => {
  expect(attempt(format, source, given).said).toMatch(advice);
  const after = attempt(format, source, { ...given, ...followed });
  expect(after.rows).toEqual(rows);
  expect(after.said).not.toMatch(advice);
});

test.each([
  '{"name":"Ann","age":31,"address":"1 Long Street, Springfield","pets":[{"kind":"cat"},{"kind":"dog"}]}',
  '{"data":[{"id":1}]}\n{"data":[{"id":2}]}',
  '[{"data":[{"id":1}]}]',
  '{"size":{"w":1,"h":2},"owner":{"name":"x"}}',
])("the record %s is no table in a wrapper", (text) => {
  expect(attempt("json", text, {}).said).toBe("");
});

test("a name that tells no format is read once the format is named", () => {
  const folder = scratchFolder({
    "a.dat": "n\n1\n",
    "mixed/a.csv": "n\n1\n",
    "mixed/b.json": "{}",
    "export.gz": gzipSync("n\n1\n"),
  });
  expect(() => session.sql(`SELECT * FROM '${join(folder, "a.dat")}'`)).toThrow("json.`path`");
  expect(session.sql(`SELECT * FROM csv.\`${join(folder, "a.dat")}\``).collect()).toEqual([
    { n: 1 },
  ]);
  expect(session.read.load(join(folder, "export.gz")).collect()).toEqual([{ n: 1 }]);
  expect(() => session.read.load(join(folder, "mixed"))).toThrow('"*.csv"');
  expect(session.read.load(join(folder, "mixed/*.csv")).collect()).toEqual([{ n: 1 }]);
});
