import {
  Scratch,
  selectedRows,
  selectLoop,
  writeWords,
  type Batch,
  type Selection,
  type StringVector,
  type Vector,
  type WordSource,
} from "../../data";

/** Numbers the combinations of dictionary entries that the rows of some string columns have. */
export class EntryKeys {
  /** Above every key. */
  count = 0;
  /** Changes when keys come to stand for other strings than they did. */
  era = 0;
  private layout = "";
  private rowsInEra = 0;
  private readonly scratches: Scratch[];
  private readonly scratch = new Scratch();

  constructor(
    private readonly columns: readonly ((batch: Batch) => Vector)[],
    private readonly most: number,
    /** Rows are known to repeat keys, or other threads will reuse what is learnt of them. */
    private readonly pays = false,
  ) {
    this.scratches = columns.map(() => new Scratch());
  }

  /** The key of each row, until the next call. `undefined` while rows are not seen to repeat keys. */
  of(selection: Selection): Int32Array | undefined {
    const whole = this.columns.map((find) => find(selection.batch) as StringVector);
    if (whole.some(({ dictionary }) => !dictionary.distinct)) return undefined;
    let [layout, scale] = ["", 1];
    const digits = whole.map(({ dictionary: { id, size }, validity }, k) => {
      const digit = { base: validity === null ? 0 : -1, scale };
      layout += `${id} ${digit.base} ${scale};`;
      // A reader's dictionary grows, so all but the last column get room for that.
      scale *= k === whole.length - 1 ? size + 1 : 2 ** Math.ceil(Math.log2(size + 1));
      return digit;
    });
    if (layout !== this.layout) [this.layout, this.rowsInEra, this.era] = [layout, 0, this.era + 1];
    this.count = scale;
    this.rowsInEra += selection.length;
    if (scale > this.most || (!this.pays && scale > 16 * this.rowsInEra)) return undefined;

    const vectors = whole.map(
      (column, k) => selectedRows(selection, column, this.scratches[k]) as StringVector,
    );
    if (vectors.length === 1 && digits[0].base === 0) return vectors[0].codes;
    const words = this.scratch.array(Int32Array, selection.length);
    const sources = vectors.map(({ codes: values, validity }, k): WordSource => ({
      kind: "digit",
      at: 0,
      values,
      validity,
      ...digits[k],
    }));
    writeWords(sources, words, 1, words.length);
    return words;
  }
}

/** In an array of what is known of each key. */
export const UNKNOWN = 0;

export const listUnknown = selectLoop(
  "known, keys",
  `+(known[keys[i]] === ${UNKNOWN})`,
  (i, known: Uint8Array, keys: Int32Array) => known[keys[i]] === UNKNOWN,
);
