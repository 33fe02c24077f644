import fc from "fast-check";
import { anyType, valueOf } from "../../../../../test/support/arbitraries";
import { IntegerType, StringType } from "../../../src/data/types/constructors";
import { vectorOf } from "../../../src/data/vector/builder";
import { concatVectors } from "../../../src/data/vector/concat";
import { valuesOf } from "../../../src/data/vector/read";
import { scatterBatch } from "../../../src/data/vector/scatter";
import { sliceVector } from "../../../src/data/vector/slice";
import { createTable } from "../../../src/data/vector/table";
import { takeOrNull } from "../../../src/data/vector/take";

const column = anyType.chain((type) =>
  fc.record({ type: fc.constant(type), values: fc.array(valueOf(type), { maxLength: 20 }) }),
);

test("a vector gives back the values that it was built from", () => {
  fc.assert(
    fc.property(column, ({ type, values }) => {
      expect(valuesOf(vectorOf(type, values), type)).toEqual(values);
    }),
  );
});

test("slices, and vectors built apart, join to the whole", () => {
  fc.assert(
    fc.property(column, fc.nat(), ({ type, values }, at) => {
      const cut = at % (values.length + 1);
      const whole = vectorOf(type, values);
      const tail = sliceVector(whole, cut, values.length);
      for (const head of [sliceVector(whole, 0, cut), vectorOf(type, values.slice(0, cut))]) {
        expect(valuesOf(concatVectors([head, tail]), type)).toEqual(values);
      }
    }),
    { numRuns: 300 },
  );
});

test("taking rows picks them in order, and gives null for row -1", () => {
  fc.assert(
    fc.property(column, fc.array(fc.nat()), ({ type, values }, picks) => {
      const rows = Int32Array.from(picks, (pick) => (pick % (values.length + 1)) - 1);
      const taken = takeOrNull(vectorOf(type, values), rows);
      expect(valuesOf(taken, type)).toEqual(Array.from(rows, (row) => values[row] ?? null));
    }),
  );
});

test("scattering moves each row to its position", () => {
  fc.assert(
    fc.property(column, fc.func(fc.nat()), ({ type, values }, rank) => {
      const positions = Int32Array.from(values.keys()).sort((a, b) => rank(a) - rank(b));
      const batch = { length: values.length, columns: [vectorOf(type, values)] };
      const moved = valuesOf(scatterBatch(batch, positions).columns[0], type);
      expect(Array.from(positions, (at) => moved[at])).toEqual(values);
    }),
    { numRuns: 300 },
  );
});

test("a table knows the least and the greatest of its integers", () => {
  fc.assert(
    fc.property(fc.array(fc.integer(), { minLength: 1, maxLength: 40, size: "max" }), (values) => {
      const batch = { length: values.length, columns: [vectorOf(IntegerType, values)] };
      expect(createTable(batch, [IntegerType]).domains).toEqual([
        { min: Math.min(...values), max: Math.max(...values), hasNull: false },
      ]);
    }),
  );
});

test.each([
  ["well-formed text", "é"],
  ["a lone surrogate", "\ud800"],
])("a table with a large dictionary keeps %s", (_, mark) => {
  const values = Array.from({ length: 3000 }, (_, i) => `${i % 2000}${mark}`);
  const batch = { length: values.length, columns: [vectorOf(StringType, values)] };
  const table = createTable(batch, [StringType]);
  expect(valuesOf(table.columns[0], StringType)).toEqual(values);
  expect(table.domains).toEqual([{ min: 0, max: 1999, hasNull: false }]);
});
