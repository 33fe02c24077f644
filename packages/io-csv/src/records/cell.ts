import type { ByteWindow } from "@foldframe/io";
import { byteOf, type Dialect } from "../dialect";

/** How a cell was written. */
export const BARE = 0;
export const QUOTED = 1;
/** Quoted, and with escapes that its bytes still hold. */
export const ESCAPED = 2;

export function isSpace(byte: number): boolean {
  return byte === 32 || byte === 9;
}

/** A view of one cell in a window, without its quotes. One object is moved from cell to cell. */
export class Cell {
  start = 0;
  end = 0;
  quoting = BARE;
  private readonly nulls: readonly Buffer[];

  constructor(
    readonly window: ByteWindow,
    private readonly dialect: Dialect,
    nullValues: readonly string[],
  ) {
    this.nulls = nullValues.map((text) => Buffer.from(text));
  }

  moveTo(start: number, end: number, quoting: number): this {
    this.start = start;
    this.end = end;
    this.quoting = quoting;
    return this;
  }

  /** Whether it is empty, or a text of the option `nullValue`. */
  spellsNull(): boolean {
    const { start, end, nulls } = this;
    for (let n = 0; n < nulls.length; n++) {
      if (nulls[n].length !== end - start) continue;
      let i = 0;
      while (start + i < end && this.window.bytes[start + i] === nulls[n][i]) i++;
      if (start + i === end) return true;
    }
    return start === end;
  }

  /** Drops the spaces around a value that is not text, and tells whether a value is left. */
  trimToValue(): boolean {
    if (this.spellsNull()) return false;
    const { bytes } = this.window;
    while (this.start < this.end && isSpace(bytes[this.start])) this.start++;
    while (this.start < this.end && isSpace(bytes[this.end - 1])) this.end--;
    return !this.spellsNull();
  }

  text(): string {
    const { bytes } = this.window;
    const { start, end } = this;
    if (this.quoting !== ESCAPED) return bytes.toString("utf8", start, end);
    const [quote, escape] = [byteOf(this.dialect.quote), byteOf(this.dialect.escape)];
    const plain = Buffer.allocUnsafe(end - start);
    let length = 0;
    for (let at = start; at < end; at++) {
      if (at + 1 < end && isEscape(bytes[at], bytes[at + 1], quote, escape)) at++;
      plain[length++] = bytes[at];
    }
    return plain.toString("utf8", 0, length);
  }
}

/** Whether, inside quotes, the two bytes stand for the second. */
export function isEscape(first: number, second: number, quote: number, escape: number): boolean {
  return first === escape
    ? second === quote || second === escape
    : first === quote && second === quote;
}
