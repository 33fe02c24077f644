import { check } from "../../damage";
import { TypeId, Unit, type ArrowType } from "../../layout";
import { Converted, Element, Logical, Physical } from "../format";
import { numberOf, structOf, Wire, type Struct } from "../thrift";
import type { Leaf } from "./schema-tree";

/** By physical type. A boolean is decoded to a byte. */
const SIZES = [1, 4, 8, 12, 4, 8, 0];

export function physicalOf({ element }: Leaf): number {
  return numberOf(element[Element.type]);
}

/** The bytes in each value, or 0 if that varies. */
export function sizeOf(leaf: Leaf): number {
  const physical = physicalOf(leaf);
  if (physical in SIZES) return SIZES[physical];
  const size = numberOf(leaf.element[Element.size]);
  check(physical === Physical.fixedBytes && size >= 0, "its schema has an unknown type");
  return size;
}

/** The Arrow type that a leaf stands for. An annotation that we do not know changes nothing. */
export function leafType(leaf: Leaf): ArrowType {
  const [physical, size] = [physicalOf(leaf), sizeOf(leaf)];
  const meant = logicalType(leaf.element) ?? convertedType(leaf.element);
  if (meant !== undefined && fits(meant, physical, size)) return meant;
  check(meant === undefined || physical === Physical.fixedBytes, "a type does not fit its values");
  switch (physical) {
    case Physical.boolean:
      return { typeId: TypeId.Bool };
    case Physical.int32:
    case Physical.int64:
      return { typeId: TypeId.Int, bitWidth: 8 * size, isSigned: true };
    case Physical.int96:
      return { typeId: TypeId.Int96 };
    case Physical.float:
    case Physical.double:
      return { typeId: TypeId.Float, precision: size / 4 };
    case Physical.bytes:
      return { typeId: TypeId.Binary };
    default:
      return { typeId: TypeId.FixedSizeBinary, byteWidth: size };
  }
}

function fits(
  { typeId, bitWidth, byteWidth, unit }: ArrowType,
  physical: number,
  size: number,
): boolean {
  const integer = (isWide: boolean): boolean =>
    physical === (isWide ? Physical.int64 : Physical.int32);
  switch (typeId) {
    case TypeId.Utf8:
      return physical === Physical.bytes;
    case TypeId.Decimal:
      return integer(size === 8) || physical >= Physical.bytes;
    case TypeId.Int:
      return integer(bitWidth === 64);
    case TypeId.Date:
    case TypeId.Timestamp:
      return integer(typeId === TypeId.Timestamp);
    case TypeId.Time:
      return integer(unit !== Unit.millisecond);
    case TypeId.Interval:
    case TypeId.FixedSizeBinary:
      return physical === Physical.fixedBytes && size === byteWidth;
    case TypeId.Float:
      return physical === Physical.fixedBytes && size === 2;
    default:
      return true;
  }
}

function logicalType(element: Struct): ArrowType | undefined {
  if (element[Element.logical] === undefined) return undefined;
  const [[field, item] = []] = Object.entries(structOf(element[Element.logical]));
  // Each kind has at most two fields.
  const { 1: first, 2: second } = item ? structOf(item) : ({} as Struct);
  const unit = (): number => Number(Object.keys(structOf(second))[0]);
  switch (Number(field)) {
    case Logical.string:
    case Logical.enum:
    case Logical.json:
      return { typeId: TypeId.Utf8 };
    case Logical.decimal:
      return { typeId: TypeId.Decimal, scale: numberOf(first), precision: numberOf(second) };
    case Logical.date:
      return { typeId: TypeId.Date, unit: 0 };
    case Logical.time:
      return { typeId: TypeId.Time, unit: unit() };
    case Logical.timestamp:
      return {
        typeId: TypeId.Timestamp,
        unit: unit(),
        timezone: first?.wire === Wire.True ? "UTC" : null,
      };
    case Logical.integer:
      return {
        typeId: TypeId.Int,
        bitWidth: numberOf(first),
        isSigned: second?.wire === Wire.True,
      };
    case Logical.null:
      return { typeId: TypeId.Null };
    case Logical.uuid:
      return { typeId: TypeId.FixedSizeBinary, byteWidth: 16, isUuid: true };
    case Logical.float16:
      return { typeId: TypeId.Float, precision: 0 };
    default:
      return undefined;
  }
}

function convertedType(element: Struct): ArrowType | undefined {
  const converted = numberOf(element[Element.converted], -1);
  const sinceUint8 = converted - Converted.uint8;
  if (sinceUint8 >= 0 && converted < Converted.json) {
    return {
      typeId: TypeId.Int,
      bitWidth: 8 << (sinceUint8 % 4),
      isSigned: converted >= Converted.int8,
    };
  }
  switch (converted) {
    case Converted.utf8:
    case Converted.enum:
    case Converted.json:
      return { typeId: TypeId.Utf8 };
    case Converted.decimal: {
      const [precision, scale] = [
        numberOf(element[Element.precision]),
        numberOf(element[Element.scale], 0),
      ];
      return { typeId: TypeId.Decimal, precision, scale };
    }
    case Converted.date:
      return { typeId: TypeId.Date, unit: 0 };
    case Converted.timeMillis:
    case Converted.timeMicros:
      return { typeId: TypeId.Time, unit: Unit.millisecond + converted - Converted.timeMillis };
    case Converted.timestampMillis:
    case Converted.timestampMicros: {
      const unit = Unit.millisecond + converted - Converted.timestampMillis;
      return { typeId: TypeId.Timestamp, unit, timezone: "UTC" };
    }
    case Converted.interval:
      return { typeId: TypeId.Interval, byteWidth: 12 };
    default:
      return undefined;
  }
}
