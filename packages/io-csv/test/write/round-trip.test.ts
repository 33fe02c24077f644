import type { Value } from "@foldframe/core/data";
import { sqlParser } from "@foldframe/sql";
import fc from "fast-check";
import { anyValue } from "../../../../test/support/format-arbitraries";
import { read, write } from "../support";

const schemaOf = (text: string) => sqlParser.parseSchema(text);
const anyText = fc.oneof(
  fc.string({ unit: fc.constantFrom(..." ,;|\t\"'\\\r\n#1é😀\ufeff"), maxLength: 5 }),
  fc.constantFrom("NA", "sep=;", "007"),
);
const FIELDS = schemaOf(
  'b BOOLEAN, i INT, l LONG, f FLOAT, d DOUBLE, m DECIMAL(38,10), `a.b"\n` STRING, y BINARY, ' +
    "day DATE, t TIMESTAMP, n TIMESTAMP_NTZ, __proto__ STRING, `1` STRING, ` x;` STRING",
);

test("whatever is written reads back equal", () => {
  const anyFrame = fc.shuffledSubarray(FIELDS, { minLength: 1, maxLength: 4 }).chain((fields) => {
    const anyRow = anyValue({ kind: "struct", fields }, anyText) as fc.Arbitrary<Value[]>;
    return fc.tuple(fc.constant(fields), fc.array(anyRow, { maxLength: 5 }));
  });
  const anyOptions = fc.record(
    {
      sep: fc.constantFrom(";", "\t", "||"),
      escape: fc.constant("\\"),
      quote: fc.constant("'"),
      nullValue: fc.constant("NA"),
      lineSep: fc.constantFrom("\r\n", "~"),
      timeZone: fc.constantFrom("Europe/Amsterdam", "-03:30"),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(anyFrame, anyOptions, fc.boolean(), ([schema, rows], options, quoteAll) => {
      const text = write(schema, rows, { ...options, quoteAll });
      const { values, warning } = read(text, { schema, options, tuning: { batchRows: 1 } });
      expect({ values, warning }).toEqual({ values: rows, warning: undefined });
    }),
    { numRuns: 150 },
  );
});

test("null, the empty string and a row of nulls come back without a schema", () => {
  const rows = [
    ["", 1.234, 1_500_000],
    [null, null, null],
    ['a "b", c', NaN, 1],
  ];
  const text = write(schemaOf("s STRING, d DOUBLE, t TIMESTAMP"), rows);
  expect(text).toBe(
    's,d,t\n"",1.234,1970-01-01T00:00:01.500Z\n,"",\n"a ""b"", c",NaN,1970-01-01T00:00:00.000001Z\n',
  );
  expect(read(text)).toMatchObject({ values: rows, notes: "" });
});

test("escapeFormulas protects text and names, and leaves numbers", () => {
  const rows = ["=1+1", " @x", "-2", "\tx", "a=b"].map((text) => [text, -2]);
  expect(write(schemaOf("`+s` STRING, n INT"), rows, { escapeFormulas: true })).toBe(
    `"'+s",n\n"'=1+1",-2\n"' @x",-2\n"'-2",-2\n"'\tx",-2\na=b,-2\n`,
  );
});

test("Spark's options shape the text", () => {
  const schema = schemaOf("s STRING, d DATE");
  const options = { header: false, escape: "\\", dateFormat: "d MMM, yy", nullValue: "NULL" };
  expect(
    write(
      schema,
      [
        ['"', 0],
        [null, 0],
      ],
      options,
    ),
  ).toBe('"\\"","1 Jan, 70"\nNULL,"1 Jan, 70"\n');
  expect(write(schema, [], { byteOrderMark: true, lineSep: "\r\n" })).toBe("\ufeffs,d\r\n");
});

test.each<[string, Value, Record<string, unknown>, string]>([
  ["m MAP<INT, INT>", null, {}, '"m", which is map<int,int>'],
  ["s STRING", "a,b", { quote: "" }, "needs quotes"],
  ["s STRING", "\ud800", {}, "surrogate"],
  ["n INT", -1, { nullValue: "-1" }, "nullValue"],
  ["n INT", 1, { quoteAl: true }, 'Did you mean "quoteAll"?'],
])("%s with %j under %j is refused", (schema, value, options, message) => {
  expect(() => write(schemaOf(schema), [[value]], options)).toThrow(message);
});
