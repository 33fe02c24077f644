import fc from "fast-check";
import { testSession } from "../../../../test/support/session";
import { createRandomTable, outcomeOf } from "./random-table";

/** `template` with each `#kind` replaced by an expression of that kind. */
function filled(template: string, tie): fc.Arbitrary<string> {
  const parts = template.split(/#(\w+)/).map((part, i) => (i % 2 ? tie(part) : fc.constant(part)));
  return fc.tuple(...parts).map((texts) => texts.join(""));
}

const FORMS = {
  number: [
    "i | small | l | wide | d | m | 3 | 0 | 2.5 | 7e0 | cast(null as int)",
    `(#number + #number) | (#number - #number) | (#number * #number) | (#number / #number) | try_divide(#number, #number)
    | (wide % 7) | pmod(wide, small + 1) | (#number % 3) | abs(#number) | round(#number) | round(#number, 1) | floor(d / 7) | greatest(#number, #number)
    | coalesce(#number, #number) | if(#test, #number, #number) | CASE WHEN #test THEN #number WHEN #test THEN 1 END | nullif(#number, #number)
    | try_cast(#number as int) | cast(#number as double) | try_cast(#text as int) | length(#text) | octet_length(#text) | ln(#number)
    | year(#time) | month(#time) | day(#time) | hour(#time) | minute(#time) | extract(dow from #time) | extract(second from ts) | quarter(#time) | unix_micros(cast(#time as timestamp))`,
  ],
  test: [
    "b | true | (i > 0) | (few = 'web')",
    `(#number < #number) | (#number = #number) | (#number >= #number) | (#number <=> #number) | (#test AND #test) | (#test OR #test) | (NOT #test)
    | (#number IS NULL) | (#text IS NOT NULL) | (i IN (1, -5, 900, 2)) | (l IN (5, 4503599627370497)) | (d IN (0, 0.5, double('NaN'))) | (#text IN ('a', 'é'))
    | (#text < #text) | (#text = #text) | (#text LIKE '%b%') | (#text LIKE 'a%/1%é') | (#text LIKE '%s1%p2%') | (#text LIKE 'a_') | (#text LIKE 'web') | (#text LIKE '%😀x')
    | contains(#text, '1/') | startswith(#text, 'é') | endswith(#text, '') | (#text RLIKE '[0-3]$') | (#time < timestamp '2025-03-20 10:00:00')`,
  ],
  text: [
    "few | many | ascii | 'ab'",
    `upper(#text) | concat(#text, #text) | substring(#text, 2, 3) | substring(#text, -4, 2) | substring(#text, 0) | left(#text, 2) | right(#text, 3)
    | coalesce(#text, 'none') | CASE WHEN #test THEN 'x' WHEN #test THEN NULL ELSE 'y' END | if(#test, #text, #text) | string(small) | string(#number)
    | split(#text, '/')[0] | date_format(#time, 'yyyy-MM E') | date_format(ts, 'dd HH:mm') | regexp_extract(#text, '([0-9]+)', 1)`,
  ],
  time: [
    "ts | day",
    `to_date(#time) | cast(#time as timestamp_ntz) | cast(#time as timestamp) | date_trunc('hour', #time) | date_trunc('day', #time) | date_trunc('month', #time)
    | date_trunc('week', #time) | trunc(#time, 'quarter') | (ts + INTERVAL 3 HOURS) | (ts - INTERVAL 2 DAYS) | date_add(day, i)`,
  ],
};

const {
  number,
  test: condition,
  text,
  time,
} = fc.letrec((tie) =>
  Object.fromEntries(
    Object.entries(FORMS).map(([kind, lists]) => {
      const [leaves, calls] = lists.map((list) =>
        fc.oneof(...list.split(/\s+\| /).map((form) => filled(form, tie))),
      );
      return [
        kind,
        fc.oneof({ maxDepth: 3, depthIdentifier: "sql" }, leaves, { arbitrary: calls, weight: 4 }),
      ];
    }),
  ),
) as any;

describe.each(["UTC", "America/New_York", "+05:30"])("in %s", (timeZone) => {
  // With few rows and large batches, each node runs its kernel. With small ones, loops are compiled.
  const [plain, tuned] = [{}, { batchRows: 64 }].map((tuning) => testSession({ timeZone }, tuning));
  beforeAll(() => createRandomTable([plain, tuned], timeZone.length, 400));

  test("loops, kept answers and selections give what the kernels give", () => {
    fc.assert(
      fc.property(
        fc.oneof(number, condition, text, time),
        fc.oneof(fc.constant("true"), condition),
        (value, test) => {
          const sql = `SELECT id, ${value} AS v FROM t WHERE ${test}`;
          const [actual, expected] = [tuned, plain].map((session) => outcomeOf(session, sql));
          // Batches of another size may meet another of a query's errors first.
          expect(typeof expected === "string" ? typeof actual : actual).toEqual(
            typeof expected === "string" ? "string" : expected,
          );
        },
      ),
      { numRuns: 80 },
    );
  });
});

const session = testSession({ threads: 2 }, { batchRows: 64, parallelRows: 1, morselRows: 300 });
beforeAll(() => createRandomTable([session], 1, 2000));

test.each([
  ["many LIKE '%/1%/é'", ({ many }) => /\/1.*\/é$/s.test(many)],
  ["ascii LIKE '%s1%p2%'", ({ ascii }) => /s1.*p2/.test(ascii)],
  ["contains(ascii, '1h')", () => false],
  ["startswith(many, '😀')", ({ many }) => many?.startsWith("😀")],
  [
    "many > 'é'",
    ({ many }) => many !== null && Buffer.compare(Buffer.from(many), Buffer.from("é")) > 0,
  ],
  ["length(many) = 7", ({ many }) => many !== null && [...many].length === 7],
  [
    "substring(many, 2, 2) = 'éb'",
    ({ many }) => many !== null && [...many].slice(1, 3).join("") === "éb",
  ],
  ["right(many, 2) = '😀x'", ({ many }) => many?.endsWith("😀x")],
  ["wide % 7 = -3", ({ wide }) => wide !== null && BigInt(wide) % 7n === -3n],
  [
    "pmod(wide, 1000) = 5",
    ({ wide }) => wide !== null && ((BigInt(wide) % 1000n) + 1000n) % 1000n === 5n,
  ],
  ["wide > 1152921504606846980", ({ wide }) => wide > 2n ** 60n + 4n],
  ["wide <= l", ({ wide, l }) => wide !== null && l !== null && wide <= l],
  [
    "year(day) * 100 + month(day) < 197005",
    ({ day }) => day !== null && new Date(day) < new Date("1970-05-01"),
  ],
])("%s, on bytes and halves, keeps the rows that JavaScript would", (test, holds) => {
  const expected = session.table("t").collect().filter(holds);
  expect(session.sql(`SELECT * FROM t WHERE ${test}`).collect()).toEqual(expected);
});

test("an error arises only for a row that reaches its expression", () => {
  const count = (sql) => outcomeOf(session, `SELECT count(${sql}`);
  expect(count("10 / small) FROM t")).toBe("DIVIDE_BY_ZERO");
  expect(count("int(few)) FROM t")).toBe("CAST_INVALID_INPUT");
  const expected = count("*) AS n FROM t WHERE small > 0");
  expect(count("10 / small) AS n FROM t WHERE small > 0")).toEqual(expected);
  expect(count("CASE WHEN small > 0 THEN 10 / small END) AS n FROM t")).toEqual(expected);
  expect(count("*) AS n FROM t WHERE length(ascii) > 0 AND small <> 0 AND 10 / small > 0")).toEqual(
    expected,
  );
  expect(count("int(few)) AS n FROM t WHERE few IN ('12', '-7')")).toEqual(
    count("*) AS n FROM t WHERE few = '12' OR few = '-7'"),
  );
});
