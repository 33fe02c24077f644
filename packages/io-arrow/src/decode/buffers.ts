import { isBigInt64Array } from "node:util/types";
import { allocate, checkListSize } from "@foldframe/core/data";
import { check } from "../damage";
import type { ArrowData } from "../layout";
import type { Rows } from "./decoder";

export interface ViewClass<View> {
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): View;
  readonly BYTES_PER_ELEMENT: number;
}

const EMPTY = new Uint8Array(0);

/** `count` elements of `buffer` from element `start`. It copies only if they are misaligned. */
export function viewOf<View>(
  Class: ViewClass<View>,
  buffer: ArrayBufferView | undefined,
  start: number,
  count: number,
): View {
  if (count === 0) return new Class(EMPTY.buffer, 0, 0);
  const width = Class.BYTES_PER_ELEMENT;
  const { buffer: memory, byteOffset, byteLength } = buffer ?? EMPTY;
  check(start >= 0 && count > 0 && (start + count) * width <= byteLength, "a buffer is too short");
  const at = byteOffset + start * width;
  if (at % width === 0) return new Class(memory, at, count);
  return new Class(memory.slice(at, at + count * width), 0, count);
}

/** The values of `rows`, which have `perRow` elements each. */
export function valuesIn<View>(Class: ViewClass<View>, rows: Rows, perRow = 1): View {
  return viewOf(Class, rows.data.values, rows.start * perRow, rows.length * perRow);
}

/** A byte for each of `length` bits from bit `first`, cleared where `mask` is. */
export function unpackBits(
  bitmap: ArrayBufferView | undefined,
  first: number,
  length: number,
  mask: Uint8Array | null,
): Uint8Array {
  const skip = first % 8;
  const size = length === 0 ? 0 : Math.ceil((skip + length) / 8);
  const bits = viewOf(Uint8Array, bitmap, (first - skip) / 8, size);
  const bytes = allocate(Uint8Array, length);
  for (let i = 0; i < length; i++) bytes[i] = (bits[(i + skip) >>> 3] >> ((i + skip) & 7)) & 1;
  if (mask !== null) for (let i = 0; i < length; i++) bytes[i] &= mask[i];
  return bytes;
}

/** `length` rows of `data` from `start`, which are null also where `parent` is. */
export function rowsOf(
  data: ArrowData,
  start = 0,
  length = data.length,
  parent: Uint8Array | null = null,
): Rows {
  check(start >= 0 && length >= 0 && start + length <= data.length, "a column is too short");
  const { nullBitmap, nullCount, offset } = data;
  if (nullCount === 0 || !nullBitmap?.length) return { data, start, length, validity: parent };
  const validity = unpackBits(nullBitmap, offset + start, length, parent);
  return { data, start, length, validity: validity.includes(0) ? validity : null };
}

/** Where each row starts and ends among its elements or bytes, counted from `first`. */
export interface Extents {
  readonly first: number;
  readonly offsets: Int32Array;
}

export function variableExtents({ data, start, length }: Rows): Extents {
  const offsets = allocate(Int32Array, length + 1);
  if (length === 0) return { first: 0, offsets };
  const step = isBigInt64Array(data.valueOffsets) ? 2 : 1;
  const words = viewOf(Int32Array, data.valueOffsets, start * step, (length + 1) * step);
  const at = (i: number): number =>
    step === 1 ? words[i] : words[2 * i + 1] * 2 ** 32 + (words[2 * i] >>> 0);
  const first = at(0);
  let ordered = first >= 0;
  for (let i = 1, last = 0; i <= length; i++) {
    const end = at(i) - first;
    if (end < last) ordered = false;
    offsets[i] = last = end;
  }
  check(ordered, "the offsets of a column are out of order");
  checkListSize(at(length) - first);
  return { first, offsets };
}

export function fixedExtents({ start, length }: Rows, size: number): Extents {
  check(size >= 0, "a fixed size is negative");
  checkListSize(length * size);
  const offsets = allocate(Int32Array, length + 1);
  for (let i = 1; i <= length; i++) offsets[i] = i * size;
  return { first: start * size, offsets };
}
