import { concatVectors } from "../../../src/data/vector/concat";
import { rowRange } from "../../../src/data/vector/selection";
import { numberVector, type NumberVector } from "../../../src/data/vector/vector";

describe("joining views of one shared array", () => {
  const whole = new Int32Array(new SharedArrayBuffer(24));
  whole.set(rowRange(0, 6));
  const join = (...spans: number[][]) =>
    (concatVectors(spans.map((span) => numberVector(whole.subarray(...span)))) as NumberVector)
      .values;

  it("copies nothing when they follow one another", () => {
    const joined = join([1, 3], [3, 3], [3, 5]);
    expect([...joined]).toEqual([1, 2, 3, 4]);
    expect(joined.buffer).toBe(whole.buffer);
  });

  it("respects gaps and repeats", () => {
    expect([...join([0, 2], [3, 4])]).toEqual([0, 1, 3]);
    expect([...join([0, 2], [0, 2])]).toEqual([0, 1, 0, 1]);
  });
});
