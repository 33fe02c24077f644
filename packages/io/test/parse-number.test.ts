import { toInteger } from "@foldframe/core/data";
import fc from "fast-check";
import { parseDouble, parseInteger } from "../src/parse-number";

const double = (text: string): number => parseDouble(Buffer.from(`[${text}]`), 1, text.length + 1);

test("a double is rounded as Number rounds it", () => {
  const anyText = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
    fc
      .tuple(
        fc.bigInt(-(10n ** 12n), 10n ** 12n),
        fc.bigInt(0n, 10n ** 22n),
        fc.constantFrom("", "e5", "E-7", "e+30"),
      )
      .map(([whole, fraction, exponent]) => `${whole}.${fraction}${exponent}`),
  );
  fc.assert(
    fc.property(anyText, (text) => Object.is(double(text), Number(text))),
    { numRuns: 3000 },
  );
});

test("a tie goes to the even neighbour, and a near tie does not", () => {
  const texts = [
    "9007199254740993.0",
    "9007199254740993.0000000001",
    "4503599627370497.5",
    "4503599627370496.49999999999",
    "-0.0",
  ];
  expect(texts.map(double)).toEqual(texts.map(Number));
});

test("an integer is exact at any size", () => {
  fc.assert(
    fc.property(fc.bigInt(-(10n ** 20n), 10n ** 20n), fc.bigInt(0n, 20n), (n, cut) => {
      const text = String(n / 10n ** cut);
      expect(parseInteger(Buffer.from(text), 0, text.length)).toBe(toInteger(BigInt(text)));
    }),
  );
});
