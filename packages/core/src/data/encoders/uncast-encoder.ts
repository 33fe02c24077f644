import { DoubleType } from "../types/constructors";
import { containsType, type DataType } from "../types/data-type";
import type { AnyEncoder } from "./encoder";
import { Encoders, makeEncoder, plainEncoder, recordEncoder } from "./encoders";

/**
 * How a user's function with no input encoder sees a column of `type`: as `collect()` gives it,
 * nulls included, but at any depth a decimal is a double, and a whole number that
 * a double would round is an error.
 * The column must first be cast to the encoder's `dataType`.
 */
export function uncastEncoder(type: DataType): AnyEncoder {
  const differs = containsType(type, ({ kind }) => kind === "long" || kind === "decimal");
  return differs ? Encoders.nullable(presentEncoder(type)) : plainEncoder(type, true);
}

function presentEncoder(type: DataType): AnyEncoder {
  switch (type.kind) {
    case "long":
      return Encoders.long;
    case "decimal":
      // With 15 digits before the point, no whole number can round, and a cast is quicker.
      return type.precision - type.scale <= 15
        ? plainEncoder(DoubleType)
        : makeEncoder(type, { kind: "double" });
    case "array":
      return Encoders.array(uncastEncoder(type.elementType));
    case "map":
      return Encoders.map(presentEncoder(type.keyType), uncastEncoder(type.valueType));
    case "struct": {
      const names = type.fields.map((field) => field.name);
      // The plain encoder refuses a repeated name, where a record would lose a field.
      if (new Set(names).size < names.length) return plainEncoder(type);
      return recordEncoder(
        names,
        type.fields.map((field) => uncastEncoder(field.dataType)),
      );
    }
    default:
      return plainEncoder(type);
  }
}
