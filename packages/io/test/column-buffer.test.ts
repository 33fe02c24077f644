import { ByteInterner, entryReader, type StringVector } from "@foldframe/core/data";
import fc from "fast-check";
import { StringBuffer } from "../src/column-buffer";

test("strings are numbered by first appearance, and come back whole", () => {
  const anyString = fc.oneof(
    fc.string({ unit: fc.constantFrom("a", "\0", "é", "\ud800") }),
    fc.string(),
  );
  fc.assert(
    fc.property(fc.array(anyString, { size: "medium" }), (strings) => {
      const interner = new ByteInterner();
      const distinct = [...new Set(strings)];
      expect(strings.map((text) => interner.codeOfText(text, true))).toEqual(
        strings.map((text) => distinct.indexOf(text)),
      );
      expect([...distinct.keys()].map(entryReader(interner.dictionary()))).toEqual(distinct);
    }),
    { numRuns: 40 },
  );
});

test("the dictionary of a column whose strings never repeat does not grow with the rows", () => {
  const column = new StringBuffer();
  column.reserve(10);
  const sizes = Array.from({ length: 12 }, (_, batch) => {
    const strings = Array.from({ length: 10 }, (_, row) => `${batch}.${row}`.padEnd(100_000));
    strings.forEach((text, row) => column.set(row, column.interner.codeOfText(text, true)));
    const { codes, dictionary } = column.take(10) as StringVector;
    expect(entryReader(dictionary)(codes[9])).toBe(strings[9]);
    return dictionary.size;
  });
  expect(sizes.slice(6)).toEqual(Array(6).fill(10));
});
