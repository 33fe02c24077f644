import {
  CELLS,
  fillColumn,
  FORM_BYTES,
  IndexReader,
  Kernels,
  writeForm,
  type Annex,
  type CellIndex,
  type ColumnBuffer,
  type ColumnKernels,
  type Form,
  type IndexWriter,
} from "@foldframe/io";
import { byteOf } from "../dialect";
import type { Cell } from "../records/cell";
import type { RecordCursor, Syntax } from "../records/record-cursor";

/** The functions of `../../assembly`, which says what they do. */
interface CsvKernels extends ColumnKernels {
  setDialect(...settings: number[]): void;
  split(
    at: number,
    limit: number,
    most: number,
    forms: number,
    width: number,
    cells: number,
  ): number;
}

const KERNELS = new Kernels<CsvKernels>(() =>
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  Buffer.from(require("../../build/kernels.cjs") as string, "base64"),
);

/** What the fast path does with the cells of one column. */
export interface FastColumn {
  readonly form: Form;
  /** Whether a cell that is not of that form is fine. Without it, any cell is. */
  readonly accepts?: (cell: Cell) => boolean;
  /** Where the values go. `write` takes those that are not of the form, and says whether they fit. */
  readonly buffer?: ColumnBuffer;
  readonly write?: (cell: Cell, row: number) => boolean;
}

/** A mark among these could be taken for a part of a value, or for padding. */
const CONFUSING = /[\0\d -]/;
const MOST_NULL_BYTES = 16;
/** As in `../../assembly/cell.ts`. */
const NULL_SLOT = 32;
const MOST_NULLS = 32;

/** The scanner that kernels are working for. */
let running: FastScanner;
const HOST = { accepts: (...cell: [number, number, number, number]) => running.accepts(...cell) };

/**
 * Reads runs of good records with kernels, first finding their cells and then reading those column
 * by column. It never judges a record to be bad: whatever it is unsure of, it leaves to the general path.
 */
export class FastScanner {
  private cursor!: RecordCursor;
  private annex: Annex | undefined;
  private kernels!: CsvKernels;
  private reader: IndexReader | undefined;
  /** Wanted cells are checked as they are read, until one fails: from then on, also before. */
  private isWary = false;

  private constructor(
    private readonly columns: readonly FastColumn[],
    private readonly syntax: Syntax,
  ) {}

  /** Gives nothing for a dialect that kernels do not know. */
  static create(columns: readonly FastColumn[], syntax: Syntax): FastScanner | undefined {
    const { sep, quote, escape, lineSep } = syntax.dialect;
    const { maxColumns, maxCharsPerColumn, nullValues = [] } = syntax.options;
    const isUsual =
      Buffer.byteLength(sep) === 1 &&
      !CONFUSING.test(sep + quote + escape) &&
      lineSep === "" &&
      maxCharsPerColumn === undefined &&
      nullValues.length <= MOST_NULLS &&
      nullValues.every((text) => Buffer.byteLength(text) <= MOST_NULL_BYTES) &&
      columns.length <= Math.min(CELLS / 2, maxColumns);
    return isUsual ? new FastScanner(columns, syntax) : undefined;
  }

  /** Passes the records from where `cursor` stands, adds them to `index`, and gives their count. */
  survey(cursor: RecordCursor, index: IndexWriter, names: readonly string[]): number {
    const rows = this.split(cursor, Infinity);
    if (rows > 0) {
      index.add(cursor.window, this.kernels, rows, names);
      this.pass(rows);
    }
    return rows;
  }

  /** Reads from where `cursor` stands into the rows from `row` up to `end`, and gives the first row that it did not fill. */
  run(cursor: RecordCursor, index: CellIndex, row: number, end: number): number {
    const { columns } = this;
    if (cursor !== this.cursor) {
      const wanted = columns.flatMap(({ buffer }, i) =>
        buffer ? [[String(i), i + 1] as const] : [],
      );
      this.reader = new IndexReader(index, wanted, cursor.offset);
    }
    const rows = this.split(cursor, end - row);
    if (rows === 0) return row;
    const { annex, kernels } = this;
    const fits = columns.every(({ form, buffer, write }, i) => {
      if (buffer === undefined) return true;
      const cells = { at: annex!.cells[0] + 4 * (i + 1), stride: columns.length + 1, rows, row };
      const formAt = this.formsAt(columns.length + i);
      return fillColumn(
        annex!,
        kernels,
        { form, formAt, buffer },
        cells,
        (to, start, stop, quoting) => write!(cursor.cell.moveTo(start, stop, quoting), to),
      );
    });
    if (fits) return (this.pass(rows), row + rows);
    for (let to = row + rows; to-- > row;) for (const { buffer } of columns) buffer?.clear(to);
    [this.isWary, this.annex, this.reader] = [true, undefined, undefined];
    return row;
  }

  /** For kernels. */
  accepts(column: number, start: number, end: number, quoting: number): boolean {
    return this.columns[column].accepts!(this.cursor.cell.moveTo(start, end, quoting));
  }

  private split(cursor: RecordCursor, most: number): number {
    const { window } = cursor;
    // A record that the window's end cuts would go to the general path, so stay clear of the end.
    const margin = window.capacity >> 4;
    if (!window.atEnd && window.end - cursor.at <= margin) cursor.slide();
    const annex = window.forKernels();
    if (annex === undefined) return 0;
    if (cursor !== this.cursor || annex !== this.annex) this.bind(cursor, annex);
    if (!window.valid) return 0;
    const limit = Math.min(window.end - (window.atEnd ? 0 : margin), cursor.to - window.base);
    if (limit <= cursor.at) return 0;
    const width = this.columns.length;
    const rows = Math.min(most, Math.floor(CELLS / (width + 1)));
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    running = this;
    return (
      this.reader?.split(window, cursor.at, limit, rows, width + 1) ||
      this.kernels.split(
        cursor.at,
        this.reader?.resumesAt(window, limit) ?? limit,
        rows,
        this.formsAt(0),
        width,
        annex.cells[0],
      )
    );
  }

  private pass(rows: number): void {
    const { words, cells } = this.annex!;
    this.cursor.at = words[(cells[0] >> 2) + rows * (this.columns.length + 1)];
  }

  /** The table has the texts of null, the forms for checking, and those for reading. */
  private bind(cursor: RecordCursor, annex: Annex): void {
    this.annex = annex;
    const { bytes } = annex.space;
    const {
      dialect,
      options: { nullValues = [] },
    } = this.syntax;
    nullValues.forEach((text, i) => {
      const at = annex.table + NULL_SLOT * i;
      bytes[at + MOST_NULL_BYTES] = bytes.write(text, at);
    });
    [this.cursor, this.kernels] = [cursor, annex.start(KERNELS, HOST)];
    this.kernels.setDialect(
      ...[dialect.sep, dialect.quote, dialect.escape, dialect.comment].map((mark) =>
        mark === "" ? 256 : byteOf(mark),
      ),
      ...[dialect.multiLine, dialect.ignoreLeadingWhiteSpace, dialect.ignoreTrailingWhiteSpace].map(
        Number,
      ),
      annex.table,
      nullValues.length,
    );
    this.columns.forEach(({ form, accepts, buffer }, i) => {
      const checks = accepts !== undefined && (buffer === undefined || this.isWary);
      writeForm(bytes, this.formsAt(i), checks ? form : { kind: "text" });
      writeForm(bytes, this.formsAt(this.columns.length + i), form);
    });
  }

  private formsAt(form: number): number {
    return this.annex!.table + NULL_SLOT * MOST_NULLS + FORM_BYTES * form;
  }
}
