import { allocate, numberVector } from "@foldframe/core/data";
import { check } from "../../damage";
import { fixedExtents, valuesIn, variableExtents } from "../../decode/buffers";
import { decoderOf } from "../../decode/column-decoder";
import type { Column, Decoder, Rows } from "../../decode/decoder";
import { TypeId, type ArrowType } from "../../layout";
import { Physical } from "../format";
import { physicalOf, sizeOf } from "./leaf-type";
import type { Leaf } from "./schema-tree";

/**
 * For values as Parquet stores them. That is as Arrow has them, but for booleans, small integers
 * and decimals. With `isEntry`, it is for the entries of a dictionary.
 */
export function storedDecoder(
  leaf: Leaf,
  type: ArrowType,
  column: Column,
  isEntry = false,
): Decoder {
  const size = sizeOf(leaf);
  const { typeId, bitWidth = 0, precision = 0 } = type;
  const through = (width: number, layOut?: (rows: Rows) => ArrayBufferView): Decoder => {
    const decoder = decoderOf({ ...type, bitWidth: width }, column, 0, isEntry);
    if (layOut === undefined) return decoder;
    const decode: Decoder["decode"] = (rows) =>
      decoder.decode({ ...rows, data: { ...rows.data, values: layOut(rows) } });
    return { ...decoder, decode };
  };
  if (typeId === TypeId.Bool) {
    const decode: Decoder["decode"] = (rows) => {
      const flags = allocate(Uint8Array, rows.length);
      flags.set(valuesIn(Uint8Array, rows));
      return numberVector(flags, rows.validity);
    };
    return { dataType: { kind: "boolean" }, decode };
  }
  if (typeId === TypeId.Int && bitWidth < 32) {
    const Narrow = bitWidth === 8 ? Int8Array : Int16Array;
    return through(bitWidth, (rows) => new Narrow(valuesIn(Int32Array, rows)));
  }
  if (typeId !== TypeId.Decimal) return through(bitWidth);
  if (physicalOf(leaf) < Physical.bytes) return through(8 * size);
  const width = precision <= 18 ? 8 : precision <= 38 ? 16 : 32;
  return through(8 * width, (rows) => littleEndian(rows, size, width));
}

/** From big-endian integers of `size` bytes, or with 0 of any size, to those of `width` bytes. */
function littleEndian(rows: Rows, size: number, width: number): Uint8Array {
  const { length, validity } = rows;
  const { offsets } = size > 0 ? fixedExtents(rows, size) : variableExtents(rows);
  const stored = rows.data.values as Uint8Array;
  const values = new Uint8Array(length * width);
  for (let i = 0; i < length; i++) {
    if (validity !== null && validity[i] === 0) continue;
    const start = offsets[i];
    let from = offsets[i + 1];
    const sign = from > start && stored[start] >= 0x80 ? 0xff : 0;
    const end = (i + 1) * width;
    for (let to = i * width; to < end; to++) values[to] = from > start ? stored[--from] : sign;
    let fits = (values[end - 1] ^ sign) < 0x80;
    while (from > start) fits = stored[--from] === sign && fits;
    check(fits, "a decimal has more digits than its type");
  }
  return values;
}
