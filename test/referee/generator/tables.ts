import type { Random } from "./random";

/** A column of every generated table. Values are the text that casts to them. */
interface Column {
  readonly type: string;
  readonly usual: readonly string[];
  /** In only some tables, so that most queries end in an answer and not in an overflow. */
  readonly extreme?: readonly string[];
}

const words = (list: string): string[] => list.split(" ");

const COLUMNS: Readonly<Record<string, Column>> = {
  k: { type: "INT", usual: words("0 1 2") },
  g: { type: "STRING", usual: ["a", "é", ""] },
  i: {
    type: "INT",
    usual: words("0 1 -1 2 3 7 -15 100"),
    extreme: words("2147483647 -2147483648"),
  },
  l: {
    type: "BIGINT",
    usual: words("0 1 -3 7 25 4294967296 -5000000000"),
    extreme: words("9223372036854775807 -9223372036854775808 9007199254740993 9007199254740992"),
  },
  d: {
    type: "DOUBLE",
    usual: words("0.0 -0.0 1.0 0.5 -2.5 3.75 0.1 1234.5678 1e7 1e-4"),
    extreme: words("NaN NaN Infinity -Infinity 1e100 1e-100"),
  },
  f: {
    type: "FLOAT",
    usual: words("0.0 1.0 0.1 -1.5 2.25 100"),
    extreme: words("NaN -0.0 Infinity"),
  },
  m: {
    type: "DECIMAL(10,2)",
    usual: words("0 1 0.5 -2.5 3.75 0.05 19.99 -100"),
    extreme: words("99999999.99 -99999999.99"),
  },
  w: {
    type: "DECIMAL(30,10)",
    usual: words("0 1 0.0000000001 -2.5 3.1415926536 123456789.123456789"),
    extreme: words("99999999999999999999.9999999999 -12345678901234567890"),
  },
  s: {
    type: "STRING",
    usual: ["", "a", "A", "ab", "a,b,c", "Hello world", " pad ", "12", "Łódź", "日本語", "a😀b"],
    extreme: ["ß", "\uff5e", "😀", "a\tb\nc", "100%", "more than twenty characters long"],
  },
  b: { type: "BOOLEAN", usual: words("true false") },
  dt: {
    type: "DATE",
    usual: words("2024-02-29 2024-01-31 2023-12-31 2021-01-03 1970-01-01 1969-12-31 2024-03-10"),
    extreme: words("1900-03-01 2400-02-29"),
  },
  ts: {
    type: "TIMESTAMP",
    usual: words(
      "2024-02-29T12:30:45 2023-12-31T23:59:59.999999 1970-01-01T00:00:00 2021-07-04T01:02:03.5",
    ),
    // Around the changes of clock in the referee's time zone, and before 1970.
    extreme: words(
      "2024-03-10T02:30:00 2024-11-03T01:30:00 2024-03-09T02:30:00 1965-05-05T05:05:05.25",
    ),
  },
};

const ARRAYS = ["array()", "array(1)", "array(3, 1, 2)", "array(2, NULL, 2)", "NULL"];

/** A `CREATE VIEW` of up to 12 rows, with a unique `id`, an array `a` and the columns above. */
export function generateTable(random: Random, name: string): string {
  const hasExtremes = random.chance(0.5);
  const cell = ({ type, usual, extreme }: Column): string => {
    const pool = hasExtremes && extreme && random.chance(0.3) ? extreme : usual;
    return `CAST(${random.chance(0.2) ? "NULL" : `'${random.pick(pool)}'`} AS ${type})`;
  };
  const rows = random.several(1, 12, (id) => {
    const cells = Object.values(COLUMNS).map(cell);
    return `(${id}, CAST(${random.pick(ARRAYS)} AS ARRAY<INT>), ${cells.join(", ")})`;
  });
  return (
    `CREATE OR REPLACE TEMPORARY VIEW ${name} AS SELECT * FROM VALUES\n${rows.join(",\n")}\n` +
    `AS v(id, a, ${Object.keys(COLUMNS).join(", ")})${random.maybe(0.08, () => " WHERE false")}`
  );
}
