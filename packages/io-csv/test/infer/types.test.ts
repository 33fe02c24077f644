import { lines, read, type Setup } from "../support";

/** Reads `cells`, which spaces part, as the column `x`. An underscore stands for a space. */
function column(cells: string, sep = ",", setup?: Setup) {
  const records = cells.split(" ").map((cell) => `k${sep}"${cell.replaceAll("_", " ")}"`);
  const { schema, rows, notes, warning } = read(lines(`key${sep}x`, ...records), setup);
  return { type: schema.split("x:")[1], values: rows.map((row) => row.x), notes, warning };
}

const at = (text: string): Date => new Date(text);

test.each<[string, string, unknown[]]>([
  ["1 -2 +3 _4_", "int", [1, -2, 3, 4]],
  ["1 2147483648", "bigint", [1, 2147483648]],
  ["9007199254740993 -9223372036854775808", "bigint", [9007199254740993n, -(2n ** 63n)]],
  ["1 9223372036854775808", "decimal(38,0)", ["1", "9223372036854775808"]],
  ["1 .5 1e3 NaN -Inf", "double", [1, 0.5, 1000, NaN, -Infinity]],
  ["1,234.5 1,234", "double", [1234.5, 1234]],
  ["1.234,5 1.234", "double", [1234.5, 1234]],
  ["1_234,5 −2", "double", [1234.5, -2]],
  ["1,234,567 1,234", "int", [1234567, 1234]],
  ["TRUE false", "boolean", [true, false]],
  ["2024-02-29 2024-1-2", "date", [at("2024-02-29"), at("2024-01-02")]],
  [
    "2024-01-02 2024-01-02T03:04:05.5Z",
    "timestamp",
    [at("2024-01-02"), at("2024-01-02T03:04:05.5Z")],
  ],
  ["01/02/2024 13/02/2024", "date", [at("2024-02-01"), at("2024-02-13")]],
  ["1/2/2024_1:05_PM 2/13/2024", "timestamp", [at("2024-01-02T13:05Z"), at("2024-02-13")]],
  ["1_May_2024", "date", [at("2024-05-01")]],
])("%s is %s", (cells, type, values) => {
  expect(column(cells, ";")).toEqual({ type, values, notes: "", warning: undefined });
});

test.each(["01067 4109", "+4930123456", "192.168.100.200", "12E999", "2024-02-30", "1 true", "1d"])(
  "%s stays text",
  (cells) => {
    expect(column(cells)).toMatchObject({ type: "string", values: cells.split(" "), notes: "" });
  },
);

test.each([
  ["01/02/2024 03/04/2024", ",", 'Set the option dateFormat to "d/M/yyyy" or "M/d/yyyy"'],
  ["01.02.2024_10:00", ",", "timestampFormat"],
  ["13/02/2024 02/13/2024", ",", "no one pattern"],
  ["01/02/24", ",", "dateFormat"],
  ["5 1,234", ",", '"1,234" at line 3'],
  ["1.234 5", ";", "decimalSeparator"],
  ["1.5 1,5", ";", "another decimal mark"],
  ["0.5 9007199254740993", ",", "would be rounded"],
  ["123_456_789", ",", "a number or a code"],
  ["1 NA", ",", "nullValue"],
  ["1 2 #DIV/0!", ",", '"#DIV/0!" at line 4'],
  ["$1.50 (2.00) 3%", ",", "not a plain number"],
])("%s stays text, with a warning", (cells, sep, note) => {
  expect(column(cells, sep)).toMatchObject({
    type: "string",
    notes: expect.stringContaining(note),
  });
});

test("1.234 is a fraction between commas, and elsewhere by what other columns show", () => {
  expect(column("1.234")).toMatchObject({ values: [1.234], notes: "" });
  expect(column("1.234", "\t")).toMatchObject({
    values: [1.234],
    notes: expect.stringContaining("decimalSeparator"),
  });
  expect(read("a;b\n1.234;2,5").rows).toEqual([{ a: 1234, b: 2.5 }]);
  expect(read("a;b\n1.234;2.5").rows).toEqual([{ a: 1.234, b: 2.5 }]);
});

test("options settle what is ambiguous", () => {
  const given = (cells: string, options: Setup["options"]) => column(cells, ";", { options });
  expect(given("01/02/24", { dateFormat: "d/M/yy" })).toMatchObject({
    values: [at("2024-02-01")],
    notes: "",
  });
  expect(given("2024-01-02", { dateFormat: "d/M/yy" }).type).toBe("date");
  expect(given("2024-01-02", { dateFormat: "yyyy-dd-MM" }).values).toEqual([at("2024-02-01")]);
  expect(given("1,234", { decimalSeparator: "." }).values).toEqual([1234]);
  expect(given("1,234", { decimalSeparator: "," }).values).toEqual([1.234]);
  expect(given("2024-01-02", { preferDate: false }).type).toBe("timestamp");
  expect(given("2024-01-02_01:00:00", { timeZone: "+01:00" }).values).toEqual([at("2024-01-02")]);
});

test("a declared type finds its spelling too, and guesses none", () => {
  const as = (type: string, cells: string) =>
    column(cells, ";", { schema: `key STRING, x ${type}` });
  expect(as("DECIMAL(6,2)", "1.234,5 007").values).toEqual(["1234.50", "7.00"]);
  expect(as("DATE", "13.01.2024").values).toEqual([at("2024-01-13")]);
  expect(as("DOUBLE", "1,234")).toMatchObject({
    values: [null],
    warning: expect.stringContaining('"1,234" does not fit'),
  });
  expect(as("DATE", "01/02/2024")).toMatchObject({
    values: [null],
    notes: expect.stringContaining("dateFormat"),
  });
});

test("the last line counts as much as the first", () => {
  const text = `a,b,c\n${"1,1,1\n".repeat(500)}007,0.5,3000000000\n`;
  const { schema } = read(text, { threads: 2, tuning: { batchRows: 4, morselRows: 50 } });
  expect(schema).toBe("a:string,b:double,c:bigint");
});
