// Numbers some words by their order, with a bit for each word of their range. For keys that fill
// even a few hundredths of it, that is smaller than a hash table, and read in the order of the keys.
import { arrayLoop } from "../codegen/array-loop";
import { allocate } from "../vector/allocate";

/** For each 32 words of the range: a bit for each that is a key, and then the number of keys before them. */
export interface RankIndex {
  readonly ranks: Int32Array;
  readonly size: number;
}

/** `words` are below `limit`. */
export function rankIndexOf(words: Int32Array, limit: number): RankIndex {
  const ranks = allocate(Int32Array, 2 * Math.ceil(limit / 32));
  markWords(words.length, ranks, words);
  let size = 0;
  for (let at = 0; at < ranks.length; at += 2) {
    ranks[at + 1] = size;
    size += bitCount(ranks[at]);
  }
  return { ranks, size };
}

/** Writes the number of each word to `ids`, or −1 for one that is no key. */
export function findRanks({ ranks }: RankIndex, words: Int32Array, ids: Int32Array): Int32Array {
  rankWords(ids.length, ids, words, ranks);
  return ids;
}

export function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

const markWords = arrayLoop(
  "ranks, words",
  "ranks[(words[i] >> 5) << 1] |= 1 << words[i];",
  (i, ranks: Int32Array, words: Int32Array) => (ranks[(words[i] >> 5) << 1] |= 1 << words[i]),
);

const rankWords = arrayLoop(
  "ids, words, ranks",
  `const word = words[i], at = (word >> 5) << 1, bits = ranks[at];
   let n = bits & ~(-1 << word);
   n = (n - ((n >>> 1) & 0x55555555)) | 0;
   n = (n & 0x33333333) + ((n >>> 2) & 0x33333333);
   n = Math.imul((n + (n >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
   ids[i] = (ranks[at + 1] + n) | (((bits >> word) & 1) - 1);`,
  (i, ids: Int32Array, words: Int32Array, ranks: Int32Array) => {
    const at = (words[i] >> 5) << 1;
    ids[i] =
      (ranks[at] >> words[i]) & 1 ? ranks[at + 1] + bitCount(ranks[at] & ~(-1 << words[i])) : -1;
  },
);
