import fc from "fast-check";
import { withoutCompiling } from "../../../src/data/codegen/compile";
import { findKeys, HashIndex } from "../../../src/data/grouping/hash-index";
import { mixWord } from "../../../src/data/values/hash";

const keys = fc.record({
  width: fc.integer({ min: 1, max: 5 }),
  kinds: fc.constantFrom(3, 700, 1e9),
  run: fc.constantFrom(1, 3, 90, 2000),
  seed: fc.nat(),
});

test.each([
  ["compiled", (action) => action()],
  ["plain", withoutCompiling],
])("keys are numbered as they first appear, in runs or not, by the %s loops", (_, mode) => {
  fc.assert(
    fc.property(keys, ({ width, kinds, run, seed }) => {
      const length = 3000;
      const kindOf = (row: number) => (mixWord(seed, Math.floor(row / run)) >>> 0) % kinds;
      // Most keys differ in one word only, and one is all zeros, like an empty entry.
      const words = Int32Array.from({ length: length * width }, (_, at) => {
        const kind = kindOf(Math.floor(at / width));
        return kind % width === at % width ? kind : 0;
      });
      const numbers = new Map();
      const expected = Array.from({ length }, (_, row) => {
        if (!numbers.has(kindOf(row))) numbers.set(kindOf(row), numbers.size);
        return numbers.get(kindOf(row));
      });
      mode(() => {
        const [index, ids] = [new HashIndex(width), new Int32Array(length)];
        for (let round = 0; round < 2; round++) {
          index.assign(words, ids.fill(-5), new Int32Array(length));
          expect(ids.join()).toBe(expected.join());
        }
        expect(findKeys(index.freeze(), words, new Int32Array(length)).join()).toBe(
          expected.join(),
        );
      });
    }),
    { numRuns: 30 },
  );
});
