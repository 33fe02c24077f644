import { Workspace, type Kernels } from "../workspace";
import type { ColumnKernels } from "./fill-column";

/** The most cells that kernels note at once, at each of so many levels of nesting. */
export const CELLS = 2 ** 15;
export const LEVELS = 8;
/** For what a format says of its columns. */
export const TABLE_BYTES = 2 ** 22;

/** Kernels may write this far past a list. */
const SPARE = 64;

/** The memory of kernels: a window's text at address 0, and then their lists. */
export class Annex {
  readonly space: Workspace;
  /** All of the memory, in words. */
  readonly words: Int32Array;
  /** By level. A cell is the position at which a value starts, or −1. */
  readonly cells: readonly number[];
  /** Where a column is put: see `fillColumn`. */
  readonly valid: number;
  readonly values: number;
  readonly longs: number;
  readonly odd: number;
  readonly spare: number;
  readonly table: number;

  constructor(textBytes: number) {
    let end = Math.ceil(textBytes / 16) * 16;
    const take = (bytes: number): number => (end += bytes + SPARE) - bytes - SPARE;
    this.cells = Array.from({ length: LEVELS }, () => take(4 * CELLS));
    [this.valid, this.values, this.longs, this.odd] = [1, 8, 8, 16].map((size) =>
      take(size * CELLS),
    );
    this.spare = take(Math.ceil(textBytes / 16) * 16);
    this.table = take(TABLE_BYTES);
    this.space = new Workspace(end);
    this.words = new Int32Array(this.space.bytes.buffer);
  }

  /** The functions of a format's kernels over this memory. */
  start<Exports extends ColumnKernels>(kernels: Kernels<Exports>, host: object): Exports {
    const started = this.space.run(kernels, host);
    started.placeColumn(this.valid, this.values, this.longs, this.odd, this.spare);
    return started;
  }
}
