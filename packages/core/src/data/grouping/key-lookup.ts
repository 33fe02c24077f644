import { allocate, copyOf } from "../vector/allocate";
import { Scratch } from "../vector/scratch";
import { bucketRows, type Buckets } from "./bucket";
import { findKeys, HashIndex, type FrozenIndex } from "./hash-index";
import { findRanks, rankIndexOf, type RankIndex } from "./rank-index";

/** The rows that have each key. It is plain data that any number of threads may search at once. */
export interface KeyLookup extends Buckets {
  /** Absent when a key is one small word, which is then the number of its bucket. */
  readonly index?: FrozenIndex | RankIndex;
}

/** The bucket of each row, before the rows are listed by it. */
export interface NumberedKeys extends Pick<KeyLookup, "index"> {
  readonly ids: Int32Array;
  readonly buckets: number;
}

/** A word is its own bucket in a range of up to this, and so many more for each row. */
const DIRECT = { free: 65_536, perRow: 2 };
const RANKED = { free: 2 ** 20, perRow: 256 };

/** Numbers the keys of `length` rows, which come as words, a batch at a time. */
export class KeyNumbering {
  private readonly index: HashIndex | undefined;
  private readonly ids: Int32Array;
  private added = 0;

  /** `limit`, if the keys are single words, is above them all. */
  constructor(
    length: number,
    private readonly width: number,
    private readonly limit = Infinity,
  ) {
    this.index =
      limit > RANKED.free + RANKED.perRow * length ? new HashIndex(width, length) : undefined;
    this.ids = new Int32Array(length);
  }

  /** With those of the lookup to come. */
  get bytes(): number {
    const { ids, index, limit } = this;
    return (
      2 * ids.byteLength +
      (index
        ? index.bytes + 4 * index.size
        : this.isDirect
          ? 4 * limit
          : limit / 4 + ids.byteLength)
    );
  }

  add(words: Int32Array, length: number): void {
    const ids = this.ids.subarray(this.added, (this.added += length));
    if (this.index) this.index.assign(words.subarray(0, length * this.width), ids, ids.slice());
    else ids.set(words.subarray(0, length));
  }

  finish(): NumberedKeys {
    const { ids, limit } = this;
    if (this.index) return { ids, buckets: this.index.size, index: this.index.freeze() };
    if (this.isDirect) return { ids, buckets: limit };
    const index = rankIndexOf(ids, limit);
    return { ids: findRanks(index, ids, ids), buckets: index.size, index };
  }

  private get isDirect(): boolean {
    return this.limit <= DIRECT.free + DIRECT.perRow * this.ids.length;
  }
}

export function lookupOf({ ids, buckets, index }: NumberedKeys): KeyLookup {
  const { offsets, rows } = bucketRows(ids, buckets);
  return { offsets, rows: copyOf(rows), index };
}

/**
 * For each bucket, one of its rows plus one, or 0; the rows are numbered as in `names`. If a bucket
 * has several, it gives `undefined`, unless `any` of them will do.
 */
export function onlyRows(
  { ids, buckets }: NumberedKeys,
  names: Int32Array | null,
  any: boolean,
): Int32Array | undefined {
  if (!any && buckets < ids.length) return undefined;
  const only = allocate(Int32Array, buckets);
  for (let row = 0; row < ids.length; row++) {
    if (!any && only[ids[row]] !== 0) return undefined;
    only[ids[row]] = (names ? names[row] : row) + 1;
  }
  return only;
}

/** The bucket of each of `length` keys, or −1. It may be empty, and the result may share `words`. */
export function findBuckets(
  { index }: Pick<KeyLookup, "index">,
  words: Int32Array,
  length: number,
  scratch = new Scratch({}),
): Int32Array {
  if (index === undefined) return words.subarray(0, length);
  const ids = scratch.array(Int32Array, length);
  return "ranks" in index ? findRanks(index, words, ids) : findKeys(index, words, ids);
}
