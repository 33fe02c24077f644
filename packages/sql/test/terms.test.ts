import { typeName } from "@foldframe/core/data";
import type { LiteralTerm } from "@foldframe/core/planner";
import { sqlParser } from "@foldframe/sql";
import fc from "fast-check";
import { formatInterval } from "../../core/src/data/time/interval-text";
import { outline, refusal } from "./outline";

const term = (text: string) => sqlParser.parseTerm(text);

test.each([
  ["a + b * c - d", "-(+(a *(b c)) d)"],
  ["a | b ^ c & d << 1 + 2", "|(a ^(b &(c shiftleft(d +(1 2)))))"],
  ["a >>> 1 > b >> 2", ">(shiftrightunsigned(a 1) shiftright(b 2))"],
  ["a || b div c", "concat(a div(b c))"],
  ["NOT a = b OR c AND d", "or(not(=(a b)) and(c d))"],
  ["a AND b AND c AND d", "and(and(a b) and(c d))"],
  ["a != b IS NULL", "isnull(not(=(a b)))"],
  ["a -1", "-(a 1)"],
  ["-a::int", "negative(a:int)"],
  ["a NOT BETWEEN 1 AND 2 AND b", "and(not(between(a 1 2)) b)"],
  ["a IS DISTINCT FROM b", "not(<=>(a b))"],
  ["a IS NOT DISTINCT FROM b", "<=>(a b)"],
  ["a IS NOT TRUE", "not(<=>(a true))"],
  ["a NOT LIKE ALL ('x', 'y')", "and(not(like(a 'x')) not(like(a 'y')))"],
  ["a ILIKE 'x' ESCAPE '/'", "ilike(a 'x' '/')"],
  ["(a, b) IN ((1, 2))", "in(struct(a b) struct(1 2))"],
  ["(a, b) IN (TABLE t)", "in{a b t}"],
  ["((TABLE t) + 1)", "+(scalar{t} 1)"],
  ["((TABLE t) UNION (TABLE u))", "scalar{union(t, u)}"],
  ["f(x)[0].y", "f(x)[0]['y']"],
  ["`a.b`.`c``d`.*", "a.b.c`d.*"],
  ["try_cast(a AS array<array<int>>)", "a:array<array<int>>?"],
  ["extract(year FROM d)", "extract('year' d)"],
  ["trim(LEADING 'x' FROM s)", "ltrim('x' s)"],
  ["substring(s FROM 2 FOR 3)", "substring(s 2 3)"],
  ["position('a' IN s)", "locate('a' s)"],
  ["datediff(DAY, a, b)", "timestampdiff('DAY' a b)"],
  ["datediff(day, b)", "datediff(day b)"],
  ["explode(m) AS (k, v)", "explode(m) as k,v"],
  ["1a /* x /* y */ */ + -- z\n größe", "+(1a größe)"],
  ["constructor + __proto__", "+(constructor __proto__)"],
])("%s is %s", (text, expected) => {
  expect(outline(term(text))).toBe(expected);
});

test.each([
  ["-2147483648", "int", -2147483648],
  ["2147483648", "bigint", 2147483648],
  ["-9223372036854775808", "bigint", -(2n ** 63n)],
  ["9223372036854775808", "decimal(19,0)", 2n ** 63n],
  ["-128y", "tinyint", -128],
  ["1.50", "decimal(3,2)", 150],
  ["-.05", "decimal(2,2)", -5],
  ["-0.0", "decimal(1,1)", 0],
  ["1.", "decimal(1,0)", 1],
  ["1.5e2BD", "decimal(3,0)", 150],
  ["1e2", "double", 100],
  ["-0D", "double", -0],
  ["0.1f", "float", Math.fround(0.1)],
  [String.raw`'a\n\'\u00e9\101\%\q' "b""c"`, "string", "a\n'éA\\%qb\"c"],
  ["'it''s'", "string", "it's"],
  [String.raw`r'\d\'`, "string", "\\d\\"],
  ["x'1FF'", "binary", new Uint8Array([1, 255])],
])("the literal %s is a %s", (text, type, value) => {
  const literal = term(text) as LiteralTerm;
  expect([typeName(literal.type), literal.value]).toEqual([type, value]);
});

test("any text survives quoting as a string and as a name", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."'\"`\\-/*;n%é\n") }), (text) => {
      expect(term(`'${text.replace(/['\\]/g, "\\$&")}'`)).toMatchObject({ value: text });
      expect(term(`\`${text.replaceAll("`", "``")}\``)).toMatchObject({ path: [text] });
    }),
  );
});

test.each([
  ["INTERVAL 23 days 4 hours", "'23 04' DAY TO HOUR", 0, 23, 14_400_000_000n],
  ["INTERVAL '1 week -1 day'", "'6' DAY", 0, 6, 0n],
  ["INTERVAL -'1-2' YEAR TO MONTH", "'-1-2' YEAR TO MONTH", -14, 0, 0n],
  ["INTERVAL '0 0:1:2.5' DAY TO SECOND", "'0 00:01:02.5' DAY TO SECOND", 0, 0, 62_500_000n],
  ["INTERVAL 5 MILLISECONDS", "'00.005' SECOND", 0, 0, 5000n],
])("%s prints as Spark prints it", (text, label, months, days, micros) => {
  const { value, type } = term(text) as any;
  expect(formatInterval(value, type)).toBe(`INTERVAL ${label}`);
  expect(value).toBe(months + days * 86_400e6 + Number(micros));
});

test("a call takes its clauses", () => {
  const text =
    "f(DISTINCT a) WITHIN GROUP (ORDER BY b DESC NULLS FIRST) FILTER (WHERE c) IGNORE NULLS " +
    "OVER (PARTITION BY d ORDER BY e ROWS 2 PRECEDING)";
  expect(term(text)).toMatchObject({
    distinct: true,
    withinGroup: [{ ascending: false, nullsFirst: true }],
    filter: { path: ["c"] },
    ignoreNulls: true,
    over: { frame: { unit: "rows", start: { kind: "preceding" }, end: { kind: "current" } } },
  });
});

test.each([
  ["128Y", "INVALID_NUMERIC_LITERAL_RANGE"],
  ["1e999", "INVALID_NUMERIC_LITERAL_RANGE"],
  ["1".repeat(39), "DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION"],
  ["1e999999999999BD", "DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION"],
  ["x'zz'", "INVALID_TYPED_LITERAL"],
  ["INTERVAL 1 MONTH 1 DAY", "INVALID_INTERVAL_FORMAT"],
  ["INTERVAL 1.5 DAYS", "INVALID_INTERVAL_FORMAT"],
  ["INTERVAL '1-12' YEAR TO MONTH", "INVALID_INTERVAL_FORMAT"],
  ["cast(a AS strng)", "UNSUPPORTED_DATATYPE"],
  ["a /* b", "UNCLOSED_BRACKETED_COMMENT"],
])("%s is refused", (text, code) => {
  expect(refusal(() => term(text)).code).toBe(code);
});

test.each([
  "a INT NOT NULL, `b c` MAP<STRING, DEC(5, 2)> COMMENT 'x'",
  "a: integer NOT NULL, `b c`: map<varchar(3), numeric(5,2)>",
  "struct<a:int NOT NULL,`b c`:map<string,decimal(5,2)>>",
])("reads the schema %s", (text) => {
  expect(
    sqlParser.parseSchema(text).map((f) => [f.name, typeName(f.dataType), f.nullable]),
  ).toEqual([
    ["a", "int", false],
    ["b c", "map<string,decimal(5,2)>", true],
  ]);
});
