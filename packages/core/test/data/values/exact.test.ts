import fc from "fast-check";
import { divideExact } from "../../../src/data/values/exact";
import { toInteger } from "../../../src/data/values/value";

const integer = fc
  .constantFrom(4n, 30n, 53n, 54n, 100n)
  .chain((bits) => fc.bigInt(-(2n ** bits), 2n ** bits));

test("division on doubles rounds as division on bigints does", () => {
  const rounding = fc.constantFrom("down", "floor", "ceiling", "halfUp", "halfEven");
  const huge = 2n ** 64n;
  fc.assert(
    fc.property(integer, integer, rounding, (a, b, mode) => {
      fc.pre(b !== 0n);
      const expected = divideExact(toInteger(a * huge), b * huge, mode);
      expect(divideExact(toInteger(a), toInteger(b), mode)).toBe(expected);
    }),
    { numRuns: 1000 },
  );
});
