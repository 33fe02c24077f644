import {
  allocate,
  ByteInterner,
  checkListSize,
  childTypeOf,
  copyOf,
  listVector,
  numberVector,
  stringVector,
  structVector,
  vectorOf,
  wideVector,
  withCapacity,
  type DataType,
  type NumberVector,
  type Value,
  type Vector,
} from "@foldframe/core/data";

/**
 * Where a reader of text puts one column of the batch under way. Unlike a `VectorBuilder` it is
 * written by row number, so fields may come in any order or not at all, the last row can be taken
 * back, and it serves batch after batch. A row is null, and zero, until it is written.
 */
export abstract class ColumnBuffer {
  valid = new Uint8Array(0);

  /** Makes room for `rows` rows. It may replace the arrays. */
  reserve(rows: number): void {
    this.valid = withCapacity(this.valid, rows);
  }

  /** Makes the last row written null again. */
  clear(row: number): void {
    this.valid[row] = 0;
  }

  /** Copies the first `length` rows into a vector, and starts again with no row written. */
  take(length: number): Vector {
    const valid = this.valid.subarray(0, length);
    const hasNull = Buffer.from(valid.buffer, 0, length).includes(0);
    const vector = this.build(length, hasNull ? copyOf(valid) : null);
    valid.fill(0);
    return vector;
  }

  protected abstract build(length: number, validity: Uint8Array | null): Vector;
}

export function columnBuffer(type: DataType): ColumnBuffer {
  if (type.kind === "string") return new StringBuffer();
  if (type.kind === "struct")
    return new StructBuffer(type.fields.map((f) => columnBuffer(f.dataType)));
  if (type.kind === "array" || type.kind === "map") {
    return new ListBuffer(columnBuffer(childTypeOf(type)));
  }
  return new ScalarBuffer(type);
}

/** Numbers of every type, booleans and binary values. */
export class ScalarBuffer extends ColumnBuffer {
  values: NumberVector["values"];
  /** Integers of 64 bits, in the rows where `values` has NaN. It is empty until there is one. */
  private longs = new BigInt64Array(0);
  private hasLongs = false;
  /** The values that neither can hold. */
  private readonly others = new Map<number, Value>();

  constructor(private readonly type: DataType) {
    super();
    const empty = vectorOf(type, []);
    this.values = empty.kind === "number" ? empty.values : new Uint8Array(0);
  }

  set(row: number, value: Value): void {
    if (typeof value === "number") this.values[row] = value;
    else if (typeof value === "boolean") this.values[row] = Number(value);
    else if (typeof value === "bigint" && this.type.kind === "long") {
      this.values[row] = NaN;
      this.setLongs(row, [value]);
    } else this.others.set(row, value);
    this.valid[row] = 1;
  }

  setLongs(row: number, longs: ArrayLike<bigint>): void {
    this.longs = withCapacity(this.longs, this.valid.length);
    this.longs.set(longs, row);
    this.hasLongs = true;
  }

  override reserve(rows: number): void {
    super.reserve(rows);
    this.values = withCapacity(this.values, rows);
  }

  override clear(row: number): void {
    super.clear(row);
    this.values[row] = 0;
    if (this.others.size > 0) this.others.delete(row);
  }

  protected build(length: number, validity: Uint8Array | null): Vector {
    const values = takeRows(this.values, length);
    if (this.hasLongs) return wideVector(this.takeLongs(values), validity);
    if (this.others.size === 0 && this.type.kind !== "binary")
      return numberVector(values, validity);
    const cells = Array.from(values, (value, row): Value => (validity?.[row] === 0 ? null : value));
    for (const [row, value] of this.others) cells[row] = value;
    this.others.clear();
    return vectorOf(this.type, cells);
  }

  private takeLongs(values: NumberVector["values"]): BigInt64Array {
    this.hasLongs = false;
    const longs = copyOf(this.longs, values.length);
    const words = new Int32Array(longs.buffer);
    for (let row = 0; row < values.length; row++) {
      if (Number.isNaN(values[row])) continue;
      words[2 * row] = values[row];
      words[2 * row + 1] = Math.floor(values[row] / 2 ** 32);
    }
    return longs;
  }
}

/** A dictionary grows from batch to batch, under one id, until it passes either of these. */
const DICTIONARY_ENTRIES = 2 ** 17;
const DICTIONARY_BYTES = 2 ** 22;

export class StringBuffer extends ColumnBuffer {
  codes = new Int32Array(0);
  interner = new ByteInterner();
  /** The rows that `interner` has served. */
  private served = 0;

  set(row: number, code: number): void {
    this.codes[row] = code;
    this.valid[row] = 1;
  }

  override reserve(rows: number): void {
    super.reserve(rows);
    this.codes = withCapacity(this.codes, rows);
  }

  override clear(row: number): void {
    super.clear(row);
    this.codes[row] = 0;
  }

  protected build(length: number, validity: Uint8Array | null): Vector {
    const { interner } = this;
    const vector = stringVector(takeRows(this.codes, length), interner.dictionary(), validity);
    this.served += length;
    const full = interner.size > DICTIONARY_ENTRIES || interner.byteLength > DICTIONARY_BYTES;
    if (full || !interner.distinct) {
      // Where most strings were new, looking them up costs more than it saves.
      this.interner = new ByteInterner(interner.distinct && interner.size * 2 < this.served);
      this.served = 0;
    }
    return vector;
  }
}

export class ListBuffer extends ColumnBuffer {
  /** The rows of `child` that are in use. */
  private size = 0;
  private lengths = new Int32Array(0);

  constructor(readonly child: ColumnBuffer) {
    super();
  }

  /** Adds null elements to `row`, which is the last row written, and gives the first one's row in `child`. */
  push(row: number, count = 1): number {
    const first = this.size;
    if ((this.size += count) > this.child.valid.length) {
      checkListSize(this.size * 2);
      this.child.reserve(this.size * 2 + 16);
    }
    this.lengths[row] += count;
    return first;
  }

  override reserve(rows: number): void {
    super.reserve(rows);
    this.lengths = withCapacity(this.lengths, rows);
  }

  override clear(row: number): void {
    super.clear(row);
    for (; this.lengths[row] > 0; this.lengths[row]--) this.child.clear(--this.size);
  }

  protected build(length: number, validity: Uint8Array | null): Vector {
    const offsets = allocate(Int32Array, length + 1);
    for (let row = 0; row < length; row++) offsets[row + 1] = offsets[row] + this.lengths[row];
    this.lengths.fill(0, 0, length);
    this.size = 0;
    return listVector(offsets, this.child.take(offsets[length]), validity);
  }
}

export class StructBuffer extends ColumnBuffer {
  constructor(readonly children: readonly ColumnBuffer[]) {
    super();
  }

  override reserve(rows: number): void {
    super.reserve(rows);
    for (const child of this.children) child.reserve(this.valid.length);
  }

  override clear(row: number): void {
    super.clear(row);
    for (const child of this.children) child.clear(row);
  }

  protected build(length: number, validity: Uint8Array | null): Vector {
    const children = this.children.map((child) => child.take(length));
    return structVector(length, children, validity);
  }
}

function takeRows<T extends NumberVector["values"]>(array: T, length: number): T {
  const rows = copyOf(array, length);
  array.fill(0, 0, length);
  return rows;
}
