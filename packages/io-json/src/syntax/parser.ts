import type { Dialect } from "../read-options";
import {
  APOSTROPHE,
  BACKSLASH,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  isDigit,
  isLineBreak,
  MINUS,
  OPEN_BRACE,
  OPEN_BRACKET,
  PLUS,
  POINT,
  QUOTE,
  SLASH,
  SPACE,
  STAR,
  startsWith,
  TAB,
  ZERO,
} from "./ascii";
import { canStandForItself, escapeLength } from "./escapes";
import { Tape, Token, type Text } from "./tape";

const words = (kind: number, ...texts: string[]): [Buffer, number][] =>
  texts.map((text) => [Buffer.from(text), kind]);
const WORDS = [
  ...words(Token.NULL, "null"),
  ...words(Token.TRUE, "true"),
  ...words(Token.FALSE, "false"),
  ...words(Token.NON_FINITE, "NaN", "Infinity", "+Infinity", "-Infinity", "+INF", "-INF"),
];
const NAME_BYTE = /[\w$@#*+\-\x80-\xff]/;

/** The parser, and a message that quotes it, look at most this far past where it stops. */
export const LOOKAHEAD = 12;

/**
 * The general parser, and the only code that decides what is not JSON. Each method takes a position
 * in the window and gives the one after what it read, or -1 with `fault` and `faultAt` set. The
 * zeros after the window's end stop it like any other bad byte.
 */
export class Parser {
  readonly tape: Tape;
  fault = "";
  faultAt = 0;
  /** Whether the fault is a limit that was passed, and not bad syntax. */
  overLimit = false;
  private bytes: Buffer;

  /** Unless `multiLine`, a line break ends all that is being read. */
  constructor(
    private readonly window: Text,
    private readonly dialect: Dialect,
    readonly multiLine: boolean,
  ) {
    this.tape = new Tape(window);
    this.bytes = window.bytes;
  }

  /** Reads one value, which lies inside `depth` containers, onto an empty tape. */
  parse(at: number, depth: number): number {
    this.reset();
    return this.value(at, depth);
  }

  /** Reads a key and its colon onto an empty tape. */
  parseKey(at: number): number {
    this.reset();
    return this.key(at);
  }

  parseComment(at: number): number {
    this.reset();
    return this.comment(at);
  }

  /** Skips space and comments. It never fails: a bad comment is left for the next step. */
  space(at: number): number {
    for (const { bytes } = this.window; ; at++) {
      const byte = bytes[at];
      if (byte === SPACE || byte === TAB || (this.multiLine && isLineBreak(byte))) continue;
      if (byte !== SLASH || !this.dialect.comments) return at;
      const end = this.comment(at);
      if (end < 0) return at;
      at = end - 1;
    }
  }

  private reset(): void {
    this.bytes = this.window.bytes;
    this.tape.length = 0;
    this.faultAt = 0;
    this.overLimit = false;
  }

  private value(at: number, depth: number): number {
    const byte = this.bytes[at];
    if (byte === QUOTE) return this.string(at);
    if (isDigit(byte) || (byte === MINUS && isDigit(this.bytes[at + 1]))) return this.number(at);
    if (byte === OPEN_BRACE || byte === OPEN_BRACKET) return this.container(at, depth + 1);
    if (byte === APOSTROPHE && this.dialect.singleQuotes) return this.string(at);
    for (const [word, kind] of WORDS) {
      if (!startsWith(this.bytes, at, word)) continue;
      if (kind === Token.NON_FINITE && !this.dialect.nonNumericNumbers) break;
      this.tape.add(kind, at, at + word.length);
      return at + word.length;
    }
    return this.fail(at, "a value");
  }

  private container(start: number, depth: number): number {
    const { bytes, tape, dialect } = this;
    if (depth > dialect.maxDepth) {
      return this.exceed(start, `it is nested more than ${dialect.maxDepth} deep`);
    }
    const isObject = bytes[start] === OPEN_BRACE;
    const closer = isObject ? CLOSE_BRACE : CLOSE_BRACKET;
    const token = tape.add(isObject ? Token.OBJECT : Token.ARRAY, start, start);
    let at = this.space(start + 1);
    for (let more = bytes[at] !== closer; more;) {
      if (isObject) {
        if ((at = this.key(at)) < 0) return -1;
        at = this.space(at);
      }
      if ((at = this.value(at, depth)) < 0) return -1;
      if (bytes[at] !== COMMA) at = this.space(at);
      more = bytes[at] === COMMA;
      if (more) at = this.space(at + 1);
      else if (bytes[at] !== closer) return this.fail(at, isObject ? '"," or "}"' : '"," or "]"');
    }
    tape.close(token, at + 1);
    return at + 1;
  }

  private key(start: number): number {
    const { bytes, dialect } = this;
    let at = start;
    if (bytes[at] === QUOTE || (bytes[at] === APOSTROPHE && dialect.singleQuotes)) {
      if ((at = this.string(at)) < 0) return -1;
    } else {
      while (dialect.unquotedNames && NAME_BYTE.test(String.fromCharCode(bytes[at]))) at++;
      if (at === start) return this.fail(at, "a name in quotes");
      this.tape.add(Token.STRING, start, at);
    }
    if (bytes[at] !== COLON) at = this.space(at);
    return bytes[at] === COLON ? at + 1 : this.fail(at, '":"');
  }

  private string(start: number): number {
    const { bytes, dialect } = this;
    const quote = bytes[start];
    let kind: number = Token.STRING;
    let at = start + 1;
    for (let byte; (byte = bytes[at]) !== quote; at++) {
      if (byte === BACKSLASH) {
        kind = Token.ESCAPED_STRING;
        if (!this.isEscape(++at)) return this.fail(at, "a valid escape");
      } else if (byte < SPACE && (!dialect.controlCharacters || this.endsText(at))) {
        return this.fail(at, "a closing quote");
      }
    }
    const token = this.tape.add(kind, start + 1, at);
    const max = dialect.maxStringLength;
    if (at - start - 1 <= max || this.tape.text(token).length <= max) return at + 1;
    return this.exceed(start, `a string is longer than maxStringLen, which is ${max}`);
  }

  private isEscape(at: number): boolean {
    const { bytes, dialect } = this;
    const byte = bytes[at];
    if (escapeLength(bytes, at - 1) > 0 || (byte === APOSTROPHE && dialect.singleQuotes))
      return true;
    return dialect.anyEscape && canStandForItself(byte) && !this.endsText(at);
  }

  private number(start: number): number {
    const { bytes, dialect } = this;
    const first = bytes[start] === MINUS ? start + 1 : start;
    let at = this.digits(first);
    if (bytes[first] === ZERO && at > first + 1 && !dialect.leadingZeros) {
      return this.fail(first, "a number without leading zeros");
    }
    const wholeEnd = at;
    if (bytes[at] === POINT && (at = this.digits(at + 1)) < 0) return -1;
    if ((bytes[at] | 0x20) === 0x65) {
      const signed = bytes[at + 1] === PLUS || bytes[at + 1] === MINUS;
      if ((at = this.digits(at + (signed ? 2 : 1))) < 0) return -1;
    }
    const max = dialect.maxNumberLength;
    if (at - first > max)
      return this.exceed(start, `a number is longer than maxNumLen, which is ${max}`);
    this.tape.add(at === wholeEnd ? Token.INTEGER : Token.FRACTION, start, at);
    return at;
  }

  private digits(start: number): number {
    let at = start;
    for (const { bytes } = this; isDigit(bytes[at]);) at++;
    return at > start ? at : this.fail(at, "a digit");
  }

  private comment(start: number): number {
    const { bytes, end, atEnd } = this.window;
    let at = start + 2;
    if (bytes[start + 1] === SLASH) {
      while (at < end && !isLineBreak(bytes[at])) at++;
      return at < end || atEnd ? at : this.fail(at, "the end of a comment");
    }
    if (bytes[start + 1] !== STAR) return this.fail(start, "a value");
    for (; !this.endsText(at); at++)
      if (bytes[at] === STAR && bytes[at + 1] === SLASH) return at + 2;
    return this.fail(at, "the end of a comment");
  }

  private endsText(at: number): boolean {
    return at >= this.window.end || (!this.multiLine && isLineBreak(this.window.bytes[at]));
  }

  /** The furthest fault wins, since `space` backs out of a comment that does not end. */
  private fail(at: number, expected: string): -1 {
    if (at >= this.faultAt) {
      this.faultAt = at;
      this.fault = expected;
    }
    return -1;
  }

  private exceed(at: number, limit: string): -1 {
    this.faultAt = at;
    this.fault = limit;
    this.overLimit = true;
    return -1;
  }
}
