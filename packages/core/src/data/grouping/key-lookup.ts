import { allocate, copyOf } from "../vector/allocate";
import { bucketRows, type Buckets } from "./bucket";
import { findKeys, HashIndex, type FrozenIndex } from "./hash-index";

/** The rows that have each key. It is plain data that any number of threads may search at once. */
export interface KeyLookup extends Buckets {
  /** Absent when a key is one small word, which is then the number of its bucket. */
  readonly index?: FrozenIndex;
}

/** Builds a `KeyLookup` from the keys of `length` rows, which come as words, a batch at a time. */
export class KeyLookupBuilder {
  private readonly index: HashIndex | undefined;
  private readonly ids: Int32Array;
  private added = 0;

  /** `limit`, if the keys are single words, is above them all. */
  constructor(
    length: number,
    private readonly width: number,
    private readonly limit = Infinity,
  ) {
    this.index = limit > 65_536 + 8 * length ? new HashIndex(width) : undefined;
    this.ids = new Int32Array(length);
  }

  get bytes(): number {
    const { ids, index, limit } = this;
    return 2 * ids.byteLength + (index ? index.bytes + 4 * index.size : 4 * limit);
  }

  add(words: Int32Array, length: number): void {
    const ids = this.ids.subarray(this.added, (this.added += length));
    if (this.index) this.index.assign(words.subarray(0, length * this.width), ids, ids.slice());
    else ids.set(words.subarray(0, length));
  }

  finish(): KeyLookup {
    const { offsets, rows } = bucketRows(this.ids, this.index?.size ?? this.limit);
    return { offsets, rows: copyOf(rows), index: this.frozen() };
  }

  frozen(): FrozenIndex | undefined {
    return this.index?.freeze();
  }

  /**
   * For each bucket, one of its rows plus one, or 0; the rows are numbered as in `names`. If a bucket
   * has several, it gives `undefined`, unless `any` of them will do.
   */
  onlyRows(names: Int32Array | null, any: boolean): Int32Array | undefined {
    const { ids } = this;
    const buckets = this.index?.size ?? this.limit;
    if (!any && buckets < ids.length) return undefined;
    const only = allocate(Int32Array, buckets);
    for (let row = 0; row < ids.length; row++) {
      if (!any && only[ids[row]] !== 0) return undefined;
      only[ids[row]] = (names ? names[row] : row) + 1;
    }
    return only;
  }
}

/** The bucket of each of `length` keys, or −1. It may be empty, and the result may share `words`. */
export function findBuckets(
  { index }: Pick<KeyLookup, "index">,
  words: Int32Array,
  length: number,
): Int32Array {
  return index ? findKeys(index, words, length) : words.subarray(0, length);
}
