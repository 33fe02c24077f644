import { aggregator, Encoders } from "foldframe";

const { double, long, product } = Encoders;

export const average = aggregator({
  zero: () => ({ sum: 0, count: 0 }),
  reduce(b, x: number) {
    b.sum += x;
    b.count += 1;
    return b;
  },
  merge: (a, b) => ({ sum: a.sum + b.sum, count: a.count + b.count }),
  finish: (b) => b.sum / b.count,
  bufferEncoder: product({ sum: double, count: long }),
});

export const harmonic = aggregator({
  zero: () => ({ n: 0, inverses: 0 }),
  reduce: (b, x: number) => ({ n: b.n + 1, inverses: b.inverses + 1 / x }),
  merge: (a, b) => ({ n: a.n + b.n, inverses: a.inverses + b.inverses }),
  finish: (b) => b.n / b.inverses,
  bufferEncoder: product({ n: long, inverses: double }),
});

export const products = aggregator({
  zero: () => 0,
  reduce: (total, pair: [number, number]) => total + pair[0] * pair[1],
  merge: (a, b) => a + b,
  finish: (total) => total,
  bufferEncoder: double,
});

export const variance = aggregator({
  zero: () => ({ n: 0, mean: 0, squares: 0 }),
  reduce(b, x: number) {
    const delta = x - b.mean;
    b.n += 1;
    b.mean += delta / b.n;
    b.squares += delta * (x - b.mean);
    return b;
  },
  merge(a, b) {
    const n = a.n + b.n;
    const delta = b.mean - a.mean;
    const share = n === 0 ? 0 : b.n / n;
    const squares = a.squares + b.squares + delta * delta * a.n * share;
    return { n, mean: a.mean + delta * share, squares };
  },
  finish: (b) => b.squares / (b.n - 1),
  bufferEncoder: product({ n: long, mean: double, squares: double }),
});

export const list = aggregator({
  zero: (): number[] => [],
  reduce(values, x: number) {
    values.push(x);
    return values;
  },
  merge: (a, b) => a.concat(b),
  finish: (values) => values,
  bufferEncoder: Encoders.array(double),
  outputEncoder: Encoders.array(double),
});
