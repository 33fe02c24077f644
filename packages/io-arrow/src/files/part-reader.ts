import { Scratch, selectAll, selectedRows, type Batch, type Vector } from "@foldframe/core/data";
import type { Reading } from "@foldframe/core/plan";
import { reading as naming } from "../damage";
import { originOf, type ColumnCursor, type Stretch } from "./container";
import type { OpenFile } from "./open-file";

/** A batch ends where a page does, which spares a copy, unless it would have fewer rows than this. */
const FEW_ROWS = 256;

/** Reads one file forwards: the columns of a filter first, and the others only at the rows that it keeps. */
export class PartReader {
  private cursors: readonly ColumnCursor[] = [];
  private piece = -1;
  private row = 0;
  /** Whether the filter has just left no row. Not even the headers of other columns are then read. */
  private isSkipping: boolean;
  private readonly scratches: Scratch[] = [];

  constructor(
    readonly file: OpenFile,
    private readonly open: (piece: number) => ColumnCursor[],
    private readonly reading: Reading & { readonly batchRows: number },
  ) {
    this.isSkipping = reading.filter !== undefined;
  }

  isBefore({ piece, from }: Stretch): boolean {
    return this.piece < piece || (this.piece === piece && this.row <= from);
  }

  /** Tells `advance` of the rows of each batch, before the filter. */
  *read({ piece, from, to }: Stretch, advance: (rows: number) => void): Generator<Batch, void> {
    const { filter, batchRows } = this.reading;
    if (piece !== this.piece) this.cursors = this.named(() => this.open(piece));
    this.piece = piece;
    for (let row = from; row < to; row = this.row) {
      const guides = this.isSkipping
        ? filter!.reads.map((column) => this.cursors[column])
        : this.cursors;
      const reach = this.named(() =>
        guides.reduce((least, c) => Math.min(least, c.reach(row)), to),
      );
      const length = Math.min(batchRows, to - row, Math.max(FEW_ROWS, reach - row));
      this.row = row + length;
      advance(length);
      const batch = this.batch(row, length);
      this.isSkipping = batch.length === 0;
      yield batch;
    }
  }

  private batch(start: number, length: number): Batch {
    const { cursors, scratches, reading } = this;
    const read = (i: number, rows: Int32Array | null): Vector =>
      this.named(() => cursors[i].read(start, length, rows));
    const early = new Array<Vector>(cursors.length);
    for (const i of reading.filter?.reads ?? cursors.keys()) early[i] ??= read(i, null);
    if (reading.filter === undefined) return { length, columns: early };
    const kept = reading.filter.keep(selectAll({ length, columns: early }));
    const columns = (kept.length === 0 ? [] : cursors).map((_, i) =>
      i in early
        ? selectedRows(kept, early[i], (scratches[i] ??= new Scratch(reading)))
        : read(i, kept.rows),
    );
    return { length: kept.length, columns };
  }

  private named<Result>(step: () => Result): Result {
    return naming(originOf(this.file.file), step);
  }
}
