import { arrayLoop, gather, type Scratch, selectLoop, type Buckets } from "../../data";

/** Rows of a probing batch, never decreasing, beside rows of the built side, where −1 is none. */
export interface Pairs {
  readonly probing: Int32Array;
  readonly built: Int32Array;
}

/** Walks through the pairs of one probing batch that may match, a bounded number at a time. */
export interface Cursor {
  /** All the pairs of the rows before this one have been given. */
  readonly row: number;
  readonly done: boolean;
  /** Fills the start of `into`, and returns that part. */
  next(into: Pairs): Pairs;
  /** Whether some row had more pairs than the most that it was to give. */
  readonly wasCut: boolean;
}

/** Gives all the pairs whose keys are equal. */
export class PairCursor implements Cursor {
  row = 0;
  wasCut = false;
  /** How many pairs of that row have been given. */
  private given = 0;

  constructor(
    private readonly index: Buckets,
    private readonly buckets: Int32Array,
    private readonly most: number,
  ) {}

  get done(): boolean {
    return this.row === this.buckets.length;
  }

  next(into: Pairs): Pairs {
    const { probing, built } = into;
    const { buckets, most } = this;
    const { offsets, rows } = this.index;
    let { row, given } = this;
    let count = 0;
    for (; row < buckets.length; row++, given = 0) {
      const bucket = buckets[row];
      if (bucket < 0) continue;
      let end = offsets[bucket + 1];
      if (end - offsets[bucket] > most) [end, this.wasCut] = [offsets[bucket] + most, true];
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
}

const findOnly = arrayLoop(
  "partners, buckets, only",
  "partners[i] = buckets[i] < 0 ? -1 : (only[buckets[i]] - 1) | 0;",
  (i, partners: Int32Array, buckets: Int32Array, only: Int32Array) =>
    (partners[i] = buckets[i] < 0 ? -1 : only[buckets[i]] - 1),
);

const listFound = selectLoop(
  "partners",
  "(partners[i] >>> 31) ^ 1",
  (i, partners: Int32Array) => partners[i] >= 0,
);

/** The same where a key has at most one row, so that all the pairs come at once. */
export class OnlyCursor implements Cursor {
  row = 0;
  done = false;
  readonly wasCut = false;

  constructor(
    private readonly only: Int32Array,
    private readonly buckets: Int32Array,
    private readonly scratch: Scratch,
  ) {}

  next(): Pairs {
    const { length } = this.buckets;
    const array = (slot: number, size = length): Int32Array =>
      this.scratch.array(Int32Array, size, slot);
    const partners = array(0);
    findOnly(length, partners, this.buckets, this.only);
    const probing = listFound(length, array(1), partners);
    [this.row, this.done] = [length, true];
    return {
      probing,
      built:
        probing.length === length ? partners : gather(partners, probing, array(2, probing.length)),
    };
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
