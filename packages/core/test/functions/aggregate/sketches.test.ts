import { HyperLogLog } from "../../../src/functions/aggregate/sketch/hyper-log-log";
import { QuantileSummary } from "../../../src/functions/aggregate/sketch/quantile-summary";
import { wideHash } from "../../../src/functions/aggregate/sketch/wide-hash";

function sketchOf(
  start: number,
  end: number,
  valueOf = (i: number): string | number => i,
): HyperLogLog {
  const sketch = new HyperLogLog(9);
  for (let i = start; i < end; i++) sketch.add(wideHash(valueOf(i)));
  return sketch;
}

describe("the sketch of distinct values", () => {
  test("is exact and small for a small count", () => {
    const sketch = sketchOf(0, 400).merge(sketchOf(100, 512));
    expect([sketch.estimate(), sketch.registers]).toEqual([512, null]);
  });

  test.each([700, 2500, 10_000])("keeps its stated error at %i values", (count) => {
    const errors = Array.from({ length: 16 }, (_, run) => {
      const sketch = sketchOf(
        run * count,
        (run + 1) * count,
        run % 2 === 0 ? undefined : (i) => `id${i}`,
      );
      return sketch.estimate() / count - 1;
    });
    expect(Math.hypot(...errors) / 4).toBeLessThan(0.065);
    expect(Math.abs(errors.reduce((a, b) => a + b)) / 16).toBeLessThan(0.03);
  });

  test("is the same however it was merged", () => {
    const whole = sketchOf(0, 3000);
    expect(sketchOf(0, 10).merge(sketchOf(5, 3000))).toEqual(whole);
    expect(sketchOf(600, 3000).merge(sketchOf(0, 300).merge(sketchOf(300, 601)))).toEqual(whole);
  });
});

describe("the quantile summary", () => {
  const COUNT = 30_000;
  const ACCURACY = 200;
  const orders = { ascending: 1, descending: COUNT - 1, scattered: 7919 };

  test.each(Object.entries(orders))(
    "keeps its rank error and stays small on %s values",
    (_, step) => {
      for (const partCount of [1, 16]) {
        let parts = Array.from({ length: partCount }, () => new QuantileSummary(ACCURACY));
        for (let i = 0; i < COUNT; i++)
          parts[Math.floor((i * partCount) / COUNT)].add(((i * step) % COUNT) + 1);
        parts.forEach((part) => part.samples());
        while (parts.length > 1) parts = [...parts.slice(2), parts[0].merge(parts[1])];
        const errors = Array.from({ length: 101 }, (_, p) =>
          Math.abs((parts[0].quantile(p / 100) as number) - (p * COUNT) / 100),
        );
        expect(Math.max(...errors)).toBeLessThanOrEqual(COUNT / ACCURACY + 1);
        expect(parts[0].samples()[0].length).toBeLessThan(10 * ACCURACY);
      }
    },
  );
});
