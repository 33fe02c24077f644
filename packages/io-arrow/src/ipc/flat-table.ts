import { isUtf8 } from "node:buffer";
import { check } from "../damage";

/** A table of a FlatBuffer, whose fields go by number. A read outside the bytes throws. */
export class FlatTable {
  private constructor(
    private readonly bytes: Buffer,
    private readonly at: number,
  ) {}

  static root(bytes: Buffer): FlatTable {
    return new FlatTable(bytes, bytes.readUInt32LE(0));
  }

  /** A signed integer of `width` bytes. */
  integer(field: number, width: 1 | 2 | 4 | 8, fallback = 0): number {
    const at = this.find(field);
    if (at === undefined) return fallback;
    return width === 8 ? this.long(at) : this.bytes.readIntLE(at, width);
  }

  flag(field: number): boolean {
    return this.integer(field, 1) !== 0;
  }

  text(field: number): string {
    const [start, length] = this.vector(field, 1);
    const text = this.bytes.subarray(start, start + length);
    check(isUtf8(text), "a name is not UTF-8");
    return text.toString();
  }

  table(field: number): FlatTable | undefined {
    const at = this.find(field);
    return at === undefined ? undefined : new FlatTable(this.bytes, this.follow(at));
  }

  tables(field: number): FlatTable[] {
    const [start, length] = this.vector(field, 4);
    return Array.from({ length }, (_, i) => new FlatTable(this.bytes, this.follow(start + 4 * i)));
  }

  /** A vector of structs of `each` longs, flattened. */
  longs(field: number, each: number): number[] {
    const [start, count] = this.vector(field, 8 * each);
    return Array.from({ length: count * each }, (_, i) => this.long(start + 8 * i));
  }

  private find(field: number): number | undefined {
    const { bytes, at } = this;
    const vtable = at - bytes.readInt32LE(at);
    const entry = 4 + 2 * field;
    const offset = entry < bytes.readUInt16LE(vtable) ? bytes.readUInt16LE(vtable + entry) : 0;
    return offset === 0 ? undefined : at + offset;
  }

  private follow(at: number): number {
    return at + this.bytes.readUInt32LE(at);
  }

  private long(at: number): number {
    return this.bytes.readInt32LE(at + 4) * 2 ** 32 + this.bytes.readUInt32LE(at);
  }

  private vector(field: number, width: number): [start: number, count: number] {
    const at = this.find(field);
    if (at === undefined) return [0, 0];
    const start = this.follow(at) + 4;
    const count = this.bytes.readUInt32LE(start - 4);
    check(start + count * width <= this.bytes.length, "a list in the metadata is too long");
    return [start, count];
  }
}
