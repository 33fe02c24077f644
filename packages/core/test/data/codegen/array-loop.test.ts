import fc from "fast-check";
import { withoutCompiling } from "../../../src/data/codegen/compile";
import { bucketPlaces, bucketRows } from "../../../src/data/grouping/bucket";
import { scatterBatch } from "../../../src/data/vector/scatter";
import { takeArray } from "../../../src/data/vector/take";
import { numberVector, type NumberVector } from "../../../src/data/vector/vector";

const BUCKETS = 5;

describe.each([
  ["compiled", (action: () => void) => action()],
  ["plain", withoutCompiling],
])("%s loops that move rows", (_, run) => {
  it("make a stable sort by bucket, of any length", () => {
    const anyIds = fc.array(fc.nat(BUCKETS - 1), { maxLength: 40, size: "max" });
    fc.assert(
      fc.property(anyIds, (given) =>
        run(() => {
          const [ids, { length }] = [Int32Array.from(given), given];
          const expected = [...ids.keys()].sort((a, b) => ids[a] - ids[b]);
          const { offsets, rows } = bucketRows(ids, BUCKETS);
          expect([...rows]).toEqual(expected);
          expect([...offsets]).toEqual(
            Array.from({ length: BUCKETS + 1 }, (_, b) => given.filter((id) => id < b).length),
          );
          const { places } = bucketPlaces(ids, BUCKETS, ids);
          for (const Class of [Uint8Array, Int32Array, Float64Array]) {
            const values = Class.from(given.keys());
            const [moved] = scatterBatch(
              { length, columns: [numberVector(values)] },
              places,
            ).columns;
            expect([...(moved as NumberVector).values]).toEqual(expected);
            expect([...takeArray(values, rows)]).toEqual(expected);
          }
        }),
      ),
    );
  });

  it("take 0 for row -1, and plain bytes from a Buffer", () =>
    run(() => {
      const rows = Int32Array.of(1, -1, 0);
      expect([...takeArray(BigInt64Array.of(2n ** 60n, -1n), rows)]).toEqual([-1n, 0n, 2n ** 60n]);
      const bytes = takeArray(Buffer.from([7, 8]), rows);
      expect([Buffer.isBuffer(bytes), ...bytes]).toEqual([false, 8, 0, 7]);
    }));
});
