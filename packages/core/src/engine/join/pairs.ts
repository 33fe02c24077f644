import type { Buckets } from "../../data";

/** Rows of a probing batch, never decreasing, beside rows of the built side, where −1 is none. */
export interface Pairs {
  readonly probing: Int32Array;
  readonly built: Int32Array;
}

/** Walks through the pairs of one probing batch whose keys are equal, a bounded number at a time. */
export class PairCursor {
  /** All the pairs of the rows before this one have been given. */
  row = 0;
  /** How many pairs of that row have been given. */
  private given = 0;

  constructor(
    private readonly index: Buckets,
    private readonly buckets: Int32Array,
  ) {}

  get done(): boolean {
    return this.row === this.buckets.length;
  }

  /** Fills the start of `into`, and returns that part. */
  next(into: Pairs): Pairs {
    const { probing, built } = into;
    const { buckets } = this;
    const { offsets, rows } = this.index;
    let { row, given } = this;
    let count = 0;
    for (; row < buckets.length; row++, given = 0) {
      const bucket = buckets[row];
      if (bucket < 0) continue;
      const end = offsets[bucket + 1];
      let at = offsets[bucket] + given;
      for (; at < end && count < probing.length; at++, count++) {
        probing[count] = row;
        built[count] = rows[at];
      }
      if (at === end) continue;
      given = at - offsets[bucket];
      break;
    }
    [this.row, this.given] = [row, given];
    return { probing: probing.subarray(0, count), built: built.subarray(0, count) };
  }

  /** Passes over the remaining pairs of the current row. */
  skipRow(): void {
    [this.row, this.given] = [this.row + 1, 0];
  }
}

/** `pairs` with one more, in its place, for each row from `start` up to `end` that is not `matched`. */
export function padded(pairs: Pairs, matched: Uint8Array, start: number, end: number): Pairs {
  let size = pairs.probing.length;
  for (let row = start; row < end; row++) size += matched[row] ^ 1;
  if (size === pairs.probing.length) return pairs;
  const [probing, built] = [new Int32Array(size), new Int32Array(size)];
  for (let row = start, from = 0, to = 0; to < size; row++) {
    if (row < end && matched[row] === 0) {
      probing[to] = row;
      built[to++] = -1;
    }
    for (; from < pairs.probing.length && pairs.probing[from] === row; from++) {
      probing[to] = row;
      built[to++] = pairs.built[from];
    }
  }
  return { probing, built };
}
