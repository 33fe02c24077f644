import fc from "fast-check";
import { anyCutting } from "../../../test/support/format-arbitraries";
import { harnessOf } from "../../../test/support/format-harness";
import { linesFormat } from "../src";

const { read, write } = harnessOf(linesFormat);

test("lines end at LF, CRLF or CR, wherever the scan is cut", () => {
  const anyText = fc.string({
    unit: fc.constantFrom("\n", "\r", "\r\n", "a", "é", "😀", ',"', "x".repeat(40)),
    maxLength: 60,
  });
  fc.assert(
    fc.property(anyText, anyCutting, (text, cutting) => {
      const lines = text.split(/\r\n?|\n/);
      if (lines.at(-1) === "") lines.pop();
      expect(read(text, cutting).values.flat()).toEqual(lines);
    }),
  );
});

test("options give other rows, and a schema another name", () => {
  expect(read("a<>b\nc<>", { options: { lineSep: "<>" } }).values.flat()).toEqual(["a", "b\nc"]);
  expect(read("\ufeffa\nb\n", { options: { wholeText: true }, schema: "s STRING" }).rows).toEqual([
    { s: "a\nb\n" },
  ]);
  expect(() => read("1", { schema: "n INT" })).toThrow("one column, of strings");
});

test("null is written as an empty line", () => {
  expect(write(read("").fields, [["a"], [null], ["é"]])).toBe("a\n\né\n");
});
