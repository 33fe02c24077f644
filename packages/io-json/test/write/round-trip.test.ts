import type { Value } from "@foldframe/core/data";
import { sqlParser } from "@foldframe/sql";
import fc from "fast-check";
import { anyValue } from "../../../../test/support/format-arbitraries";
import { anyText } from "../arbitraries";
import { read, write } from "../support";

test("whatever is written reads back equal", () => {
  const fields = sqlParser.parseSchema(
    'b BOOLEAN, i INT, l LONG, f FLOAT, d DOUBLE, m DECIMAL(38,10), `a.b"\n` STRING, y BINARY, ' +
      "day DATE, t TIMESTAMP, n TIMESTAMP_NTZ, __proto__ ARRAY<STRUCT<a: ARRAY<LONG>, s: STRING>>, " +
      "k MAP<STRING, DOUBLE>, z MAP<TIMESTAMP, INT>",
  );
  const anyOptions = fc.record({
    pretty: fc.boolean(),
    ignoreNullFields: fc.boolean(),
    writeNonAsciiCharacterAsCodePoint: fc.boolean(),
    timeZone: fc.constantFrom("UTC", "Europe/Amsterdam", "-03:30"),
  });
  const anyRows = fc.array(anyValue({ kind: "struct", fields }, anyText) as fc.Arbitrary<Value[]>, {
    maxLength: 4,
  });
  fc.assert(
    fc.property(anyRows, anyOptions, (rows, options) => {
      const { values, warning } = read(write(fields, rows, options), {
        schema: fields,
        tuning: { batchRows: 3 },
      });
      expect({ values, warning }).toEqual({ values: rows, warning: undefined });
    }),
    { numRuns: 60 },
  );
});

test("the text is Spark's", () => {
  const schema = sqlParser.parseSchema("d DOUBLE, s STRING, t TIMESTAMP, a ARRAY<INT>");
  const rows = [
    [1, "é", 1_500_000, [1, null]],
    [NaN, null, 1, null],
  ];
  expect(write(schema, rows)).toBe(
    '{"d":1.0,"s":"é","t":"1970-01-01T00:00:01.500Z","a":[1,null]}\n' +
      '{"d":"NaN","t":"1970-01-01T00:00:00.000001Z"}\n',
  );
  const options = {
    pretty: true,
    ignoreNullFields: false,
    writeNonAsciiCharacterAsCodePoint: true,
  };
  expect(write(schema, [[null, "é", null, [1, 2]]], options)).toBe(
    '{\n  "d" : null,\n  "s" : "\\u00E9",\n  "t" : null,\n  "a" : [ 1, 2 ]\n}\n',
  );
});

test("what JSON cannot hold, and options that do not apply, are refused", () => {
  expect(() => write(sqlParser.parseSchema("m MAP<ARRAY<INT>, INT>"), [])).toThrow(
    "INVALID_JSON_SCHEMA_MAP_TYPE",
  );
  expect(() => write([], [], { compression: "zstd" })).toThrow(/compression.*gzip/);
  expect(() => write([], [], { header: true })).toThrow("UNKNOWN_OPTION");
});

test("dates and timestamps are written and read by the same patterns", () => {
  const schema = sqlParser.parseSchema("d DATE, t TIMESTAMP, n TIMESTAMP_NTZ");
  const options = {
    dateFormat: "dd/MM/yyyy",
    timestampFormat: "d MMM yyyy HH:mm",
    timestampNTZFormat: "yyyyMMddHH",
    timeZone: "+02:00",
  };
  const rows = [[31, 60_000_000, 0]];
  const text = write(schema, rows, options);
  expect(text).toBe('{"d":"01/02/1970","t":"1 Jan 1970 02:01","n":"1970010100"}\n');
  expect(read(text, { schema, options }).values).toEqual(rows);
  const iso = (more: object): Value =>
    read('{"d":"1970-01-03"}', { schema, options: { ...options, ...more } }).values[0][0];
  expect([iso({}), iso({ enableDateTimeParsingFallback: true })]).toEqual([null, 2]);
});
