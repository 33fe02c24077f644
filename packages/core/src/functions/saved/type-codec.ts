import { DecimalType, intervalType, isInterval, type DataType } from "../../data";
import { Malformed, type ByteReader, type ByteWriter } from "./bytes";

/** A kind is saved as its position here, so new ones go at the end. */
const KINDS: readonly DataType["kind"][] = [
  ...(["null", "boolean", "byte", "short", "integer", "long", "float", "double"] as const),
  ...(["string", "binary", "date", "timestamp", "timestamp_ntz"] as const),
  ...(["decimal", "array", "map", "struct", "year_month_interval", "day_time_interval"] as const),
];

/** Writes all of a type: the names of fields and what may be null, too. */
export function writeType(out: ByteWriter, type: DataType): void {
  const part = (inner: DataType, nullable: boolean): void => {
    writeType(out, inner);
    out.byte(Number(nullable));
  };
  out.byte(KINDS.indexOf(type.kind));
  if (type.kind === "decimal") out.raw(Uint8Array.of(type.precision, type.scale));
  else if (isInterval(type)) [type.startField, type.endField].forEach((field) => out.text(field));
  else if (type.kind === "array") part(type.elementType, type.containsNull);
  else if (type.kind === "map") {
    writeType(out, type.keyType);
    part(type.valueType, type.valueContainsNull);
  } else if (type.kind === "struct") {
    out.size(type.fields.length);
    for (const { name, dataType, nullable } of type.fields) {
      out.text(name);
      part(dataType, nullable);
    }
  }
}

export function readType(from: ByteReader): DataType {
  const kind = KINDS.at(from.byte());
  const flag = (): boolean => from.byte() !== 0;
  switch (kind) {
    case undefined:
      throw new Malformed();
    case "decimal":
      return DecimalType(from.byte(), from.byte());
    case "year_month_interval":
    case "day_time_interval": {
      const type = intervalType(from.text(), from.text());
      if (type?.kind !== kind) throw new Malformed();
      return type;
    }
    case "array":
      return { kind, elementType: readType(from), containsNull: flag() };
    case "map":
      return {
        kind,
        keyType: readType(from),
        valueType: readType(from),
        valueContainsNull: flag(),
      };
    case "struct": {
      const fields = [];
      for (let left = from.size(); left > 0; left--) {
        fields.push({ name: from.text(), dataType: readType(from), nullable: flag() });
      }
      return { kind, fields };
    }
    default:
      return { kind };
  }
}
