import type { DataType, Field } from "@foldframe/core/data";
import { tooLarge } from "../damage";
import { MAX_DEPTH, TypeId, Unit, type ArrowField, type ArrowType } from "../layout";

const INTEGER_BITS = { byte: 8, short: 16, integer: 32, long: 64 };

/** The Arrow field for a column, with the types and inner names that Spark uses. */
export function arrowField({ name, dataType, nullable }: Field, depth = 0): ArrowField {
  if (depth > MAX_DEPTH) throw tooLarge("levels of nesting", MAX_DEPTH);
  return { name, type: arrowType(dataType, depth), nullable: nullable || dataType.kind === "null" };
}

function arrowType(type: DataType, depth: number): ArrowType {
  const inner = (name: string, dataType: DataType, nullable = true, levels = 1): ArrowField =>
    arrowField({ name, dataType, nullable }, depth + levels);
  switch (type.kind) {
    case "null":
      return { typeId: TypeId.Null };
    case "boolean":
      return { typeId: TypeId.Bool };
    case "byte":
    case "short":
    case "integer":
    case "long":
      return { typeId: TypeId.Int, bitWidth: INTEGER_BITS[type.kind], isSigned: true };
    case "float":
      return { typeId: TypeId.Float, precision: 1 };
    case "double":
      return { typeId: TypeId.Float, precision: 2 };
    case "decimal":
      return {
        typeId: TypeId.Decimal,
        precision: type.precision,
        scale: type.scale,
        bitWidth: 128,
      };
    case "string":
      return { typeId: TypeId.Utf8 };
    case "binary":
      return { typeId: TypeId.Binary };
    case "date":
      return { typeId: TypeId.Date, unit: 0 };
    case "timestamp":
      return { typeId: TypeId.Timestamp, unit: Unit.microsecond, timezone: "UTC" };
    case "timestamp_ntz":
      return { typeId: TypeId.Timestamp, unit: Unit.microsecond };
    case "year_month_interval":
      return { typeId: TypeId.Interval, unit: 0, interval: type };
    case "day_time_interval":
      return { typeId: TypeId.Duration, unit: Unit.microsecond, interval: type };
    case "array":
      return { typeId: TypeId.List, children: [inner("element", type.elementType)] };
    case "map": {
      const children = [
        inner("key", type.keyType, false, 2),
        inner("value", type.valueType, true, 2),
      ];
      const entries = { name: "entries", type: { typeId: TypeId.Struct, children } };
      return { typeId: TypeId.Map, children: [{ ...entries, nullable: false }] };
    }
    case "struct":
      // Even a field that is never null is so in a null row.
      return { typeId: TypeId.Struct, children: type.fields.map((f) => inner(f.name, f.dataType)) };
  }
}
