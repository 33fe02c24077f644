import type { Slice } from "../../plan";

export const WHOLE: Slice = { from: 0, to: 1 };

/** Slice `index` of `count` equal ones. */
export function evenSlice(index: number, count: number): Slice {
  return { from: index / count, to: (index + 1) / count };
}

/**
 * Slices for work that costs something for each slice. They start large and shrink by rounds, down
 * to about `smallest`, so that there are few and the threads still end together.
 */
export function taperedSlices(work: number, threads: number, smallest: number): Slice[] {
  if (threads === 1) return [WHOLE];
  const least = Math.max(smallest / Math.max(1, work), 1 / (32 * threads));
  const slices: Slice[] = [];
  for (let rest = 1; rest > 0;) {
    const round = rest / 2 >= least * threads ? rest / 2 : rest;
    const at = (i: number): number => 1 - rest + (round * i) / threads;
    for (let i = 0; i < threads; i++)
      slices.push({ from: at(i), to: i + 1 < threads ? at(i + 1) : 1 - rest + round });
    rest -= round;
  }
  return slices;
}

/** The part of each of some inputs, laid end to end, that lies in `slice`. */
export function* sharesWithin(
  works: readonly number[],
  slice: Slice,
): Iterable<[input: number, share: Slice]> {
  // Whole weights above 0 keep the sums exact, and give even an input of no work an owner.
  const weights = works.map((work) => Math.floor(work) + 1);
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  let offset = 0;
  for (const [input, weight] of weights.entries()) {
    const share = (at: number): number => Math.min(1, Math.max(0, (at * total - offset) / weight));
    const [from, to] = [share(slice.from), share(slice.to)];
    offset += weight;
    if (from < to) yield [input, { from, to }];
  }
}
