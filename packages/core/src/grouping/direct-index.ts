import { withCapacity } from "../vector/allocate";
import type { KeyIndex } from "./hash-index";

/** For keys of one small word, which is itself the position in the table. */
export class DirectIndex implements KeyIndex {
  size = 0;
  /** A key's number plus one, or 0. */
  private entries = new Int32Array(0);

  get bytes(): number {
    return this.entries.byteLength;
  }

  /** Makes room for the words below `limit`. */
  reserve(limit: number): void {
    this.entries = withCapacity(this.entries, limit);
  }

  /** `base` is taken off each word, so that a column's own integers can serve without a copy. */
  assign(words: Int32Array, ids: Int32Array, fresh: Int32Array, base = 0): void {
    const { entries, size: before } = this;
    let size = before;
    for (let row = 0; row < ids.length; row++) {
      const word = (words[row] - base) | 0;
      let entry = entries[word];
      if (entry === 0) {
        fresh[size - before] = row;
        entry = entries[word] = ++size;
      }
      ids[row] = entry - 1;
    }
    this.size = size;
  }
}
