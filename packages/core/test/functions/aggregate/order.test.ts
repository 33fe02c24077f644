import fc from "fast-check";
import { ArrayType, DoubleType, IntegerType, LongType } from "../../../src/data/types/constructors";
import { compareValues } from "../../../src/data/values/compare";
import type { Value } from "../../../src/data/values/value";
import type { Argument } from "../../../src/functions/definition";
import { definitionOf } from "../../../src/functions/registry";
import { column, constant, folded, resultsOf, SETTINGS } from "./calls";

const doubles = fc.array(
  fc.oneof(
    fc.integer({ min: -3, max: 3 }),
    fc.integer(),
    fc.constantFrom(NaN, Infinity, -Infinity),
  ),
  { minLength: 1, maxLength: 120, size: "max" },
);

function resultOf(name: string, args: Argument[], ...columns: Value[][]): Value {
  const bound = definitionOf(name, "aggregate").bind({ args }, SETTINGS);
  return resultsOf(bound, folded(bound, ...columns))[0];
}

function sortedPercentile(values: number[], fraction: number): number {
  const sorted = [...values].sort(compareValues);
  const position = (sorted.length - 1) * fraction;
  const [lower, upper] = [Math.floor(position), Math.ceil(position)];
  if (compareValues(sorted[lower], sorted[upper]) === 0) return sorted[lower];
  return (upper - position) * sorted[lower] + (position - lower) * sorted[upper];
}

const fractions = fc.array(
  fc.nat(20).map((n) => n / 20),
  { minLength: 1, maxLength: 20, size: "max" },
);

test("selection finds what sorting finds, for fractions in any order", () => {
  fc.assert(
    fc.property(doubles, fractions, (values, wanted) => {
      const args = [column(DoubleType), constant(ArrayType(DoubleType), wanted)];
      expect(resultOf("percentile", args, values)).toEqual(
        wanted.map((p) => sortedPercentile(values, p)),
      );
    }),
  );
});

test("a frequency counts as that many rows", () => {
  fc.assert(
    fc.property(doubles, (values) => {
      const counts = values.map((_, i) => (i + 1) % 3);
      const args = [column(DoubleType), constant(DoubleType, 0.3), column(LongType)];
      const repeated = values.flatMap((x, i) => Array<number>(counts[i]).fill(x));
      expect(resultOf("percentile", args, values, counts)).toBe(sortedPercentile(repeated, 0.3));
    }),
    { numRuns: 30 },
  );
});

test("top_k is the head of a descending sort, with a flat state or a live one", () => {
  fc.assert(
    fc.property(doubles, fc.integer({ min: 1, max: 30 }), (values, k) => {
      const expected = [...values].sort(compareValues).reverse().slice(0, k);
      expect(
        resultOf("top_k", [column(DoubleType), constant(IntegerType, k)], [null, ...values]),
      ).toEqual(expected);
    }),
  );
});
