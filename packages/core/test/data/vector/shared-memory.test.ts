import { allocate } from "../../../src/data/vector/allocate";
import { concatVectors } from "../../../src/data/vector/concat";
import { sharedIdentity } from "../../../src/data/vector/shared-memory";
import { numberVector } from "../../../src/data/vector/vector";

test("views of one buffer are joined without a copy, even after each has been posted", () => {
  const whole = allocate(Float64Array, 40_000).fill(3);
  const parts = [whole.subarray(0, 100), whole.subarray(100)].map((part) =>
    numberVector(structuredClone(part)),
  );
  const { values } = concatVectors(parts) as any;
  values[200] = 7;
  expect([values.length, whole[200]]).toEqual([40_000, 7]);
});

test("two buffers with the same content are not taken for one", () => {
  const own = [0, 1].map(() => allocate(Float64Array, 40_000).buffer);
  const users = [0, 1].map(() => new SharedArrayBuffer(64));
  expect(new Set([...own, ...users].map(sharedIdentity)).size).toBe(4);
  expect(sharedIdentity(new ArrayBuffer(64))).toBeUndefined();
});
