import { check } from "../damage";

// Thrift's compact protocol, without a schema.

/** A boolean's wire type is its value. */
export enum Wire {
  True = 1,
  False,
  Byte,
  I16,
  I32,
  I64,
  Double,
  Binary,
  List,
  Set,
  Struct = 12,
}

export interface Item {
  readonly wire: Wire;
  readonly value: number | Buffer | Struct | List;
}

/** Its fields by number. */
export type Struct = { readonly [field: number]: Item | undefined };

interface List {
  readonly wire: Wire;
  readonly values: readonly Item["value"][];
}

export const i32 = (value: number): Item => ({ wire: Wire.I32, value });
export const i64 = (value: number): Item => ({ wire: Wire.I64, value });
export const text = (value: string): Item => ({ wire: Wire.Binary, value: Buffer.from(value) });
export const struct = (value: Struct): Item => ({ wire: Wire.Struct, value });

export function list(wire: Wire, values: List["values"]): Item {
  return { wire: Wire.List, value: { wire, values } };
}

export const structs = (values: readonly Struct[]): Item => list(Wire.Struct, values);

export const flag = (value: boolean): Item => ({ wire: value ? Wire.True : Wire.False, value: 0 });
export const binary = (value: Buffer): Item => ({ wire: Wire.Binary, value });

const FAULT = "its footer or the header of a page is not valid";

export function numberOf(item: Item | undefined, fallback?: number): number {
  const value = item?.value ?? fallback;
  check(Number.isSafeInteger(value), FAULT);
  return value as number;
}

export function textOf(item: Item | undefined): string {
  return bytesIn(item)?.toString() ?? "";
}

export function structOf(item: Item | undefined): Struct {
  check(item?.wire === Wire.Struct, FAULT);
  return item.value as Struct;
}

export function structsOf(item: Item | undefined): readonly Struct[] {
  return listOf(item, Wire.Struct) as Struct[];
}

/** The elements of a list that may be missing. Booleans are bytes there, and 1 is true. */
export function listOf(item: Item | undefined, ...wires: Wire[]): List["values"] {
  if (item === undefined) return [];
  const { wire, values } = item.value as List;
  check(item.wire === Wire.List && (wires.includes(wire) || values.length === 0), FAULT);
  return values;
}

export function bytesIn(item: Item | undefined): Buffer | undefined {
  return item?.wire === Wire.Binary ? (item.value as Buffer) : undefined;
}

/** The struct that `bytes` start with, and how many of them it takes. */
export function readThrift(bytes: Buffer): { fields: Struct; size: number } {
  let at = 0;
  const byte = (): number => {
    check(at < bytes.length, FAULT);
    return bytes[at++];
  };
  const take = (length: number): Buffer => {
    check(at + length <= bytes.length, FAULT);
    return bytes.subarray(at, (at += length));
  };
  const unsigned = (): number => {
    for (let value = 0, weight = 1; ; weight *= 128) {
      check(weight < 2 ** 70, FAULT);
      const next = byte();
      value += (next & 127) * weight;
      if (next < 128) return value;
    }
  };
  const signed = (): number => {
    const zigzag = unsigned();
    return zigzag % 2 === 0 ? zigzag / 2 : -(zigzag + 1) / 2;
  };

  function read(wire: Wire, depth: number): Item["value"] {
    check(depth < 32 && wire >= Wire.True, FAULT);
    if (wire <= Wire.Byte) return byte();
    if (wire <= Wire.I64) return signed();
    if (wire <= Wire.Binary) return take(wire === Wire.Double ? 8 : unsigned());
    if (wire <= Wire.Set) {
      const head = byte();
      const length = head >> 4 === 15 ? unsigned() : head >> 4;
      check(length <= bytes.length - at, FAULT);
      return { wire: head & 15, values: Array.from({ length }, () => read(head & 15, depth + 1)) };
    }
    check(wire === Wire.Struct, FAULT);
    const fields: Record<number, Item> = {};
    for (let id = 0, head; (head = byte()) !== 0;) {
      id = head >> 4 === 0 ? signed() : id + (head >> 4);
      const inner: Wire = head & 15;
      const isFlag = inner === Wire.True || inner === Wire.False;
      fields[id] = { wire: inner, value: isFlag ? 0 : read(inner, depth + 1) };
    }
    return fields;
  }

  return { fields: read(Wire.Struct, 0) as Struct, size: at };
}

export function thriftBytes(root: Struct): Buffer {
  const bytes: number[] = [];
  const unsigned = (value: number): void => {
    for (; value >= 128; value = Math.floor(value / 128)) bytes.push((value % 128) + 128);
    bytes.push(value);
  };
  const signed = (value: number): void => unsigned(value < 0 ? -2 * value - 1 : 2 * value);

  function write(wire: Wire, value: Item["value"]): void {
    if (wire <= Wire.Byte) return void bytes.push(value as number);
    if (wire <= Wire.I64) return signed(value as number);
    if (wire <= Wire.Binary) {
      if (wire === Wire.Binary) unsigned((value as Buffer).length);
      for (const byte of value as Buffer) bytes.push(byte);
    } else if (wire <= Wire.Set) {
      const list = value as List;
      bytes.push((Math.min(list.values.length, 15) << 4) | list.wire);
      if (list.values.length >= 15) unsigned(list.values.length);
      for (const element of list.values) write(list.wire, element);
    } else {
      let last = 0;
      for (const [key, item] of Object.entries(value as Struct)) {
        if (item === undefined) continue;
        const step = Number(key) - last;
        last += step;
        bytes.push((step > 0 && step < 16 ? step << 4 : 0) | item.wire);
        if (step <= 0 || step >= 16) signed(last);
        if (item.wire > Wire.False) write(item.wire, item.value);
      }
      bytes.push(0);
    }
  }

  write(Wire.Struct, root);
  return Buffer.from(bytes);
}
