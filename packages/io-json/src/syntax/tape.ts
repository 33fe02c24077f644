import { withCapacity, type ByteInterner } from "@foldframe/core/data";
import type { ByteWindow } from "@foldframe/io";
import { unescape } from "./escapes";

/** The kinds of token. */
export const Token = {
  NULL: 0,
  TRUE: 1,
  FALSE: 2,
  INTEGER: 3,
  /** A number with a fraction or an exponent. */
  FRACTION: 4,
  /** A bare `NaN` or infinity. */
  NON_FINITE: 5,
  /** A string whose bytes are its text. */
  STRING: 6,
  ESCAPED_STRING: 7,
  OBJECT: 8,
  ARRAY: 9,
} as const;

/** Bytes that end in a zero, as those of a window do. */
export type Text = Pick<ByteWindow, "bytes" | "view" | "end" | "atEnd">;

const STRIDE = 4;

/**
 * The tokens of the value last parsed, in order, from token 0. They point into the window, and
 * last until it slides. An array is followed by its elements, and an object by its keys and values
 * in turn, so the first child of `token` is `token + 1` and the rest are found with `next`.
 */
export class Tape {
  length = 0;
  private cells = new Int32Array(64 * STRIDE);

  constructor(readonly window: Text) {}

  add(kind: number, start: number, end: number): number {
    const at = this.length * STRIDE;
    if (at === this.cells.length) this.cells = withCapacity(this.cells, at + STRIDE);
    const { cells } = this;
    cells[at] = kind;
    cells[at + 1] = start;
    cells[at + 2] = end;
    cells[at + 3] = this.length + 1;
    return this.length++;
  }

  /** Ends an object or an array, whose children are the tokens added since. */
  close(token: number, end: number): void {
    this.cells[token * STRIDE + 2] = end;
    this.cells[token * STRIDE + 3] = this.length;
  }

  kind(token: number): number {
    return this.cells[token * STRIDE];
  }

  /** A string starts and ends inside its quotes. */
  start(token: number): number {
    return this.cells[token * STRIDE + 1];
  }

  end(token: number): number {
    return this.cells[token * STRIDE + 2];
  }

  /** The token after `token` and all that it contains. */
  next(token: number): number {
    return this.cells[token * STRIDE + 3];
  }

  isString(token: number): boolean {
    const kind = this.kind(token);
    return kind === Token.STRING || kind === Token.ESCAPED_STRING;
  }

  /** The value of a string, and the source of anything else. */
  text(token: number): string {
    const source = this.window.bytes.toString("utf8", this.start(token), this.end(token));
    return this.kind(token) === Token.ESCAPED_STRING ? unescape(source) : source;
  }

  /** The code in `interner` of `text(token)`. New text gets one if `add`, else -1. */
  code(token: number, interner: ByteInterner, add: boolean): number {
    return this.kind(token) === Token.ESCAPED_STRING
      ? interner.codeOfText(this.text(token), add)
      : interner.code(this.window.view, this.start(token), this.end(token), add);
  }
}
