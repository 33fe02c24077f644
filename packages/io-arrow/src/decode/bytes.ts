import { isAscii, isUtf8 } from "node:buffer";
import {
  allocate,
  ByteInterner,
  checkListSize,
  type DataType,
  listVector,
  numberVector,
  stringVector,
  utf8Dictionary,
  type StringVector,
  type Vector,
} from "@foldframe/core/data";
import { check } from "../damage";
import { TypeId, type ArrowType } from "../layout";
import { fixedExtents, valuesIn, variableExtents, viewOf } from "./buffers";
import { arrayFor, refusal, type Column, type Decoder, type Rows } from "./decoder";
import { withEmptyNulls } from "./nested";

/** `ByteInterner` reads this far past the end of a string. */
const PADDING = 4;
/** If this share of so many strings differ, looking the rest up would not pay. */
const NEW_SHARE = 0.8;
const SAMPLE_ROWS = 1024;
const SAMPLE_BYTES = 2 ** 17;

/** The rows' bytes end to end, in memory of our own that has `PADDING` after them. */
interface Packed {
  readonly offsets: Int32Array;
  readonly bytes: Uint8Array;
}

export function binaryDecoder(type: ArrowType): Decoder {
  const decode = (rows: Rows): Vector => {
    const { offsets, bytes } = pack(type, rows);
    return listVector(offsets, numberVector(bytes), rows.validity);
  };
  return { dataType: type.isUuid && type.byteWidth === 16 ? UUID : { kind: "binary" }, decode };
}

/** The type of UUIDs, which is told from other binary by its identity. */
export const UUID: DataType = { kind: "binary" };

/** A dictionary grows from chunk to chunk, under one id, until it has this many entries or bytes. */
const SHARED_ENTRIES = 2 ** 12;
const SHARED_BYTES = 2 ** 18;

/**
 * With `distinct`, equal strings always get one code. While they are few, they keep it in later
 * chunks, so that what the engine has learnt of an entry serves there too.
 */
export function stringDecoder(type: ArrowType, column: Column, distinct: boolean): Decoder {
  let shared: ByteInterner | undefined;
  const decode = (rows: Rows): Vector => {
    const packed = pack(type, rows);
    const ascii = isAscii(packed.bytes);
    if (!ascii && !isText(packed)) {
      const fault = "holds text that is not UTF-8. Write it as binary, or leave the column out.";
      throw refusal("INVALID_UTF8_STRING", column, fault);
    }
    const interner = shared ?? new ByteInterner();
    const vector = interned(packed, rows, distinct, interner);
    const isSmall = interner.size <= SHARED_ENTRIES && interner.byteLength <= SHARED_BYTES;
    shared = vector && isSmall ? interner : undefined;
    return vector ?? listed(packed, rows, ascii);
  };
  return { dataType: { kind: "string" }, decode };
}

function pack(type: ArrowType, rows: Rows): Packed {
  if (type.typeId === TypeId.Utf8View || type.typeId === TypeId.BinaryView) return packViews(rows);
  const fixed = type.typeId === TypeId.FixedSizeBinary;
  const { first, offsets } = fixed ? fixedExtents(rows, type.byteWidth!) : variableExtents(rows);
  const source = viewOf(Uint8Array, rows.data.values, first, offsets[rows.length]);
  const list = withEmptyNulls(listVector(offsets, numberVector(source), rows.validity));
  const bytes = paddedBytes(list.child.length);
  bytes.set((list.child as { values: Uint8Array }).values);
  return { offsets: list.offsets, bytes };
}

/** A view is a length, then up to twelve bytes, or else a prefix, a buffer and a position. */
function packViews(rows: Rows): Packed {
  const { length, validity, data } = rows;
  const words = valuesIn(Int32Array, rows, 4);
  const inline = valuesIn(Uint8Array, rows, 16);
  const sourceOf = (i: number): Uint8Array | undefined =>
    words[4 * i] <= 12 ? inline : data.variadicBuffers?.[words[4 * i + 2]];
  const startOf = (i: number): number => (words[4 * i] <= 12 ? 16 * i + 4 : words[4 * i + 3]);
  const offsets = allocate(Int32Array, length + 1);
  let total = 0;
  for (let i = 0; i < length; i++) {
    if (validity === null || validity[i] === 1) {
      const [size, start] = [words[4 * i], startOf(i)];
      const inside = size >= 0 && start >= 0 && start + size <= (sourceOf(i)?.length ?? -1);
      check(inside, "a view points outside its buffer");
      total += size;
    }
    offsets[i + 1] = total;
  }
  checkListSize(total);
  const bytes = paddedBytes(total);
  for (let i = 0; i < length; i++) {
    const source = sourceOf(i)!;
    for (let to = offsets[i], from = startOf(i); to < offsets[i + 1];) bytes[to++] = source[from++];
  }
  return { offsets, bytes };
}

function paddedBytes(length: number): Uint8Array {
  return allocate(Uint8Array, length + PADDING).subarray(0, length);
}

/** Each string is valid if all are together and none starts inside a character. */
function isText({ offsets, bytes }: Packed): boolean {
  for (let i = 0; i < offsets.length && offsets[i] < bytes.length; i++) {
    if ((bytes[offsets[i]] & 0xc0) === 0x80) return false;
  }
  return isUtf8(bytes);
}

function interned(
  packed: Packed,
  rows: Rows,
  always: boolean,
  interner: ByteInterner,
): StringVector | undefined {
  const { offsets, bytes } = packed;
  const { length, validity } = rows;
  const view = new DataView(bytes.buffer);
  const known = interner.size;
  const sample = Math.min(SAMPLE_ROWS, Math.ceil((SAMPLE_BYTES * length) / bytes.length));
  const codes = allocate(Int32Array, length);
  for (let i = 0; i < length; i++) {
    if (i === sample && !always && interner.size - known > NEW_SHARE * sample) return undefined;
    if (validity !== null && validity[i] === 0) continue;
    codes[i] = interner.code(view, offsets[i], offsets[i + 1], true);
  }
  return stringVector(codes, interner.dictionary(), validity);
}

function listed({ offsets, bytes }: Packed, rows: Rows, ascii: boolean): StringVector {
  const { length, validity } = rows;
  const codes = arrayFor(Int32Array, rows);
  for (let i = 0; i < length; i++) codes[i] = validity === null ? i : i * validity[i];
  return stringVector(codes, utf8Dictionary(bytes, offsets, false, undefined, ascii), validity);
}
