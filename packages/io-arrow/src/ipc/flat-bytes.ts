/** A table's fields by number; `undefined` leaves one out. */
export type FlatFields = readonly (FlatValue | undefined)[];

export type FlatValue =
  | number
  | boolean
  | string
  | { readonly table: FlatFields }
  | { readonly tables: readonly FlatFields[] }
  /** A vector of structs that hold only longs. */
  | { readonly structs: readonly (readonly number[])[] };

/**
 * A FlatBuffer, padded to eight bytes. Every field gets eight bytes, which a reader of any narrower
 * integer reads rightly too, since the low bytes come first.
 */
export function flatBytes(root: FlatFields): Buffer {
  let bytes = Buffer.alloc(1024);
  let end = 4;

  /** Claims `size` bytes from a position that is `past` more than a multiple of eight. */
  function claim(size: number, past = 0): number {
    const at = end + ((past - end) & 7);
    end = at + size;
    if (end > bytes.length) bytes = Buffer.concat([bytes], end * 2);
    return at;
  }

  function vector(count: number, size: number): number {
    const at = claim(4 + size, 4);
    bytes.writeUInt32LE(count, at);
    return at;
  }

  function table(fields: FlatFields): number {
    const vtable = claim(4 + 2 * fields.length);
    const at = claim(4 + 8 * fields.length, 4);
    bytes.writeUInt16LE(4 + 2 * fields.length, vtable);
    bytes.writeUInt16LE(4 + 8 * fields.length, vtable + 2);
    bytes.writeInt32LE(at - vtable, at);
    fields.forEach((value, i) => {
      if (value === undefined) return;
      bytes.writeUInt16LE(4 + 8 * i, vtable + 4 + 2 * i);
      put(value, at + 4 + 8 * i);
    });
    return at;
  }

  function put(value: FlatValue, slot: number): void {
    let at: number;
    if (typeof value === "number" || typeof value === "boolean") {
      return void bytes.writeBigInt64LE(BigInt(value), slot);
    } else if (typeof value === "string") {
      const size = Buffer.byteLength(value);
      at = vector(size, size + 1);
      bytes.write(value, at + 4);
    } else if ("table" in value) {
      at = table(value.table);
    } else if ("tables" in value) {
      at = vector(value.tables.length, 4 * value.tables.length);
      value.tables.forEach((fields, i) => put({ table: fields }, at + 4 + 4 * i));
    } else {
      const longs = value.structs.flat();
      at = vector(value.structs.length, 8 * longs.length);
      longs.forEach((long, i) => put(long, at + 4 + 8 * i));
    }
    bytes.writeUInt32LE(at - slot, slot);
  }

  put({ table: root }, 0);
  const size = claim(0);
  return bytes.subarray(0, size);
}
