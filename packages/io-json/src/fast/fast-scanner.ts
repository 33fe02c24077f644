import { canCompile } from "@foldframe/core/data";
import {
  compileForWindow,
  EXACT_POWERS_OF_TEN,
  parseDouble,
  type ColumnBuffer,
} from "@foldframe/io";
import { MAX_DEPTH, MAX_NUMBER_LENGTH, MAX_RECORD_BYTES } from "../limits";
import type { Dialect } from "../read-options";
import type { RecordCursor } from "../records/record-cursor";
import { OPEN_BRACE } from "../syntax/ascii";
import { escapeLength } from "../syntax/escapes";
import type { Parser } from "../syntax/parser";
import type { Sample } from "./sample";
import { ScannerCode } from "./scanner-code";
import type { Shape } from "./shape";

type Scan = (
  host: FastScanner,
  at: number,
  limit: number,
  row: number,
  rows: number,
  needsComma: boolean,
) => number;

const NULL_WORD = 0x6c6c756e;

/**
 * Reads runs of good records with generated code. It never judges a record to be bad: whatever it
 * is unsure of, it declines, and the general path reads that record from its start.
 */
export class FastScanner {
  /** Set by generated code: the position after the last record that it read. */
  end = 0;
  /** Read by generated code. */
  readonly columns: readonly (ColumnBuffer | undefined)[];
  private parser!: Parser;
  private bound: { readonly view: DataView; readonly scan: Scan } | undefined;

  private constructor(private readonly code: ScannerCode) {
    this.columns = code.shapes.map((shape) => shape.column);
  }

  /** Gives nothing where code cannot be generated, or would not see a limit that the user lowered. */
  static create(
    root: Shape,
    sample: Sample | undefined,
    multiLine: boolean,
    dialect: Dialect,
  ): FastScanner | undefined {
    const { maxDepth, maxNumberLength, maxStringLength } = dialect;
    const lowered =
      maxDepth < MAX_DEPTH ||
      maxNumberLength < MAX_NUMBER_LENGTH ||
      maxStringLength < MAX_RECORD_BYTES;
    if (lowered || !canCompile()) return undefined;
    return new FastScanner(new ScannerCode(root, sample, multiLine));
  }

  /**
   * Reads from where `cursor.seek` stopped into the rows from `row` up to `rows`, and gives the
   * first row that it did not fill. That row may be partly written.
   */
  run(cursor: RecordCursor, row: number, rows: number): number {
    const { text } = cursor;
    const { window } = text;
    // A record cut by the window's end would take a branch never taken before, and V8 would throw
    // its optimised code away. So stay clear of the end.
    const margin = window.capacity >> 4;
    if (window.end - text.at <= margin) text.slide();
    if (!window.valid || !cursor.expectsRecord || window.bytes[text.at] !== OPEN_BRACE) return row;
    const limit = Math.min(window.end - (window.atEnd ? 0 : margin), cursor.to - window.base) | 0;
    this.parser = text.parser;
    if (this.bound?.view !== window.view) {
      const bindings = { escapeLength, parseDouble, POWERS: EXACT_POWERS_OF_TEN };
      const scan = compileForWindow<Scan>(window, this.code.source, bindings);
      this.bound = { view: window.view, scan };
    }
    const next = this.bound.scan(this, text.at, limit, row, rows, cursor.inArray);
    if (next > row) cursor.pass(this.end);
    return next;
  }

  /** For generated code: reads an unusual value of the shape numbered `id`. */
  value(id: number, at: number, row: number): number {
    return this.take(this.code.shapes[id], this.code.depths[id], at, row);
  }

  /** For generated code: reads a key that it did not know, and its value, in the object numbered `id`. */
  member(id: number, start: number, row: number): number {
    const { parser } = this;
    const { keys, members, ignoresOthers } = this.code.shapes[id];
    const at = parser.parseKey(start);
    if (at < 0) return -1;
    const shape = members![parser.tape.code(0, keys!, false)] as Shape | undefined;
    if (shape === undefined && !ignoresOthers) return -1;
    return this.take(shape, this.code.depths[id] + 1, at, row);
  }

  private take(shape: Shape | undefined, depth: number, at: number, row: number): number {
    const { parser } = this;
    if (parser.tape.window.view.getInt32(at, true) === NULL_WORD) {
      if (shape?.column?.valid[row] === 1) shape.column.clear(row);
      return at + 4;
    }
    const end = parser.parse(parser.space(at), depth);
    return end >= 0 && (shape === undefined || shape.accept(parser.tape, row)) ? end : -1;
  }
}
