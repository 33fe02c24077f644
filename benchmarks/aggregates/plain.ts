// Flat states with no encoder, behind a factory and a helper.
import { aggregator } from "foldframe";

export const scaledMean = (scale: number) =>
  aggregator({
    zero: () => ({ sum: 0, n: 0 }),
    reduce: (b, x: number) => ({ sum: b.sum + scale * x, n: b.n + 1 }),
    merge: (a, b) => ({ sum: a.sum + b.sum, n: a.n + b.n }),
    finish: (b) => b.sum / b.n,
  });

interface Span {
  readonly low: number;
  readonly high: number;
}

function widen(span: Span, low: number, high: number): Span {
  return { low: Math.min(span.low, low), high: Math.max(span.high, high) };
}

export const range = aggregator({
  zero: (): Span => ({ low: Infinity, high: -Infinity }),
  reduce: (span, x: number) => widen(span, x, x),
  merge: (a, b) => widen(a, b.low, b.high),
  finish: (span) => span.high - span.low,
});

export const spreadMean = aggregator({
  zero: () => ({ sum: 0, n: 0 }),
  reduce: (b, x: number) => ({ ...b, sum: b.sum + x, n: b.n + 1 }),
  merge: (a, b) => ({ sum: a.sum + b.sum, n: a.n + b.n }),
  finish: (b) => b.sum / b.n,
});
