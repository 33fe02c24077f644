import { withZeros } from "../vector/allocate";
import type { KeyIndex } from "./hash-index";

/** For keys of one small word, which is itself the position in the table. */
export class DirectIndex implements KeyIndex {
  size = 0;
  /** A key's number plus one, or 0. */
  private entries = new Int32Array(0);

  /** The lowest `shift` bits of a word must follow from the rest. */
  constructor(private readonly shift: number) {}

  clear(): void {
    this.size = 0;
    this.entries.fill(0);
  }

  get bytes(): number {
    return this.entries.byteLength;
  }

  /** Makes room for the words below `limit`. */
  reserve(limit: number): void {
    this.entries = withZeros(this.entries, Math.ceil(limit / 2 ** this.shift));
  }

  /** `base` is taken off each word, so that a column's own integers can serve without a copy. */
  assign(words: Int32Array, ids: Int32Array, fresh: Int32Array, base = 0): void {
    const { entries, shift, size: before } = this;
    let row = 0;
    while (row < ids.length) {
      row = assignKnown(entries, words, base, shift, ids, row);
      for (const end = Math.min(ids.length, row + 4); row < end; row++) {
        const word = (words[row] - base) >> shift;
        if (entries[word] === 0) {
          fresh[this.size - before] = row;
          entries[word] = ++this.size;
        }
        ids[row] = entries[word] - 1;
      }
    }
  }
}

/**
 * Goes from `row` until it nears a new key or the end, and returns where it stopped. It takes four
 * rows a turn, because V8 checks every array again on each turn.
 */
function assignKnown(
  entries: Int32Array,
  words: Int32Array,
  base: number,
  shift: number,
  ids: Int32Array,
  row: number,
): number {
  for (const last = ids.length - 4; row <= last; row += 4) {
    const a = entries[(words[row] - base) >> shift] - 1;
    const b = entries[(words[row + 1] - base) >> shift] - 1;
    const c = entries[(words[row + 2] - base) >> shift] - 1;
    const d = entries[(words[row + 3] - base) >> shift] - 1;
    if ((a | b | c | d) < 0) break;
    ids[row] = a;
    ids[row + 1] = b;
    ids[row + 2] = c;
    ids[row + 3] = d;
  }
  return row;
}
