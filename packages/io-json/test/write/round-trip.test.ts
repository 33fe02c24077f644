import { vectorOf, type DataType, type Field, type Value } from "@foldframe/core";
import { sqlParser } from "@foldframe/sql";
import fc from "fast-check";
import { jsonFormat } from "../../src";
import { anyText } from "../arbitraries";
import { formatOptions, read, settingsOf, type Setup } from "../support";

function write(schema: readonly Field[], rows: Value[][], options?: Setup["options"]): string {
  const writer = jsonFormat.writer(schema, formatOptions(options), settingsOf());
  const columns = schema.map(({ dataType }, i) =>
    vectorOf(
      dataType,
      rows.map((row) => row[i]),
    ),
  );
  return Buffer.concat([
    ...writer.write({ length: rows.length, columns }),
    ...writer.end(),
  ]).toString();
}

const integer = (limit: bigint): fc.Arbitrary<Value> =>
  fc.bigInt(-limit, limit).map((n) => (Number.isSafeInteger(Number(n)) ? Number(n) : n));

function anyValue(type: DataType): fc.Arbitrary<Value> {
  const orNull = (inner: DataType): fc.Arbitrary<Value> => fc.option(anyValue(inner));
  switch (type.kind) {
    case "boolean":
      return fc.boolean();
    case "integer":
      return fc.integer();
    case "float":
      return fc.float();
    case "double":
      return fc.double();
    case "decimal":
      return integer(10n ** BigInt(type.precision) - 1n);
    case "string":
      return anyText;
    case "binary":
      return fc.uint8Array();
    case "date":
      return fc.integer({ min: -1e6, max: 4e6 });
    case "array":
      return fc.array(orNull(type.elementType), { maxLength: 3 });
    case "map":
      return fc.uniqueArray(fc.tuple(anyValue(type.keyType), orNull(type.valueType)), {
        selector: ([key]) => key,
        maxLength: 3,
      });
    case "struct":
      return fc.tuple(...type.fields.map(({ dataType }) => orNull(dataType)));
    default:
      return integer(2n ** 63n - 1n);
  }
}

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
  const anyRows = fc.array(anyValue({ kind: "struct", fields }) as fc.Arbitrary<Value[]>, {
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
