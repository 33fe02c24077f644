import { withCapacity } from "@foldframe/core/data";
import { ByteWindow, openText, type TextFile } from "@foldframe/io";
import { byteOf, type Dialect } from "../dialect";
import { limitExceeded, MAX_RECORD_BYTES } from "../limits";
import type { ReadOptions } from "../read-options";
import { BARE, Cell, ESCAPED, isEscape, isSpace, QUOTED } from "./cell";

const [LF, CR] = [10, 13];

/** Everything that decides how the text of a file is cut. */
export interface Syntax {
  readonly dialect: Dialect;
  readonly options: ReadOptions;
}

/**
 * The general tokenizer. It cuts any bytes at all into records and cells, and where it cuts
 * depends only on where the record starts, never on the window.
 */
export class RecordCursor {
  readonly window: ByteWindow;
  /** The position in the window of the next record. */
  at = 0;
  /** A cursor that may have started inside a cell lowers this, to give up sooner. */
  maxRecordBytes = MAX_RECORD_BYTES;

  /** Of the record last read: its cells, and what is wrong with its quotes. */
  count = 0;
  quoteFault: string | undefined;
  readonly cell: Cell;
  private recordStart = 0;
  private recordEnd = 0;
  /** For each cell its start, its end and its quoting. */
  private spans = new Int32Array(48);
  /** The last position that the record's reading depends on. */
  private reach = 0;

  private readonly sep: Buffer;
  private readonly quote: number;
  private readonly escape: number;
  private readonly breaks: readonly [number, number];

  /** Reads the records that start from `from` up to `to`. */
  constructor(
    readonly file: TextFile,
    private readonly syntax: Syntax,
    from: number,
    readonly to: number,
    windowBytes: number,
  ) {
    const { dialect, options } = syntax;
    this.sep = Buffer.from(dialect.sep);
    this.quote = byteOf(dialect.quote);
    this.escape = byteOf(dialect.escape);
    this.breaks = dialect.lineSep === "" ? [LF, CR] : [byteOf(dialect.lineSep), -1];
    this.window = new ByteWindow(openText(file, from), from, windowBytes);
    this.cell = new Cell(this.window, dialect, options.nullValues ?? []);
  }

  /** The offset in the text of the next record. */
  get offset(): number {
    return this.window.base + this.at;
  }

  get recordOffset(): number {
    return this.window.base + this.recordStart;
  }

  /** Reads the next record, if there is one. Comments are passed over. */
  next(): boolean {
    const { window } = this;
    const comment = byteOf(this.syntax.dialect.comment);
    while (this.offset < this.to) {
      if (this.at < window.end) {
        if (window.bytes[this.at] === comment) this.nextLine();
        else if (this.settle(this.cutCells())) return true;
      } else if (window.atEnd) break;
      else this.slide();
    }
    return false;
  }

  /** Reads up to the next line break, whatever quotes there are. False at the end of the text. */
  nextLine(): boolean {
    for (let at = this.at; ; at = this.at) {
      while (at < this.window.end && !this.isBreak(at)) at++;
      this.reach = at;
      if (this.settle(at)) return this.at > this.recordStart;
    }
  }

  cellAt(index: number): Cell {
    const { spans } = this;
    return this.cell.moveTo(spans[index * 3], spans[index * 3 + 1], spans[index * 3 + 2]);
  }

  /** Whether the cells from `first` on hold only spaces, and no quotes. */
  isBlankFrom(first: number): boolean {
    for (let index = first; index < this.count; index++) {
      const { start, end, quoting } = this.cellAt(index);
      if (quoting !== BARE) return false;
      for (let at = start; at < end; at++) if (!isSpace(this.window.bytes[at])) return false;
    }
    return true;
  }

  isValidText(): boolean {
    return this.window.isValid(this.recordStart, this.recordEnd);
  }

  recordText(): string {
    return this.window.bytes.toString("utf8", this.recordStart, this.recordEnd);
  }

  slide(): void {
    this.window.slide(this.at);
    this.at = 0;
  }

  close(): void {
    this.window.close();
  }

  /** Takes the record that stops at `stop`, or loads more text if that could change it. */
  private settle(stop: number): boolean {
    const { window } = this;
    if (this.reach - this.at > this.maxRecordBytes) {
      const size = `${MAX_RECORD_BYTES / 2 ** 20} MiB`;
      throw this.tooLarge(`is longer than ${size}. Look there for a quote that never closes.`);
    }
    if (this.nearsEnd()) {
      this.slide();
      return false;
    }
    const isCrLf = window.bytes[stop] === CR && window.bytes[stop + 1] === LF;
    this.recordStart = this.at;
    this.recordEnd = stop;
    this.at = Math.min(stop + (isCrLf ? 2 : 1), window.end);
    return true;
  }

  private nearsEnd(): boolean {
    return this.reach + this.sep.length >= this.window.end && !this.window.atEnd;
  }

  /** Cuts what the window holds of the record at `at`, and gives the position of its end. */
  private cutCells(): number {
    const { bytes } = this.window;
    const { ignoreLeadingWhiteSpace, ignoreTrailingWhiteSpace } = this.syntax.dialect;
    this.count = this.reach = 0;
    this.quoteFault = undefined;
    for (let start = this.at; ;) {
      if (ignoreLeadingWhiteSpace) start = this.skipSpaces(start);
      let stop = bytes[start] === this.quote ? this.cutQuoted(start) : -1;
      if (stop < 0) {
        let end = (stop = this.endOfBare(start));
        while (ignoreTrailingWhiteSpace && end > start && isSpace(bytes[end - 1])) end--;
        this.add(start, end, BARE);
      }
      this.reach = Math.max(this.reach, stop);
      if (this.nearsEnd() || !this.isSep(stop)) return stop;
      start = stop + this.sep.length;
    }
  }

  /**
   * Gives the position after the quoted cell at `open`. If its quotes are amiss it gives -1, and the
   * cell is read as if bare: so a stray quote spoils one line, and not all up to the next quote.
   */
  private cutQuoted(open: number): number {
    const { bytes, end } = this.window;
    const { quote, escape } = this;
    const { multiLine } = this.syntax.dialect;
    let quoting = QUOTED;
    let at = open + 1;
    for (; at < end; at++) {
      const byte = bytes[at];
      if (byte !== quote && byte !== escape) {
        if (!multiLine && this.isBreak(at)) break;
      } else if (isEscape(byte, bytes[at + 1], quote, escape)) {
        quoting = ESCAPED;
        at++;
      } else if (byte === quote) break;
    }
    const closes = at < end && bytes[at] === quote;
    const stop = closes ? this.skipSpaces(at + 1) : at;
    this.reach = Math.max(this.reach, stop);
    if (closes && (stop === end || this.isBreak(stop) || this.isSep(stop))) {
      this.add(open + 1, at, quoting);
      return stop;
    }
    this.quoteFault ??= closes
      ? "text follows a closing quote (see the options quote and escape)"
      : "a quote never closes";
    return -1;
  }

  private endOfBare(start: number): number {
    const { bytes, end } = this.window;
    const first = this.sep[0];
    const { 0: oneBreak, 1: otherBreak } = this.breaks;
    for (let at = start; at < end; at++) {
      const byte = bytes[at];
      if (byte === oneBreak || byte === otherBreak || (byte === first && this.isSep(at))) return at;
    }
    return end;
  }

  private skipSpaces(start: number): number {
    let at = start;
    while (isSpace(this.window.bytes[at]) && !this.isSep(at) && !this.isBreak(at)) at++;
    return at;
  }

  private isBreak(at: number): boolean {
    const byte = this.window.bytes[at];
    return byte === this.breaks[0] || byte === this.breaks[1];
  }

  private isSep(at: number): boolean {
    const { sep, window } = this;
    for (let i = 0; i < sep.length; i++) if (window.bytes[at + i] !== sep[i]) return false;
    return at + sep.length <= window.end;
  }

  private add(start: number, end: number, quoting: number): void {
    const { maxColumns, maxCharsPerColumn = Infinity } = this.syntax.options;
    const at = this.count++ * 3;
    if (this.count > maxColumns) {
      throw this.tooLarge(`has more than ${maxColumns} cells. The option maxColumns allows more.`);
    }
    if (at === this.spans.length) this.spans = withCapacity(this.spans, at * 2);
    this.spans[at] = start;
    this.spans[at + 1] = end;
    this.spans[at + 2] = quoting;
    if (end - start <= maxCharsPerColumn) return;
    this.reach = Math.max(this.reach, end);
    if (!this.nearsEnd() && this.cellAt(this.count - 1).text().length > maxCharsPerColumn) {
      throw this.tooLarge(`has a cell longer than maxCharsPerColumn, ${maxCharsPerColumn}.`);
    }
  }

  private tooLarge(fault: string): Error {
    return limitExceeded(this.file, this.offset, fault);
  }
}
