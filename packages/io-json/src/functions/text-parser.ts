import { membersOf } from "../syntax/members";
import { formatDouble } from "@foldframe/core/data";
import type { Dialect } from "../read-options";
import { LOOKAHEAD, Parser } from "../syntax/parser";
import { type Tape, Token } from "../syntax/tape";

/** The parser of files, for one string at a time. */
export class TextParser {
  private readonly window = {
    bytes: Buffer.alloc(0),
    view: new DataView(new ArrayBuffer(0)),
    end: 0,
    atEnd: true,
  };
  private readonly parser: Parser;

  constructor(dialect: Dialect) {
    this.parser = new Parser(this.window, dialect, true);
  }

  /** What the last text lacked. */
  get fault(): string {
    return this.parser.overLimit
      ? this.parser.fault
      : `expected ${this.parser.fault} at byte ${this.parser.faultAt}`;
  }

  /** The first value of `text`, as token 0 of a tape that lasts until the next call. As in Spark, what follows it is not read. */
  parse(text: string): Tape | "blank" | "malformed" {
    const { window, parser } = this;
    if (window.bytes.length < 3 * text.length + LOOKAHEAD) {
      window.bytes = Buffer.allocUnsafeSlow(6 * text.length + LOOKAHEAD);
      window.view = new DataView(window.bytes.buffer);
    }
    window.end = window.bytes.write(text);
    window.bytes[window.end] = 0;
    const start = parser.space(0);
    if (start === window.end) return "blank";
    return parser.parse(start, 0) < 0 ? "malformed" : parser.tape;
  }
}

/** A value as Spark writes it again: without spaces, and with its numbers in the usual form. */
export function compact(tape: Tape, token: number): string {
  const kind = tape.kind(token);
  if (kind === Token.ARRAY)
    return `[${membersOf(tape, token)
      .map((item) => compact(tape, item))
      .join(",")}]`;
  if (kind === Token.OBJECT)
    return `{${membersOf(tape, token)
      .map((key) => `${compact(tape, key)}:${compact(tape, key + 1)}`)
      .join(",")}}`;
  if (tape.isString(token)) return JSON.stringify(tape.text(token));
  const text = tape.text(token);
  if (kind !== Token.FRACTION) return text === "-0" ? "0" : text;
  return Number.isFinite(Number(text)) ? formatDouble(Number(text)) : `"${Number(text)}"`;
}
