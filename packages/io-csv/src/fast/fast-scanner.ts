import { canCompile } from "@foldframe/core/data";
import {
  compileForWindow,
  EXACT_POWERS_OF_TEN,
  parseDouble,
  type ColumnBuffer,
} from "@foldframe/io";
import type { Cell } from "../records/cell";
import type { RecordCursor, Syntax } from "../records/record-cursor";
import type { Form } from "./cell-code";
import { scannerCode } from "./scanner-code";

type Scan = (host: FastScanner, at: number, limit: number, row: number, rows: number) => number;

/** Takes a cell that generated code has only delimited. False declines its record. */
export type CellTaker = (column: number, cell: Cell, row: number) => boolean;

const MAX_COLUMNS = 1000;
/** A mark among these could be taken for a part of a number, or for padding. */
const CONFUSING = /[\0\d -]/;

/**
 * Reads runs of good records with generated code. It never judges a record to be bad: whatever it
 * is unsure of, it declines, and the general path reads that record from its start.
 */
export class FastScanner {
  /** Set by generated code: the position after the last record that it read. */
  end = 0;
  private view: DataView | undefined;
  private scan!: Scan;
  private current!: Cell;

  private constructor(
    private readonly source: string,
    private readonly take: CellTaker,
    /** Read by generated code. */
    readonly columns: readonly (ColumnBuffer | undefined)[],
  ) {}

  /** Gives nothing where code cannot be generated, or for a dialect that it does not know. */
  static create(
    forms: readonly Form[],
    syntax: Syntax,
    take: CellTaker,
    columns: readonly (ColumnBuffer | undefined)[] = [],
  ): FastScanner | undefined {
    const { sep, quote, escape, lineSep } = syntax.dialect;
    const { maxColumns, maxCharsPerColumn } = syntax.options;
    const isUsual =
      Buffer.byteLength(sep) === 1 &&
      !CONFUSING.test(sep + quote + escape) &&
      lineSep === "" &&
      maxCharsPerColumn === undefined &&
      forms.length <= Math.min(MAX_COLUMNS, maxColumns);
    if (!isUsual || !canCompile()) return undefined;
    return new FastScanner(scannerCode(forms, syntax), take, columns);
  }

  /**
   * Reads from where `cursor` stands into the rows from `row` up to `rows`, and gives the first row
   * that it did not fill. That row may be partly written.
   */
  run(cursor: RecordCursor, row: number, rows: number): number {
    const { window } = cursor;
    // A record cut by the window's end would take a branch never taken before, and V8 would throw
    // its optimised code away. So stay clear of the end.
    const margin = window.capacity >> 4;
    if (!window.atEnd && window.end - cursor.at <= margin) cursor.slide();
    if (!window.valid) return row;
    const limit = Math.min(window.end - (window.atEnd ? 0 : margin), cursor.to - window.base) | 0;
    if (this.view !== window.view) {
      this.view = window.view;
      const bindings = { parseDouble, POWERS: EXACT_POWERS_OF_TEN };
      this.scan = compileForWindow<Scan>(window, this.source, bindings);
    }
    this.current = cursor.cell;
    const next = this.scan(this, cursor.at, limit, row, rows);
    cursor.at = this.end;
    return next;
  }

  /** For generated code. */
  cell(column: number, start: number, end: number, quoting: number, row: number): boolean {
    return this.take(column, this.current.moveTo(start, end, quoting), row);
  }
}
