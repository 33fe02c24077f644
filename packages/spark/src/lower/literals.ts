import {
  formatDecimal,
  formatTimestamp,
  LongType,
  sparkType,
  UTC,
  type DataType,
  type Integer,
  type Value,
} from "@foldframe/core/data";
import { fieldName, positional } from "../spark-types";
import { call, constant, type Term } from "./steps";

export function cast(input: Term, type: DataType, orNull = false): Term {
  return { op: "cast", input, type: sparkType(positional(type)), orNull };
}

export function struct(fields: readonly Term[]): Term {
  return call("named_struct", ...fields.flatMap((field, i) => [constant(fieldName(i)), field]));
}

/** A constant of exactly this type. A number that JSON could change travels as text. */
export function literalTerm(value: Value, type: DataType): Term {
  if (value === null) return cast(constant(null), type);
  const items = value as readonly Value[];
  switch (type.kind) {
    case "null":
    case "boolean":
    case "integer":
    case "year_month_interval":
      return constant(value as boolean | number);
    case "string":
      // Through UTF-8, as the strings of a column go.
      return constant(Buffer.from(value as string).toString());
    case "byte":
    case "short":
    case "long":
    case "day_time_interval":
    case "float":
    case "double":
      return cast(constant(Object.is(value, -0) ? "-0.0" : `${value as Integer}`), type);
    case "decimal":
      return cast(constant(formatDecimal(value as Integer, type.scale)), type);
    case "binary":
      return call("unhex", constant(Buffer.from(value as Uint8Array).toString("hex")));
    case "date":
      return call("date_from_unix_date", constant(value as number));
    case "timestamp":
      return call("timestamp_micros", literalTerm(value, LongType));
    case "timestamp_ntz":
      return cast(constant(formatTimestamp(value as Integer, UTC)), type);
    case "array":
      return cast(call("array", ...items.map((item) => literalTerm(item, type.elementType))), type);
    case "map": {
      const types = [type.keyType, type.valueType];
      const entries = (items as Value[][]).flat().map((part, i) => literalTerm(part, types[i % 2]));
      return cast(call("map", ...entries), type);
    }
    case "struct":
      return cast(struct(type.fields.map((f, i) => literalTerm(items[i], f.dataType))), type);
  }
}

/** Spark builds a constant part by part, which is too slow for a large one. */
export function isLargeConstant(value: Value): boolean {
  return Array.isArray(value) && (value as unknown[]).flat(8).length > 200;
}
