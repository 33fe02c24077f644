import fc from "fast-check";
import { taperedSlices } from "../../../src/engine/flow/slices";

test("tapered slices meet end to end, never grow, and give every thread some", () => {
  fc.assert(
    fc.property(
      fc.nat(1e9),
      fc.integer({ min: 1, max: 32 }),
      fc.nat(1e6),
      (work, threads, smallest) => {
        const slices = taperedSlices(work, threads, smallest);
        expect([...slices.map(({ from }) => from), 1]).toEqual([0, ...slices.map(({ to }) => to)]);
        expect(slices.length % threads).toBe(0);
        const sizes = slices.map(({ from, to }) => to - from);
        expect(sizes.every((size, i) => size > 0 && size <= (sizes[i - 1] ?? 1) + 1e-12)).toBe(
          true,
        );
      },
    ),
  );
});
