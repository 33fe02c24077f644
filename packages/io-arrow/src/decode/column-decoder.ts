import { FoldframeError } from "@foldframe/core/base";
import { allocate, numberVector, type Field, type Vector } from "@foldframe/core/data";
import { check, tooLarge } from "../damage";
import { MAX_DEPTH, TypeId, type ArrowData, type ArrowField, type ArrowType } from "../layout";
import { rowsOf, unpackBits } from "./buffers";
import { binaryDecoder, stringDecoder } from "./bytes";
import { refusal, type Column, type Decoder, type NanosecondRule } from "./decoder";
import { dictionaryDecoder, listDecoder, mapDecoder, structDecoder } from "./nested";
import { decimalDecoder, floatDecoder, integerDecoder } from "./numbers";
import * as temporal from "./temporal";

/** Turns the chunks of one Arrow column into vectors. */
export interface ColumnDecoder {
  /** It allows nulls at every depth, since Arrow's writers do not keep to what they declare. */
  readonly field: Field;
  readonly column: Column;
  /** Copies `length` rows from `start`; by default, all. */
  decode(data: ArrowData, start?: number, length?: number): Vector;
}

const UNSUPPORTED = "UNSUPPORTED_ARROWTYPE";

/** A column of a type that we lack is `void`, and is refused only when it is decoded. */
export function columnDecoder(
  { name, type }: ArrowField,
  origin: string,
  nanoseconds: NanosecondRule = "exact",
): ColumnDecoder {
  const column = { name, origin, nanoseconds };
  try {
    const decoder = decoderOf(type, column, 0);
    return {
      column,
      field: { name, dataType: decoder.dataType, nullable: true },
      decode: (data, start, length) => decoder.decode(rowsOf(data, start, length)),
    };
  } catch (error) {
    if (!(error instanceof FoldframeError) || error.code !== UNSUPPORTED) throw error;
    return {
      column,
      field: { name, dataType: { kind: "null" }, nullable: true },
      decode() {
        throw error;
      },
    };
  }
}

/** With `isEntry`, it is for the entries of a dictionary. */
export function decoderOf(
  type: ArrowType,
  column: Column,
  depth: number,
  isEntry = false,
): Decoder {
  if (depth > MAX_DEPTH) throw tooLarge("levels of nesting", MAX_DEPTH);
  if (type.typeId === TypeId.Interval && type.unit === 0) return temporal.monthsDecoder(type);
  if (type.typeId === TypeId.Interval && type.byteWidth === 12) return temporal.spanDecoder(column);
  const members = type.children ?? [];
  const inner = (field: ArrowField): Decoder => decoderOf(field.type, column, depth + 1);
  const element = (): Decoder => {
    check(members.length === 1, "a list has no single type of element");
    return inner(members[0]);
  };
  switch (type.typeId) {
    case TypeId.Null:
      return {
        dataType: { kind: "null" },
        decode: ({ length }) =>
          numberVector(allocate(Int32Array, length), allocate(Uint8Array, length)),
      };
    case TypeId.Bool:
      return {
        dataType: { kind: "boolean" },
        decode: ({ data, start, length, validity }) =>
          numberVector(unpackBits(data.values, data.offset + start, length, validity), validity),
      };
    case TypeId.Int:
      return integerDecoder(type);
    case TypeId.Float:
      return floatDecoder(type);
    case TypeId.Decimal:
      return decimalDecoder(type);
    case TypeId.Utf8:
    case TypeId.LargeUtf8:
    case TypeId.Utf8View:
      return stringDecoder(type, column, isEntry);
    case TypeId.Binary:
    case TypeId.LargeBinary:
    case TypeId.BinaryView:
    case TypeId.FixedSizeBinary:
      return binaryDecoder(type);
    case TypeId.Date:
      return temporal.gregorian(type, column, temporal.dateDecoder(type, column));
    case TypeId.Timestamp:
      return temporal.gregorian(type, column, temporal.timestampDecoder(type, column));
    case TypeId.Int96:
      return temporal.gregorian(type, column, temporal.int96Decoder(column));
    case TypeId.Time:
      return temporal.timeDecoder(type);
    case TypeId.Duration:
      return temporal.durationDecoder(type);
    case TypeId.List:
    case TypeId.LargeList:
    case TypeId.FixedSizeList:
      return listDecoder(type, element());
    case TypeId.Map:
      return mapDecoder(type, element(), column);
    case TypeId.Struct:
      return structDecoder(members, members.map(inner));
    case TypeId.Dictionary:
      return dictionaryDecoder(type, decoderOf(type.dictionary!, column, depth + 1, true));
    default: {
      const name = TypeId[type.typeId] ?? `number ${type.typeId}`;
      const fault = `holds Arrow's type ${name}, which is not supported. Select the other columns.`;
      throw refusal(UNSUPPORTED, column, fault);
    }
  }
}
