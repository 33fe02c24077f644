import { copyOf, withZeros } from "../vector/allocate";
import { hashWords, tryFirstPlaces } from "./first-places";
import { listRunStarts, looksSorted } from "./key-runs";

/** Numbers distinct keys from 0, in order of first appearance. */
export interface KeyIndex {
  readonly size: number;
  readonly bytes: number;
  clear(): void;
  /** Writes each row's number to `ids`, and the rows that brought a new key to `fresh`. */
  assign(words: Int32Array, ids: Int32Array, fresh: Int32Array): void;
}

/** Keys are looked up this many at a time: few enough for what they touch to stay in the cache. */
const RUN_ROWS = 1024;

const MOST_EXPECTED_BITS = 20;

/** The rows of a run whose keys were not in the first place to look. */
const missed = new Int32Array(RUN_ROWS);

/**
 * Open addressing over keys of `width` words. An entry is the key's number plus one and then its
 * words, so that a hit touches one cache line.
 */
export class HashIndex implements KeyIndex {
  size = 0;
  private bits = 8;
  private entries: Int32Array;

  /** With room for `expected` keys, up to a size that a wrong guess can afford. */
  constructor(
    private readonly width: number,
    expected = 0,
  ) {
    while (this.capacity < expected && this.bits < MOST_EXPECTED_BITS) this.bits++;
    this.entries = withZeros(new Int32Array(0), (width + 1) << this.bits);
  }

  get bytes(): number {
    return this.entries.byteLength;
  }

  assign(words: Int32Array, ids: Int32Array, fresh: Int32Array): void {
    const before = this.size;
    for (let first = 0; first < ids.length; first += RUN_ROWS) {
      const end = Math.min(ids.length, first + RUN_ROWS);
      // Where keys come in runs, as in sorted rows, only the first of each is looked up.
      const inRuns = looksSorted(words, this.width, first, end);
      const count = inRuns
        ? listRunStarts(words, this.width, first, end, missed)
        : tryFirstPlaces(this.entries, this.bits, this.width, words, first, end, ids, missed);
      for (let done = 0; done < count;) {
        done = this.assignWhileRoom(words, ids, fresh, done, count, before);
        if (done < count) this.grow();
      }
      for (let i = 0; inRuns && i < count; i++)
        ids.fill(ids[missed[i]], missed[i], i + 1 < count ? missed[i + 1] : end);
    }
  }

  clear(): void {
    this.size = 0;
    this.entries.fill(0);
  }

  /** A copy for `findKeys`. */
  freeze(): FrozenIndex {
    return { entries: copyOf(this.entries), bits: this.bits, width: this.width };
  }

  /** A table that fits the cache is kept sparse: a mispredicted second probe costs more than room. */
  private get capacity(): number {
    return 2 ** this.bits / (this.bits < 14 ? 8 : this.bits < 17 ? 4 : 2);
  }

  private assignWhileRoom(
    words: Int32Array,
    ids: Int32Array,
    fresh: Int32Array,
    first: number,
    count: number,
    before: number,
  ): number {
    const { entries, width, bits } = this;
    const capacity = this.capacity | 0;
    let { size } = this;
    let done = first;
    for (; done < count; done++) {
      const row = missed[done];
      const key = row * width;
      const at = entryOf(entries, bits, words, key, width);
      let id = entries[at];
      if (id === 0) {
        if (size === capacity) break;
        for (let k = 0; k < width; k++) entries[at + 1 + k] = words[key + k];
        fresh[size - before] = row;
        entries[at] = id = ++size;
      }
      ids[row] = id - 1;
    }
    this.size = size;
    return done;
  }

  private grow(): void {
    const { entries: old, width } = this;
    this.bits += this.bits < 14 ? 2 : 1;
    const shift = 32 - this.bits;
    const entries = (this.entries = withZeros(new Int32Array(0), (width + 1) * 2 ** this.bits));
    for (let from = 0; from < old.length; from += width + 1) {
      if (old[from] === 0) continue;
      let at = (hashWords(old, from + 1, width) >>> shift) * (width + 1);
      while (entries[at] !== 0) at = at + width + 1 === entries.length ? 0 : at + width + 1;
      for (let k = 0; k <= width; k++) entries[at + k] = old[from + k];
    }
  }
}

/** A `HashIndex` as plain data, which many threads may search. */
export interface FrozenIndex {
  readonly entries: Int32Array;
  readonly bits: number;
  readonly width: number;
}

/** Writes the number of each key to `ids`, or −1 for one that the index lacks. */
export function findKeys(index: FrozenIndex, words: Int32Array, ids: Int32Array): Int32Array {
  const { entries, bits, width } = index;
  const { length } = ids;
  for (let first = 0; first < length; first += RUN_ROWS) {
    const count = tryFirstPlaces(
      entries,
      bits,
      width,
      words,
      first,
      Math.min(length, first + RUN_ROWS),
      ids,
      missed,
    );
    for (let i = 0; i < count; i++)
      ids[missed[i]] = entries[entryOf(entries, bits, words, missed[i] * width, width)] - 1;
  }
  return ids;
}

/** Where the entry of the key at `key` starts, or the empty one that it would get. */
function entryOf(
  entries: Int32Array,
  bits: number,
  words: Int32Array,
  key: number,
  width: number,
): number {
  const first = words[key];
  const last = words[key + width - 1];
  let at = (hashWords(words, key, width) >>> (32 - bits)) * (width + 1);
  while (entries[at] !== 0) {
    let difference = (entries[at + 1] ^ first) | (entries[at + width] ^ last);
    for (let k = 1; k < width - 1; k++) difference |= entries[at + 1 + k] ^ words[key + k];
    if (difference === 0) break;
    at += width + 1;
    if (at === entries.length) at = 0;
  }
  return at;
}
