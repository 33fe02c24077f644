import type { Settings } from "@foldframe/core/base";
import { copyOf, withCapacity } from "@foldframe/core/data";
import type { ByteWindow } from "../byte-window";
import type { ColumnKernels } from "./fill-column";

/**
 * What inference leaves behind of one file: where the records that it found good start, and their
 * cells. A scan then goes straight to the cells that it wants. Plain data, in the order of the text.
 */
export type CellIndex = readonly Block[];

/**
 * Runs of records that follow one another. A run has a header, and then for each record its length
 * and, for each column, one more than its cell's distance from its start, or 0 if it has none.
 */
interface Block {
  /** Where its first record starts in the text. */
  readonly offset: number;
  /** The name of each column. */
  readonly columns: readonly string[];
  readonly bytes: Uint8Array;
}

/** Three doubles: the offset of the run, its rows, and the bytes in each of its numbers. */
const HEADER_BYTES = 24;
const BLOCK_BYTES = 2 ** 20;
const MOST_BYTES = 2 ** 27;

/** How large an index may be for each byte on disk, so that the whole is bounded however much is read. */
export function indexAllowance(totalBytes: number, { memoryLimit }: Settings): number {
  return Math.min(MOST_BYTES, memoryLimit / 8) / totalBytes;
}

let pending = new Uint8Array(0);

/** Gathers the index of one part of a file. */
export class IndexWriter {
  private readonly blocks: Block[] = [];
  private bytes = pending;
  private size = 0;
  private columns: readonly string[] = [];

  constructor(private allowance: number) {
    pending = new Uint8Array(0);
  }

  /** Adds the `rows` records that `kernels` have just split in `window`. */
  add(window: ByteWindow, kernels: ColumnKernels, rows: number, columns: readonly string[]): void {
    if (rows === 0 || this.allowance <= 0) return;
    const { space, words, cells, odd } = window.annex!;
    const width = kernels.pack(cells[0], rows, columns.length + 1, odd + HEADER_BYTES);
    if (width === 0) return;
    if (columns !== this.columns || this.size >= BLOCK_BYTES) this.endBlock();
    this.columns = columns;
    new Float64Array(space.bytes.buffer, odd).set([
      window.base + words[cells[0] >> 2],
      rows,
      width,
    ]);
    const size = runBytes(rows, width, columns);
    this.bytes = withCapacity(this.bytes, this.size + size);
    this.bytes.set(space.bytes.subarray(odd, odd + size), this.size);
    this.size += size;
    this.allowance -= size;
  }

  finish(): CellIndex {
    this.endBlock();
    pending = this.bytes;
    return this.blocks;
  }

  private endBlock(): void {
    if (this.size === 0) return;
    const [offset] = new Float64Array(this.bytes.buffer, 0, 1);
    this.blocks.push({ offset, columns: this.columns, bytes: copyOf(this.bytes, this.size) });
    this.size = 0;
  }
}

/** Follows a scan through the index of its file. */
export class IndexReader {
  private block: number;
  /** Where the next run starts in the block. */
  private next = 0;
  /** The run at hand, how far it has been read, and the offset in the text of the record there. */
  private numbers: Uint8Array | Uint16Array = new Uint8Array(0);
  private read = 0;
  private offset = -1;
  private stride = 0;
  /** For each wanted column, which number of a record is its own, or 0. */
  private places: readonly number[] = [];

  /** Each of `wanted` is a name, and which cell of a row is to say where its value starts. */
  constructor(
    private readonly index: CellIndex,
    private readonly wanted: readonly (readonly [name: string, cell: number])[],
    from: number,
  ) {
    this.block = Math.max(
      0,
      index.findLastIndex(({ offset }) => offset <= from),
    );
  }

  /**
   * Does what the format's `split` would for the wanted columns, in rows of `stride` cells, if the
   * record at `at` is in the index. Gives the count of records.
   */
  split(window: ByteWindow, at: number, limit: number, most: number, stride: number): number {
    if (!this.seek(window.base + at)) return 0;
    const { words, cells } = window.annex!;
    const { numbers, read: first, stride: step } = this;
    const top = cells[0] >> 2;
    const end = window.end | 0;
    let rows = 0;
    for (let i = first; rows < most && i < numbers.length && at < limit; rows++, i += step) {
      if (at + numbers[i] > end) break;
      words[top + rows * stride] = at;
      at += numbers[i];
    }
    words[top + rows * stride] = at;
    for (const [column, [, cell]] of this.wanted.entries()) {
      const place = this.places[column];
      for (
        let row = 0, to = top, from = first + place;
        row < rows;
        row++, to += stride, from += step
      ) {
        const distance = place === 0 ? 0 : numbers[from];
        words[to + cell] = distance === 0 ? -1 : words[to] + distance - 1;
      }
    }
    this.read += rows * step;
    this.offset = window.base + at;
    return rows;
  }

  /** After `split` gave no record: `limit`, or the position at which the index goes on, if that is sooner. */
  resumesAt({ base }: ByteWindow, limit: number): number {
    return this.read < this.numbers.length ? Math.min(limit, this.offset - base) : limit;
  }

  private seek(offset: number): boolean {
    for (;;) {
      const { numbers, stride } = this;
      for (; this.offset < offset && this.read < numbers.length; this.read += stride) {
        this.offset += numbers[this.read];
      }
      if (this.read < numbers.length) return this.offset === offset;
      if (!this.nextRun()) return false;
    }
  }

  private nextRun(): boolean {
    if (this.next === this.index[this.block]?.bytes.length)
      [this.block, this.next] = [this.block + 1, 0];
    if (this.block >= this.index.length) return false;
    const { bytes, columns } = this.index[this.block];
    if (this.next === 0) this.places = this.wanted.map(([name]) => columns.indexOf(name) + 1);
    const [offset, rows, width] = new Float64Array(bytes.buffer, this.next, 3);
    const Numbers = width === 1 ? Uint8Array : Uint16Array;
    [this.offset, this.read, this.stride] = [offset, 0, columns.length + 1];
    this.numbers = new Numbers(
      bytes.buffer as ArrayBuffer,
      this.next + HEADER_BYTES,
      rows * this.stride,
    );
    this.next += runBytes(rows, width, columns);
    return true;
  }
}

function runBytes(rows: number, width: number, columns: readonly string[]): number {
  return HEADER_BYTES + Math.ceil((rows * (columns.length + 1) * width) / 8) * 8;
}
