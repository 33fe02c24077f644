import {
  blockRanges,
  integersOf,
  Scratch,
  selectedRows,
  writeWords,
  type Batch,
  type Selection,
  type Vector,
  type WordSource,
} from "../../data";

/** Integers that lie further apart than this are not taken for the entries of a dictionary. */
const WIDEST_RANGE = 2 ** 16;

/** The integers that stand for a column's values: `size` of them, from `least` on. */
interface Entries {
  /** Changes when they come to stand for other values. */
  readonly id: number;
  readonly least: number;
  readonly size: number;
}

/** Numbers the combinations of entries that the rows of some columns have. */
export class EntryKeys {
  /** Above every key. */
  count = 0;
  /** Changes when keys come to stand for other values than they did. */
  era = 0;
  private layout = "";
  private rowsInEra = 0;
  /** For each column of integers, a range that has held all its values so far. */
  private readonly ranges: (Entries | undefined)[] = [];
  private readonly scratches: Scratch[];
  private readonly scratch = new Scratch();

  constructor(
    private readonly columns: readonly ((batch: Batch) => Vector)[],
    private readonly most: number,
    /** Other threads will use what is learnt of a key, so it pays from the first row. */
    private readonly shared = false,
  ) {
    this.scratches = columns.map(() => new Scratch());
  }

  /** The key of each row, until the next call. `undefined` while rows are not seen to repeat keys. */
  of(selection: Selection): Int32Array | undefined {
    const whole = this.columns.map((find) => find(selection.batch));
    const digits: { base: number; scale: number }[] = [];
    let [layout, scale] = ["", 1];
    for (const [k, vector] of whole.entries()) {
      const entries = this.entriesOf(vector, k);
      if (entries === undefined) return undefined;
      digits.push({ base: entries.least - Number(vector.validity !== null), scale });
      layout += `${entries.id} ${digits[k].base} ${scale};`;
      // A reader's dictionary grows, so all but the last column get room for that.
      scale *=
        k === whole.length - 1 ? entries.size + 1 : 2 ** Math.ceil(Math.log2(entries.size + 1));
    }
    if (layout !== this.layout) [this.layout, this.rowsInEra, this.era] = [layout, 0, this.era + 1];
    this.count = scale;
    this.rowsInEra += selection.length;
    if (scale > this.most || (!this.shared && scale > 16 * this.rowsInEra)) return undefined;

    const sources = whole.map((column, k): WordSource => {
      const vector = selectedRows(selection, column, this.scratches[k]);
      return {
        kind: "digit",
        at: 0,
        values: integersOf(vector),
        validity: vector.validity,
        ...digits[k],
      };
    });
    const isCodes = whole.length === 1 && whole[0].kind === "string" && digits[0].base === 0;
    if (isCodes) return sources[0].values as Int32Array;
    const words = this.scratch.array(Int32Array, selection.length);
    writeWords(sources, words, 1, words.length);
    return words;
  }

  private entriesOf(vector: Vector, k: number): Entries | undefined {
    if (vector.kind === "string") {
      const { id, size, distinct } = vector.dictionary;
      return distinct ? { id, least: 0, size } : undefined;
    }
    const known = this.ranges[k];
    if (vector.kind !== "number" || (known && known.size > WIDEST_RANGE)) return undefined;
    const { least, greatest } = blockRanges(vector);
    const low = Math.min(...least, known?.least ?? Infinity);
    const high = Math.max(...greatest, known ? known.least + known.size - 1 : -Infinity);
    const size = high - low + 1;
    if (!(size > 0) || Math.abs(low) > 2 ** 52) return undefined;
    // Room on both sides lets a range grow without forgetting its answers at every batch.
    if (size !== known?.size) this.ranges[k] = { id: k, least: low - size, size: 3 * size };
    return this.ranges[k]!.size > WIDEST_RANGE ? undefined : this.ranges[k];
  }
}

/** In an array of what is known of each key. */
export const UNKNOWN = 0;
