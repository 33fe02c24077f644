import { textFormatter, valuesOf, vectorOf, type DataType } from "@foldframe/core/data";
import fc from "fast-check";
import { anyZone } from "../../../test/support/cell-texts";
import { settingsOf } from "../../../test/support/format-harness";
import { datetimeFormatter } from "../src/datetime-text";
import { plainCell } from "../src/write/plain-cells";
import { TextSink } from "../src/write/text-sink";

const anyLong = fc
  .bigInt(-(2n ** 63n), 2n ** 63n - 1n)
  .map((n) => (Number.isSafeInteger(Number(n)) ? Number(n) : n));
const anyMicros = fc
  .tuple(fc.integer({ min: -4e9, max: 4e9 }), fc.constantFrom(0, 1, 120_000))
  .map(([s, part]) => s * 1e6 + part);

test.each<[DataType, fc.Arbitrary<number | bigint>]>([
  [{ kind: "long" }, fc.oneof(anyLong, fc.maxSafeInteger(), fc.integer())],
  [
    { kind: "double" },
    fc.oneof(
      fc.double(),
      fc.tuple(fc.integer(), fc.nat(9)).map(([n, e]) => n / 10 ** e),
    ),
  ],
  [{ kind: "decimal", precision: 16, scale: 2 }, fc.maxSafeInteger()],
  [{ kind: "date" }, fc.integer({ min: -1e6, max: 4e6 })],
  [{ kind: "timestamp" }, anyMicros],
  [{ kind: "timestamp_ntz" }, anyMicros],
])("%j is written as its formatter would write it", (type, anyValue) => {
  let written = 0;
  const property = fc.property(
    fc.array(anyValue, { minLength: 1 }),
    anyZone,
    (values, timeZone) => {
      const [sink, vector, datetime] = [
        new TextSink(),
        vectorOf(type, values),
        { timeZone, patterns: {}, fallback: false },
      ];
      const format = /date|time/.test(type.kind)
        ? datetimeFormatter(type, datetime)
        : textFormatter(type, settingsOf(), "cast");
      const write = plainCell(sink, vector, type, {
        numbers: true,
        datetime,
        special: new Uint8Array(256),
      })!;
      valuesOf(vector, type).forEach((value, row) => {
        const [isPlain, text] = [write(row), Buffer.from(sink.take()).toString()];
        if (isPlain) expect(text).toBe(format(value));
        written += Number(isPlain);
      });
    },
  );
  fc.assert(property, { numRuns: 60 });
  expect(written).toBeGreaterThan(20);
});
