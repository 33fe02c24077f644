import { isIntegral, type DataType } from "../types/data-type";
import type { AnyEncoder } from "./encoder";
import { Encoders, plainEncoder, recordEncoder } from "./encoders";

/**
 * `encoder` for reading a column of `type`. A cast matches a struct's fields by position, and JSON
 * sorts them by name: so where `type` has a record's own names in another order, the record takes that
 * order. And `Encoders.decimal` takes the digits of the column.
 */
export function fittedEncoder(encoder: AnyEncoder, type: DataType): AnyEncoder {
  const fitted = fitPresent(encoder, type);
  return fitted === undefined ? encoder : encoder.nullable ? Encoders.nullable(fitted) : fitted;
}

function fitPresent({ shape }: AnyEncoder, type: DataType): AnyEncoder | undefined {
  if (shape.kind === "decimal") {
    return type.kind === "decimal"
      ? plainEncoder(type)
      : isIntegral(type)
        ? Encoders.decimal(20)
        : undefined;
  }
  if (shape.kind === "custom")
    return Encoders.custom(fittedEncoder(shape.stored, type), shape.encode, shape.decode);
  if ((shape.kind === "array" || shape.kind === "set") && type.kind === "array") {
    return Encoders[shape.kind](fittedEncoder(shape.element, type.elementType));
  }
  if (shape.kind === "map" && type.kind === "map") {
    return Encoders.map(
      fittedEncoder(shape.key, type.keyType),
      fittedEncoder(shape.item, type.valueType),
    );
  }
  if (!("fields" in shape) || type.kind !== "struct" || type.fields.length !== shape.fields.length)
    return undefined;
  const wanted = shape.kind === "record" ? shape.names.map((name) => name.toLowerCase()) : [];
  const byName = type.fields.map((field) => wanted.indexOf(field.name.toLowerCase()));
  const order =
    byName.includes(-1) || new Set(byName).size < byName.length ? [...byName.keys()] : byName;
  const fields = order.map((at, i) => fittedEncoder(shape.fields[at], type.fields[i].dataType));
  if (shape.kind === "tuple") return Encoders.tuple(...fields);
  return recordEncoder(
    order.map((at) => shape.names[at]),
    fields,
    shape.Class,
  );
}
