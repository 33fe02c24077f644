import {
  aggregator,
  ArrayType,
  DoubleType,
  Encoders,
  FloatType,
  LongType,
  StructType,
  udaf,
  type LawOptions,
} from "foldframe";
import { legacyOf } from "./legacy-of";

export const mean = aggregator({
  name: "mean",
  zero: () => ({ sum: 0, n: 0 }),
  reduce: (b, x: number) => ({ sum: b.sum + x, n: b.n + 1 }),
  merge: (a, b) => ({ sum: a.sum + b.sum, n: a.n + b.n }),
  finish: (b) => b.sum / b.n,
  bufferEncoder: Encoders.product({ sum: Encoders.double, n: Encoders.long }),
});

export const list = aggregator({
  zero: (): number[] => [],
  reduce: (b, x: number) => (b.push(x), b),
  merge: (a, b) => (a.push(...b), a),
  finish: (b) => b,
  outputEncoder: Encoders.array(Encoders.double),
});

export const legacyMean = legacyOf({
  bufferSchema: new StructType().add("sum", DoubleType).add("n", LongType),
  initialize: (b) => (b.update(0, 0), b.update(1, 0)),
  update(b, row) {
    if (row.isNullAt(0)) return;
    b.update(0, b.getDouble(0) + row.getDouble(0));
    b.update(1, b.getLong(1) + 1);
  },
  merge: (a, b) => [0, 1].forEach((i) => a.update(i, a.getDouble(i) + b.getDouble(i))),
  evaluate: (b) => b.getDouble(0) / b.getLong(1),
});

export const legacyList = legacyOf({
  bufferSchema: new StructType().add("values", ArrayType(DoubleType)),
  dataType: ArrayType(DoubleType),
  deterministic: false,
  initialize: (b) => b.update(0, []),
  update: (b, row) => b.update(0, [...b.getSeq(0), row.get(0)]),
  merge: (a, b) => a.update(0, [...a.getSeq(0), ...b.getSeq(0)]),
  evaluate: (b) => b.getSeq(0),
});

const textbookDeviation = aggregator({
  zero: () => [0, 0, 0],
  reduce: ([n, sum, squares], x: number) => [n + 1, sum + x, squares + x * x],
  merge: (a, b) => a.map((x, i) => x + b[i]),
  finish: ([n, sum, squares]) => Math.sqrt(squares / n - (sum / n) ** 2),
});

const welford = aggregator({
  zero: () => ({ n: 0, mean: 0, m2: 0 }),
  reduce(b, x: number) {
    const delta = x - b.mean;
    b.mean += delta / ++b.n;
    b.m2 += delta * (x - b.mean);
    return b;
  },
  merge(a, b) {
    if (a.n === 0 || b.n === 0) return a.n === 0 ? b : a;
    const [n, delta] = [a.n + b.n, b.mean - a.mean];
    return { n, mean: a.mean + (delta * b.n) / n, m2: a.m2 + b.m2 + (delta ** 2 * a.n * b.n) / n };
  },
  finish(b) {
    if (b.n < 2) throw new Error("too few rows");
    return b.m2 / (b.n - 1);
  },
});

const harmonic = mean.mapInput((x: number) => 1 / x).mapResult((x) => 1 / x);

class HiddenSums {
  #sums = [0, 0, 0];
  get sums(): number[] {
    return [...this.#sums];
  }
  add(more: number[]): this {
    this.#sums = this.#sums.map((x, i) => x + more[i]);
    return this;
  }
}

const NOTHING = Object.freeze({ total: 0 });
const FAR = [1e9 + 0.1, 1e9 + 0.2, 1e9 + 0.3, 1e9 + 7];
const free = { commutative: true };

export const CORRECT: [name: string, aggregate: object, options?: LawOptions][] = [
  ["a mean", udaf(mean, Encoders.double).commutative()],
  [
    "a mean of values that cancel",
    mean,
    { ...free, inputs: [0.1, 0.2, -0.3, 1e16, -1e16, 1, 1e-20] },
  ],
  [
    "a mean, rounded down",
    mean.mapResult((x) => Math.floor(x * 10)),
    { inputs: [0.1, 0.2, 0.3, 0.7] },
  ],
  ["a mean as text", mean.mapResult(String, Encoders.string), free],
  ["a textbook deviation", textbookDeviation, free],
  ["a textbook deviation that loses every digit", textbookDeviation, { ...free, inputs: FAR }],
  ["Welford's variance", welford, free],
  ["Welford's variance far from 0", welford, { inputs: [1e12 + 1, 1e12 + 2, 1e12 + 4] }],
  ["a harmonic mean", harmonic, free],
  ["a harmonic mean whose inverses cancel", harmonic, { inputs: [3, 6, -2] }],
  ["a geometric mean by logarithms", mean.mapInput(Math.log).mapResult(Math.exp), free],
  [
    "a geometric mean that is kept up to date",
    aggregator({
      zero: () => ({ n: 0, log: 0 }),
      reduce: ({ n, log }, x: number) => ({ n: n + 1, log: log + (Math.log(x) - log) / (n + 1) }),
      merge: (a, b) => ({ n: a.n + b.n, log: (a.log * a.n + b.log * b.n) / (a.n + b.n || 1) }),
      finish: (b) => Math.exp(b.log),
    }),
    free,
  ],
  [
    "a geometric mean by a product of longs",
    legacyOf({
      inputSchema: new StructType().add("value", LongType),
      bufferSchema: new StructType().add("product", LongType).add("n", LongType),
      initialize: (b) => (b.update(0, 1), b.update(1, 0)),
      update: (b, x) => (b.update(0, b.getLong(0) * x.getLong(0)), b.update(1, b.getLong(1) + 1)),
      merge: (a, b) => (
        a.update(0, a.getLong(0) * b.getLong(0)),
        a.update(1, a.getLong(1) + b.getLong(1))
      ),
      evaluate: (b) => b.getLong(0) ** (1 / b.getLong(1)),
    }),
    free,
  ],
  [
    "a sum in 32-bit floats",
    legacyOf({
      bufferSchema: new StructType().add("sum", FloatType),
      initialize: (b) => b.update(0, 0),
      update: (b, x) => b.update(0, b.getFloat(0) + x.getDouble(0)),
      merge: (a, b) => a.update(0, a.getFloat(0) + b.getFloat(0)),
      evaluate: (b) => b.getFloat(0),
    }),
    free,
  ],
  [
    "a variance in #private fields",
    aggregator({
      zero: () => new HiddenSums(),
      reduce: (b, x: number) => b.add([1, x, x * x]),
      merge: (a, b) => a.add(b.sums),
      finish: ({ sums: [n, sum, squares] }) => squares / n - (sum / n) ** 2,
    }),
  ],
  [
    "a median that sorts its state",
    list.mapResult((b) => b.sort((x, y) => x - y)[b.length >> 1]),
    free,
  ],
  ["a list in input order", list],
  [
    "counts by word",
    udaf(
      aggregator({
        zero: () => new Map<string, number>(),
        reduce: (b, word: string) => b.set(word, (b.get(word) ?? 0) + 1),
        merge: (a, b) => [...b].reduce((m, [word, n]) => m.set(word, (m.get(word) ?? 0) + n), a),
        finish: (b) => b,
        bufferEncoder: Encoders.map(Encoders.string, Encoders.long),
      }),
      Encoders.string,
    ),
    free,
  ],
  [
    "a sum from one frozen zero",
    aggregator<number, { total: number }, number>({
      zero: () => NOTHING,
      reduce: (b, x) => ({ total: b.total + x }),
      merge: (a, b) => ({ total: a.total + b.total }),
      finish: (b) => b.total,
    }),
  ],
  [
    "a random pick, marked so",
    udaf(list.mapResult((b) => b[Math.floor(Math.random() * b.length)])).asNondeterministic(),
  ],
  ["a mean that skips nulls", udaf(harmonic).skipNulls(), { inputs: [1, null, 4] }],
  ["a legacy mean", legacyMean, free],
  ["a legacy list", legacyList],
];
