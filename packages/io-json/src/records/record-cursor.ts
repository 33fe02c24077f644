import { FoldframeError } from "@foldframe/core/base";
import { describePlace, type Fault, type TextFile } from "@foldframe/io";
import type { ReadOptions } from "../read-options";
import { CLOSE_BRACKET, COMMA, isLineBreak, OPEN_BRACKET } from "../syntax/ascii";
import { Token } from "../syntax/tape";
import { lengthToLineEnd, lengthToNextRecord, lengthToSeparator } from "./damage";
import { Envelope } from "./envelope";
import { END, TextCursor } from "./text-cursor";

/** A file, and how its records are laid out. */
export interface JsonFile extends TextFile {
  /** Whether a record may span lines. If not, each line stands alone, however bad the last was. */
  readonly multiLine: boolean;
  /** How far the records of multi-line text are indented. */
  readonly indent: number;
}

/** Where reading can start: any offset in lines, and in multi-line text 0 or a record's start. */
export interface Place {
  readonly offset: number;
  readonly inArray: boolean;
  /** See `Envelope.paths`. */
  readonly paths: readonly string[];
}

export function placeAt(offset: number): Place {
  return { offset, inArray: false, paths: [] };
}

const BYTE_ORDER_MARK = Buffer.from("\ufeff");

/**
 * Finds the records from `from` up to the offset `to`: those that start there, or in lines, those
 * whose line does. Call `seek`, then `read` or `pass`, and so on in turn.
 */
export class RecordCursor {
  readonly text: TextCursor;
  inArray: boolean;
  /** Where the last record read starts in the window. It ends at `text.at`. */
  private start = 0;
  /** What was passed last. After damage, a comma may follow or not. */
  private after: "punctuation" | "record" | "damage" = "punctuation";
  private entering: boolean;
  private finished = false;
  private readonly envelope: Envelope | undefined;
  private readonly separator: Buffer | undefined;

  constructor(
    readonly file: JsonFile,
    private readonly options: ReadOptions,
    from: Place,
    readonly to: number,
    capacity: number,
  ) {
    const { recordPath, separator, dialect } = options;
    this.entering = from.offset > 0;
    // The byte before tells whether a line starts at the offset itself.
    const offset = this.entering && !file.multiLine ? from.offset - 1 : from.offset;
    this.text = new TextCursor(file, offset, dialect, file.multiLine, capacity);
    this.inArray = from.inArray;
    if (recordPath !== undefined) this.envelope = new Envelope(this.text, recordPath, from.paths);
    if (separator !== undefined) this.separator = Buffer.from(separator);
  }

  /** Once `seek` has stopped in multi-line text: the next record's place, or none at the end. */
  get place(): Place | undefined {
    const paths = [...(this.envelope?.paths ?? [])];
    return this.finished ? undefined : { offset: this.text.offset, inArray: this.inArray, paths };
  }

  /** Moves to the start of the next record, good or bad. False if the range holds no more. */
  seek(): boolean {
    if (this.entering) {
      this.entering = false;
      if (this.file.multiLine) return this.text.offset < this.to;
      if (!this.findLineBreak()) return false;
    }
    const { text, envelope } = this;
    for (;;) {
      const byte = text.peek();
      const inEnvelope = envelope !== undefined && envelope.paths.length > 0;
      if (isLineBreak(byte)) {
        text.at++;
        this.after = "punctuation";
        if (text.offset >= this.to) return false;
      } else if (this.inArray) {
        if (!this.passArrayPunctuation(byte)) return this.isInRange();
      } else if (byte === END && !inEnvelope) {
        this.finished = true;
        return false;
      } else if (inEnvelope || !this.passSeparator(byte)) {
        if (envelope !== undefined && !envelope.step()) continue;
        if (!this.enterArray()) return this.isInRange();
      }
    }
  }

  /** Parses the record onto the tape and moves past it. Gives its fault, if it has one. */
  read(): Fault | undefined {
    const { text } = this;
    const { offset } = text;
    const end = text.attempt("value");
    if (end < 0) return this.passDamage(text.syntaxFault());
    if (this.lacksComma) {
      return this.passDamage({ kind: "syntax", reason: 'expected "," or "]" before it', offset });
    }
    let fault: Fault | undefined;
    if (text.parser.tape.kind(0) !== Token.OBJECT) {
      fault = { kind: "not-object", reason: "it is not an object or an array of objects", offset };
      if (!this.inArray) return this.passDamage(fault);
    } else if (!text.window.isValid(text.at, end)) {
      const reason =
        'it is not valid UTF-8 (the option encoding can name another, such as "windows-1252")';
      fault = { kind: "encoding", reason, offset };
    }
    this.start = text.at;
    this.pass(end);
    return fault;
  }

  /** Whether a good record may start here, and so be left to a faster reader. */
  get expectsRecord(): boolean {
    return this.inArray ? !this.lacksComma : this.envelope === undefined;
  }

  /** Moves past records that someone else has read, to the position `end` in the window. */
  pass(end: number): void {
    this.text.at = end;
    this.after = "record";
  }

  /** Where the last record read starts in the file's text. */
  get recordOffset(): number {
    return this.text.window.base + this.start;
  }

  recordText(): string {
    const source = this.text.window.bytes.toString("utf8", this.start, this.text.at);
    return this.file.multiLine ? source.trimEnd() : source;
  }

  close(): void {
    this.text.window.close();
  }

  private get lacksComma(): boolean {
    return this.inArray && this.after === "record";
  }

  /** A `Place` cannot say that a comma is missing, so no range ends before such a record. */
  private isInRange(): boolean {
    return !this.file.multiLine || this.text.offset < this.to || this.lacksComma;
  }

  private findLineBreak(): boolean {
    const { text } = this;
    for (let byte; !isLineBreak((byte = text.byte(0))); text.at++) {
      if (byte === END || text.offset >= this.to) return false;
    }
    // The window may have started in the middle of a character.
    if (!text.window.valid) text.slide();
    return true;
  }

  private passArrayPunctuation(byte: number): boolean {
    if (byte === COMMA && this.after !== "punctuation") this.after = "punctuation";
    else if (byte === CLOSE_BRACKET) {
      this.inArray = false;
      this.after = "record";
    } else return false;
    this.text.at++;
    return true;
  }

  /** Between values a comma is let by, as is the mark of a file that was joined on. */
  private passSeparator(byte: number): boolean {
    const { text, separator } = this;
    if (separator !== undefined && text.sees(separator)) text.at += separator.length;
    else if (byte === COMMA && this.after === "record") text.at++;
    else if (text.sees(BYTE_ORDER_MARK)) text.at += BYTE_ORDER_MARK.length;
    else return false;
    this.after = "punctuation";
    return true;
  }

  private enterArray(): boolean {
    const { text } = this;
    if (text.byte(0) !== OPEN_BRACKET) return false;
    if (!this.file.multiLine) {
      // As in Spark, a line that is not wholly an array of objects is one bad record.
      if (text.attempt("value") < 0) return false;
      const { tape } = text.parser;
      for (let token = 1; token < tape.length; token = tape.next(token)) {
        if (tape.kind(token) !== Token.OBJECT) return false;
      }
    }
    text.at++;
    this.inArray = true;
    this.after = "punctuation";
    return true;
  }

  private passDamage(fault: Fault): Fault {
    const { text, file, separator, inArray } = this;
    let length;
    if (!file.multiLine) length = lengthToLineEnd(text);
    else if (separator !== undefined && !inArray) length = lengthToSeparator(text, separator);
    else length = lengthToNextRecord(text, inArray, file.indent);
    if (inArray && text.byte(length) === END) {
      if (!this.options.salvage) throw unclosedArray(file, fault);
      this.inArray = false;
      this.envelope?.paths.splice(0);
    }
    this.start = text.at;
    text.at += length;
    this.after = "damage";
    return fault;
  }
}

function unclosedArray(file: JsonFile, fault: Fault): FoldframeError {
  return new FoldframeError(
    "MALFORMED_RECORD_IN_PARSING",
    `The array of records is cut short or damaged from ${describePlace(file, fault.offset)} to ` +
      `the end: ${fault.reason}. To keep the records before that, set the option mode to ` +
      '"PERMISSIVE" or "DROPMALFORMED".',
  );
}
