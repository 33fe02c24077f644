// Aggregates as people first write them: no buffer encoder, and no thought for the engine.
import { Decimal } from "decimal.js";
import { aggregator, Aggregator, Encoders, type AggregatorDefinition } from "foldframe";
import { RoaringBitmap32 } from "roaring-wasm";
import { TDigest } from "tdigest";

const { array, double, product, string } = Encoders;

const EDGES = [1, 2, 5, 10, 20, 50, 80, 95];

function binOf(edges: readonly number[], x: number): number {
  let bin = 0;
  while (bin < edges.length && x >= edges[bin]) bin++;
  return bin;
}

const histogram = aggregator({
  zero: () => new Array<number>(EDGES.length + 1).fill(0),
  reduce(counts, x: number) {
    counts[binOf(EDGES, x)]++;
    return counts;
  },
  merge: (a, b) => a.map((count, i) => count + b[i]),
  finish: (counts) => counts,
  outputEncoder: array(double),
});

const descending = (a: number, b: number): number => b - a;

const topK = (k: number) =>
  aggregator({
    zero: (): number[] => [],
    reduce(top, x: number) {
      if (top.length === k && x <= top[k - 1]) return top;
      return [...top, x].sort(descending).slice(0, k);
    },
    merge: (a, b) => [...a, ...b].sort(descending).slice(0, k),
    finish: (top) => top,
    outputEncoder: array(double),
  });

const GAP = 1800;

const sessions = aggregator({
  zero: (): { at: number }[] => [],
  reduce(visits, at: number) {
    visits.push({ at });
    return visits;
  },
  merge: (a, b) => a.concat(b),
  finish: (visits) => visits.filter(({ at }, i) => i === 0 || at - visits[i - 1].at > GAP).length,
});

interface Candle {
  open: number | null;
  high: number;
  low: number;
  close: number | null;
}

const ohlc = aggregator({
  zero: (): Candle => ({ open: null, high: -Infinity, low: Infinity, close: null }),
  reduce: (c, price: number): Candle => ({
    open: c.open ?? price,
    high: Math.max(c.high, price),
    low: Math.min(c.low, price),
    close: price,
  }),
  merge: (a, b): Candle => ({
    open: a.open ?? b.open,
    high: Math.max(a.high, b.high),
    low: Math.min(a.low, b.low),
    close: b.close ?? a.close,
  }),
  finish: (c) => c as Record<keyof Candle, number>,
  outputEncoder: product({ open: double, high: double, low: double, close: double }),
});

const vectorMean = aggregator({
  zero: () => ({ n: 0, sum: [0, 0, 0] }),
  reduce(s, vector: number[]) {
    s.n++;
    for (let i = 0; i < vector.length; i++) s.sum[i] += vector[i];
    return s;
  },
  merge: (a, b) => ({ n: a.n + b.n, sum: a.sum.map((x, i) => x + b.sum[i]) }),
  finish: (s) => s.sum.map((x) => x / s.n),
  outputEncoder: array(double),
});

class Moments {
  n = 0;
  x = 0;
  y = 0;
  xx = 0;
  xy = 0;

  add(n: number, x: number, y: number, xx: number, xy: number): this {
    this.n += n;
    this.x += x;
    this.y += y;
    this.xx += xx;
    this.xy += xy;
    return this;
  }

  get slope(): number {
    return (this.n * this.xy - this.x * this.y) / (this.n * this.xx - this.x * this.x);
  }
}

class Regression extends Aggregator<[number, number], Moments, number> {
  zero(): Moments {
    return new Moments();
  }
  reduce(m: Moments, [x, y]: [number, number]): Moments {
    return m.add(1, x, y, x * x, x * y);
  }
  merge(a: Moments, b: Moments): Moments {
    return a.add(b.n, b.x, b.y, b.xx, b.xy);
  }
  finish(m: Moments): number {
    return m.slope;
  }
}

const mostCommon = aggregator({
  zero: () => new Map<string, number>(),
  reduce: (counts, tag: string) => counts.set(tag, (counts.get(tag) ?? 0) + 1),
  merge(a, b) {
    for (const [tag, count] of b) a.set(tag, (a.get(tag) ?? 0) + count);
    return a;
  },
  finish: (counts) => [...counts].reduce((best, next) => (next[1] > best[1] ? next : best))[0],
  outputEncoder: string,
});

const distinct = aggregator({
  zero: () => new Set<number>(),
  reduce: (seen, user: number) => seen.add(user),
  merge: (a, b) => new Set([...a, ...b]),
  finish: (seen) => seen.size,
});

const NONE = Object.freeze({ price: 0, tag: "" });

const cheapest = aggregator({
  zero: (): { readonly price: number; readonly tag: string } => NONE,
  reduce: (best, [price, tag]: [number, string]) =>
    best === NONE || price < best.price ? { price, tag } : best,
  merge: (a, b) => (a === NONE || (b !== NONE && b.price < a.price) ? b : a),
  finish: (best) => best.tag,
  outputEncoder: string,
});

const digest = aggregator({
  zero: () => new TDigest(),
  reduce(d, x: number) {
    d.push(x);
    return d;
  },
  merge(a, b) {
    a.push_centroid(b.toArray());
    return a;
  },
  finish: (d) => d.percentile(0.5),
});

const ZERO = new Decimal(0);

const exactSum = aggregator({
  zero: () => ZERO,
  reduce: (total, x: number) => total.plus(x),
  merge: (a, b) => a.plus(b),
  finish: (total) => total.toFixed(),
  outputEncoder: string,
});

const bitmap = aggregator({
  zero: () => new RoaringBitmap32(),
  reduce: (bits, user: number) => bits.add(user),
  merge: (a, b) => a.orInPlace(b),
  finish: (bits) => bits.size,
});

export interface Visit {
  readonly few: number;
  readonly many: number;
  readonly at: number;
  readonly user: number;
  readonly price: number;
  readonly size: number;
  readonly tag: string;
  readonly vector: number[];
}

/** Each aggregate, and the columns that it is called with. */
export const NATURAL = {
  histogram: [histogram, "price"],
  "top-k": [topK(5), "price"],
  sessions: [sessions, "at"],
  OHLC: [ohlc, "price"],
  "vector mean": [vectorMean, "vector"],
  regression: [new Regression(), "price", "size"],
  "most common": [mostCommon, "tag"],
  "distinct users": [distinct, "user"],
  cheapest: [cheapest, "price", "tag"],
  tdigest: [digest, "price"],
  "decimal.js": [exactSum, "price"],
  "roaring-wasm": [bitmap, "user"],
} as Record<string, [AggregatorDefinition<unknown, unknown, unknown>, ...(keyof Visit)[]]>;

/** Those whose state is a library's, which takes far longer for a row. */
export const LIBRARIES = ["tdigest", "decimal.js", "roaring-wasm"];
