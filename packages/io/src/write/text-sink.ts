import { allocate } from "@foldframe/core/data";

const [ZERO, MINUS, POINT] = Buffer.from("0-.");
const POWERS = Array.from({ length: 16 }, (_, n) => 10 ** n);
/** Any number and timestamp, with what lies around it, fits in this. */
const CELL_BYTES = 64;

/** Text that never changes, in words of four bytes. */
export interface Literal {
  readonly words: Int32Array;
  readonly length: number;
}

export function literal(text: string): Literal {
  const length = Buffer.byteLength(text);
  const words = new Int32Array(Math.ceil(length / 4));
  Buffer.from(words.buffer).write(text);
  return { words, length };
}

/** Collects UTF-8. After a literal there is room for a number, so only text asks for more. */
export class TextSink {
  bytes = Buffer.allocUnsafeSlow(2 ** 12);
  view = new DataView(this.bytes.buffer);
  end = 0;

  reserve(size: number): void {
    if (this.end + size + CELL_BYTES > this.bytes.length) this.grow(size);
  }

  literal({ words, length }: Literal): void {
    this.reserve(length);
    const { view, end } = this;
    for (let i = 0; i < words.length; i++) view.setInt32(end + 4 * i, words[i], true);
    this.end = end + length;
  }

  text(text: string): void {
    this.reserve(3 * text.length);
    const { bytes, end } = this;
    // A call into Node costs more than copying a short ASCII string here.
    const short = Math.min(text.length, 48);
    let copied = 0;
    for (let code; copied < short && (code = text.charCodeAt(copied)) < 0x80;)
      bytes[end + copied++] = code;
    this.end += copied === text.length ? copied : bytes.write(text, end);
  }

  byte(byte: number): void {
    this.bytes[this.end++] = byte;
  }

  /** A whole number from 0 below 2^31 in `count` digits, with zeros in front. */
  digits(value: number, count: number): void {
    const { bytes, end } = this;
    for (let at = end + count - 1, rest = value | 0; at >= end; at--) {
      const tens = (rest / 10) | 0;
      bytes[at] = ZERO + rest - 10 * tens;
      rest = tens;
    }
    this.end = end + count;
  }

  /** A safe integer. */
  integer(value: number): void {
    if (value < 0) this.byte(MINUS);
    const size = Math.abs(value);
    if (size >= 1e9) {
      const upper = Math.floor(size / 1e9);
      this.integer(upper);
      return this.digits(size - upper * 1e9, 9);
    }
    let count = 1;
    while (size >= POWERS[count]) count++;
    this.digits(size, count);
  }

  /** A safe integer with a point before its last `scale` digits, which are from 1 to 9. */
  scaled(value: number, scale: number): void {
    if (value < 0) this.byte(MINUS);
    const size = Math.abs(value);
    const whole = Math.floor(size / POWERS[scale]);
    this.integer(whole);
    this.byte(POINT);
    this.digits(size - whole * POWERS[scale], scale);
  }

  /** Drops the zeros at the end of a fraction, but for its first digit. */
  trimZeros(): void {
    const { bytes } = this;
    while (bytes[this.end - 1] === ZERO && bytes[this.end - 2] !== POINT) this.end--;
  }

  /** Gives what it has collected, in memory that is free to post, and starts again. */
  take(): Uint8Array {
    const taken = allocate(Uint8Array, this.end);
    this.bytes.copy(taken, 0, 0, this.end);
    this.end = 0;
    return taken;
  }

  private grow(size: number): void {
    const old = this.bytes;
    this.bytes = Buffer.allocUnsafeSlow(2 * (this.end + size + CELL_BYTES));
    this.view = new DataView(this.bytes.buffer);
    old.copy(this.bytes, 0, 0, this.end);
  }
}
