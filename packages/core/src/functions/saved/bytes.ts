import { asBuffer, toInteger, type Integer } from "../../data";

/** Below this size, zigzag coding stays exact in doubles. */
const SMALL = 2 ** 52;
/** Up to this length, a loop is quicker than a call into Node. */
const SHORT_TEXT = 12;

const LONE_SURROGATE = /\p{Surrogate}/u;

/** Writes the primitives of the saved-state format, which `docs/saved-states.md` describes. */
export class ByteWriter {
  length = 0;
  private buffer = Buffer.alloc(256);

  /** A view of what was written from `start` on, good until the next write. */
  view(start = 0): Uint8Array {
    return new Uint8Array(this.buffer.buffer, this.buffer.byteOffset + start, this.length - start);
  }

  byte(value: number): void {
    this.reserve(1)[this.length++] = value;
  }

  raw(bytes: Uint8Array): void {
    this.reserve(bytes.length).set(bytes, this.length);
    this.length += bytes.length;
  }

  size(value: number): void {
    for (; value >= 128; value = Math.floor(value / 128)) this.byte((value % 128) + 128);
    this.byte(value);
  }

  integer(value: Integer): void {
    if (typeof value === "number" && Math.abs(value) < SMALL) {
      return this.size(value < 0 ? -2 * value - 1 : 2 * value);
    }
    let rest = value < 0 ? -2n * BigInt(value) - 1n : 2n * BigInt(value);
    for (; rest >= 128n; rest >>= 7n) this.byte(Number(rest & 127n) + 128);
    this.byte(Number(rest));
  }

  double(value: number): void {
    this.length = this.reserve(8).writeDoubleLE(value, this.length);
  }

  uint32(value: number): void {
    this.length = this.reserve(4).writeUInt32LE(value, this.length);
  }

  binary(bytes: Uint8Array): void {
    this.size(bytes.length);
    this.raw(bytes);
  }

  text(value: string): void {
    if (value.length <= SHORT_TEXT && this.ascii(value)) return;
    const wide = LONE_SURROGATE.test(value);
    const encoding = wide ? "utf16le" : "utf8";
    const length = Buffer.byteLength(value, encoding);
    this.size(2 * length + Number(wide));
    this.length += this.reserve(length).write(value, this.length, length, encoding);
  }

  private ascii(value: string): boolean {
    const buffer = this.reserve(value.length + 1);
    for (let i = 0; i < value.length; i++) {
      const code = value.charCodeAt(i);
      if (code > 127) return false;
      buffer[this.length + 1 + i] = code;
    }
    buffer[this.length] = 2 * value.length;
    this.length += value.length + 1;
    return true;
  }

  private reserve(more: number): Buffer {
    if (this.length + more > this.buffer.length) {
      this.buffer = Buffer.concat([this.view()], 2 * this.length + more);
    }
    return this.buffer;
  }
}

/** The bytes are not what a `ByteWriter` wrote for the expected type. */
export class Malformed extends Error {}

/** Reads what `ByteWriter` writes. Throws `Malformed` rather than read past the end. */
export class ByteReader {
  private at = 0;
  private readonly buffer: Buffer;

  constructor(bytes: Uint8Array) {
    this.buffer = asBuffer(bytes);
  }

  get remaining(): number {
    return this.buffer.length - this.at;
  }

  byte(): number {
    return this.buffer[this.skip(1)];
  }

  raw(length: number): Buffer {
    return this.buffer.subarray(this.skip(length), this.at);
  }

  size(): number {
    let value = 0;
    for (let weight = 1; weight < SMALL; weight *= 128) {
      const byte = this.byte();
      value += (byte & 127) * weight;
      if (byte < 128) return value;
    }
    throw new Malformed();
  }

  integer(): Integer {
    let end = this.at;
    while (this.buffer[end] >= 128) end++;
    if (end - this.at < 7) {
      const coded = this.size();
      return coded % 2 === 0 ? coded / 2 : -(coded + 1) / 2;
    }
    const digits = this.raw(end + 1 - this.at);
    const coded = digits.reduceRight((sum, byte) => (sum << 7n) + BigInt(byte & 127), 0n);
    return toInteger((coded >> 1n) ^ -(coded & 1n));
  }

  double(): number {
    return this.buffer.readDoubleLE(this.skip(8));
  }

  binary(): Buffer {
    return this.raw(this.size());
  }

  text(): string {
    const coded = this.size();
    const start = this.skip(Math.floor(coded / 2));
    let [text, at] = ["", start];
    if (coded % 2 === 0 && coded <= 2 * SHORT_TEXT) {
      while (at < this.at && this.buffer[at] < 128) text += String.fromCharCode(this.buffer[at++]);
    }
    return at === this.at
      ? text
      : this.buffer.toString(coded % 2 === 0 ? "utf8" : "utf16le", start, this.at);
  }

  private skip(length: number): number {
    if (length > this.remaining) throw new Malformed();
    return (this.at += length) - length;
  }
}
