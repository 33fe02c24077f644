import { TICK, type Job } from "../../base";
import { rowRange } from "../../data";

/** Keys that order as their sequences of signed 32-bit words do. */
export interface WordKeys {
  /**
   * Writes word `word` of key `order[i]` to `into[i]`, for `i` from `start` up to `end`. Returns
   * false if none of those keys has such a word.
   */
  load(word: number, order: Int32Array, into: Int32Array, start: number, end: number): boolean;
  /** Whether key `a` comes strictly after key `b`, given that they agree before word `word`. */
  follows(a: number, b: number, word: number): boolean;
}

/** Runs up to this long are sorted by insertion. */
const SHORT_RUN = 24;
const MOST_DIGIT_BITS = 16;
const KEYS_PER_TICK = 65_536;

/** The numbers of `count` keys in ascending order of the keys. Equal keys keep their order. */
export function* radixSort(keys: WordKeys, count: number): Job<Int32Array> {
  const sorter = new RunSorter(keys, count);
  while (sorter.advance()) yield TICK;
  return sorter.order;
}

/**
 * Most significant digit first. A digit is cut from the span between a run's least and greatest
 * word, so bits that the run shares cost nothing, and words after the deciding one are never read.
 */
class RunSorter {
  readonly order: Int32Array;
  private readonly words: Int32Array;
  private readonly movedOrder: Int32Array;
  private readonly movedWords: Int32Array;
  private readonly ends: Int32Array;
  /** The start, end and first undecided word of each run that is still unsorted. */
  private readonly pending: number[];

  constructor(
    private readonly keys: WordKeys,
    count: number,
  ) {
    this.order = rowRange(0, count);
    this.words = new Int32Array(count);
    this.movedOrder = new Int32Array(count);
    this.movedWords = new Int32Array(count);
    this.ends = new Int32Array(2 ** digitBits(count));
    this.pending = count > 1 ? [0, count, 0] : [];
  }

  /** Does a millisecond or so of work. Returns whether there is more. */
  advance(): boolean {
    const { pending } = this;
    for (let done = 0; done < KEYS_PER_TICK && pending.length > 0;) {
      const word = pending.pop()!;
      const end = pending.pop()!;
      const start = pending.pop()!;
      if (this.keys.load(word, this.order, this.words, start, end)) this.split(start, end, word);
      done += end - start;
    }
    return pending.length > 0;
  }

  private split(start: number, end: number, word: number): void {
    const { words, ends, pending } = this;
    let least = words[start];
    let greatest = least;
    let ordered = true;
    for (let i = start + 1; i < end; i++) {
      if (words[i] < least) least = words[i];
      if (words[i] > greatest) greatest = words[i];
      if (ordered && words[i] < words[i - 1]) ordered = false;
    }
    if (least === greatest) return void pending.push(start, end, word + 1);
    if (ordered) return this.splitTies(start, end, word);
    const shift = Math.max(0, 32 - Math.clz32(greatest - least) - digitBits(end - start));
    const digits = ((greatest - least) >>> shift) + 1;
    this.distribute(start, end, least, shift, digits);
    for (let digit = 0, from = start; digit < digits; from = ends[digit++]) {
      const length = ends[digit] - from;
      if (length > SHORT_RUN) pending.push(from, ends[digit], shift === 0 ? word + 1 : word);
      else if (length > 1) this.insert(from, ends[digit], word);
    }
  }

  /** For a run whose words are in order already. */
  private splitTies(start: number, end: number, word: number): void {
    const { words } = this;
    for (let from = start, to = start + 1; from < end; from = to++) {
      while (to < end && words[to] === words[from]) to++;
      if (to - from > SHORT_RUN) this.pending.push(from, to, word + 1);
      else if (to - from > 1) this.insert(from, to, word);
    }
  }

  /** A counting sort by one digit, which leaves the end of each digit's run in `ends`. */
  private distribute(start: number, end: number, least: number, shift: number, digits: number) {
    const { order, words, movedOrder, movedWords, ends } = this;
    ends.fill(0, 0, digits);
    for (let i = start; i < end; i++) ends[(words[i] - least) >>> shift]++;
    for (let digit = 0, at = start; digit < digits; digit++) {
      const count = ends[digit];
      ends[digit] = at;
      at += count;
    }
    for (let i = start; i < end; i++) {
      const to = ends[(words[i] - least) >>> shift]++;
      movedOrder[to] = order[i];
      movedWords[to] = words[i];
    }
    for (let i = start; i < end; i++) {
      order[i] = movedOrder[i];
      words[i] = movedWords[i];
    }
  }

  private insert(start: number, end: number, word: number): void {
    const { order, words, keys } = this;
    for (let i = start + 1; i < end; i++) {
      const key = order[i];
      const value = words[i];
      let at = i;
      for (; at > start && words[at - 1] >= value; at--) {
        if (words[at - 1] === value && !keys.follows(order[at - 1], key, word + 1)) break;
        order[at] = order[at - 1];
        words[at] = words[at - 1];
      }
      order[at] = key;
      words[at] = value;
    }
  }
}

/** About as many digits as keys, so that most runs come out with one key or none. */
function digitBits(count: number): number {
  return Math.min(MOST_DIGIT_BITS, 32 - Math.clz32(count));
}
