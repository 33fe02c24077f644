import { compareValues, type Value } from "../../../data";

/** Some of the values in ascending order, each with bounds on its rank, from 1, among all. */
export type Samples = readonly [
  values: readonly Value[],
  lowest: readonly number[],
  highest: readonly number[],
];

/** Values wait until there are this many, and as many as there are samples, to be sorted in. */
const LEAST_WAITING = 4096;
const NONE: Samples = [[], [], []];

/**
 * Greenwald and Khanna's summary. Of `n` values, it finds one whose rank is within `n / accuracy`
 * of any that is asked for, however it was merged; below `accuracy` values it keeps them all.
 */
export class QuantileSummary {
  private waiting: Value[] = [];

  constructor(
    private readonly accuracy: number,
    private sorted: Samples = NONE,
  ) {}

  add(value: Value): void {
    const count = this.waiting.push(value);
    if (count >= LEAST_WAITING && count >= this.sorted[0].length) this.samples();
  }

  /** Neither changes what `other` means nor shares anything that can change. */
  merge(other: QuantileSummary): this {
    const { sorted, waiting } = other;
    if (sorted[0].length === countOf(sorted)) {
      for (const value of sorted[0].concat(waiting)) this.add(value);
    } else this.sorted = this.thinned(interleave(this.samples(), other.samples()));
    return this;
  }

  samples(): Samples {
    if (this.waiting.length === 0) return this.sorted;
    const values = sortValues(this.waiting);
    const ranks = values.map((_, i) => i + 1);
    this.waiting = [];
    return (this.sorted = this.thinned(interleave(this.sorted, [values, ranks, ranks])));
  }

  get count(): number {
    return countOf(this.sorted) + this.waiting.length;
  }

  /** There must be at least one value. */
  quantile(fraction: number): Value {
    const [values, lowest, highest] = this.samples();
    if (fraction <= 1 / this.accuracy) return values[0];
    if (fraction >= 1 - 1 / this.accuracy) return values[values.length - 1];
    const rank = Math.ceil(fraction * this.count);
    const error = (i: number): number => Math.max(rank - lowest[i], highest[i] - rank);
    let best = 0;
    for (let i = 1; i < values.length; i++) if (error(i) < error(best)) best = i;
    return values[best];
  }

  /** Drops each sample whose neighbours are close enough in rank. The two ends always stay. */
  private thinned(samples: Samples): Samples {
    const [values, lowest, highest] = samples;
    const gap = (2 * countOf(samples)) / this.accuracy;
    if (gap < 2) return samples;
    const kept = [0];
    for (let i = 1; i < values.length; i++) {
      const last = i === values.length - 1;
      if (last || highest[i + 1] - lowest[kept[kept.length - 1]] > gap) kept.push(i);
    }
    return [kept.map((i) => values[i]), kept.map((i) => lowest[i]), kept.map((i) => highest[i])];
  }
}

function countOf([, lowest]: Samples): number {
  return lowest.at(-1) ?? 0;
}

function sortValues(values: Value[]): Value[] {
  if (!values.every((value) => typeof value === "number")) return values.sort(compareValues);
  new Float64Array(values).sort().forEach((value, i) => (values[i] = value));
  return values;
}

/** A sample's rank grows by the number of the other side's values before it, which is bounded. */
function interleave(a: Samples, b: Samples): Samples {
  const [values, lowest, highest]: [Value[], number[], number[]] = [[], [], []];
  const take = (own: Samples, at: number, other: Samples, next: number): void => {
    values.push(own[0][at]);
    lowest.push(own[1][at] + (next === 0 ? 0 : other[1][next - 1]));
    highest.push(own[2][at] + (next === other[2].length ? countOf(other) : other[2][next] - 1));
  };
  for (let i = 0, j = 0; i < a[0].length || j < b[0].length;) {
    const fromA = j === b[0].length || (i < a[0].length && compareValues(a[0][i], b[0][j]) <= 0);
    if (fromA) take(a, i++, b, j);
    else take(b, j++, a, i);
  }
  return [values, lowest, highest];
}
