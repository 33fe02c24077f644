import { FoldframeError } from "@foldframe/core/base";
import { ByteWindow, describePlace, openText, type Fault, type TextFile } from "@foldframe/io";
import { MAX_RECORD_BYTES } from "../limits";
import type { Dialect } from "../read-options";
import { isBlank, isLineBreak, SLASH, startsWith } from "../syntax/ascii";
import { LOOKAHEAD, Parser } from "../syntax/parser";

/** What `peek` gives when the text is over. */
export const END = -1;

/** A position in a file's text. It slides the window, so that callers never see the window's end. */
export class TextCursor {
  readonly window: ByteWindow;
  readonly parser: Parser;
  /** The position in the window. Nothing from here on is dropped when it slides. */
  at = 0;

  constructor(
    readonly file: TextFile,
    offset: number,
    private readonly dialect: Dialect,
    multiLine: boolean,
    capacity: number,
  ) {
    this.window = new ByteWindow(openText(file, offset), offset, capacity);
    this.parser = new Parser(this.window, dialect, multiLine);
  }

  get offset(): number {
    return this.window.base + this.at;
  }

  /** The byte `distance` ahead, or `END`. */
  byte(distance: number): number {
    const { window } = this;
    while (this.at + distance >= window.end) if (!this.slide()) return END;
    return window.bytes[this.at + distance];
  }

  /** Skips space and comments, and gives the next byte. A line break is space only in multi-line text. */
  peek(): number {
    for (;;) {
      const byte = this.byte(0);
      if (isBlank(byte) && (this.parser.multiLine || !isLineBreak(byte))) {
        this.at++;
        continue;
      }
      const end = byte === SLASH && this.dialect.comments ? this.attempt("comment") : -1;
      if (end < 0) return byte;
      this.at = end;
    }
  }

  /** Whether `expected` stands `distance` ahead. */
  sees(expected: Uint8Array, distance = 0): boolean {
    if (this.byte(distance) !== expected[0]) return false;
    this.byte(distance + expected.length);
    return startsWith(this.window.bytes, this.at + distance, expected);
  }

  /** Parses what stands here without moving, and gives the position after it, or -1. */
  attempt(what: "value" | "key" | "comment"): number {
    const { parser, window } = this;
    for (;;) {
      let end;
      if (what === "value") end = parser.parse(this.at, 0);
      else end = what === "key" ? parser.parseKey(this.at) : parser.parseComment(this.at);
      if (parser.overLimit) throw this.overLimit(parser.fault);
      if (end - this.at > MAX_RECORD_BYTES) throw this.tooLong();
      const stop = end < 0 ? parser.faultAt : end;
      if (stop + LOOKAHEAD < window.end || !this.slide()) return end;
    }
  }

  /** Why the last `attempt` failed. */
  syntaxFault(): Fault {
    const { bytes, base, end } = this.window;
    const { fault, faultAt } = this.parser;
    const rest = bytes
      .toString("utf8", faultAt, Math.min(end, faultAt + LOOKAHEAD))
      .split(/[\r\n]/)[0];
    let found = rest === "" ? "the end of the line" : JSON.stringify(rest);
    if (faultAt >= end) found = "the end of the file";
    else if (rest === "" && !this.parser.multiLine)
      found += " (if records span lines, set the option multiLine)";
    // A record that never ends is best named by where it starts.
    const offset = base + (faultAt >= end ? this.at : faultAt);
    return { kind: "syntax", reason: `expected ${fault} but found ${found}`, offset };
  }

  /** Reads more text, if there is any. */
  slide(): boolean {
    const { window } = this;
    if (window.atEnd) return false;
    if (window.end - this.at > MAX_RECORD_BYTES) throw this.tooLong();
    window.slide(this.at);
    this.at = 0;
    return true;
  }

  private tooLong(): FoldframeError {
    return this.overLimit(
      `it is longer than ${MAX_RECORD_BYTES / 2 ** 20} MiB, or damaged. If it holds the records ` +
        "under a key, name that key in the option recordPath",
    );
  }

  private overLimit(reason: string): FoldframeError {
    const place = describePlace(this.file, this.offset);
    return new FoldframeError(
      "JSON_LIMIT_EXCEEDED",
      `The record at ${place} is refused: ${reason}.`,
    );
  }
}
