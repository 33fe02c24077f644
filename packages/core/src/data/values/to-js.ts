import { FoldframeError } from "../../base";
import type { DataType, Field } from "../types/data-type";
import { formatDecimal } from "./decimal-text";
import type { Integer, Value } from "./value";

export const MILLIS_PER_DAY = 86_400_000;

/** Turns an engine value into what users see. The result shares no memory with the value. */
export type ToJs = (value: Value) => unknown;

export const unchanged: ToJs = (value) => value;

/** The conversion for `type`. It is `unchanged` itself when there is nothing to convert. */
export function toJsConverter(type: DataType): ToJs {
  const convert = presentConverter(type);
  return convert === unchanged ? convert : (value) => (value === null ? null : convert(value));
}

function presentConverter(type: DataType): ToJs {
  switch (type.kind) {
    case "decimal":
      return (value) => formatDecimal(value as Integer, type.scale);
    case "binary":
      return (value) => new Uint8Array(value as Uint8Array);
    case "date":
      return (value) => new Date((value as number) * MILLIS_PER_DAY);
    case "timestamp":
    case "timestamp_ntz":
      return (value) => microsToDate(value as Integer);
    case "day_time_interval":
      return (value) => Number(value) / 1000;
    case "array": {
      const element = toJsConverter(type.elementType);
      return (value) => (value as Value[]).map(element);
    }
    case "map": {
      const [key, item] = [toJsConverter(type.keyType), toJsConverter(type.valueType)];
      return (value) => new Map((value as Value[][]).map(([k, v]) => [key(k), item(v)]));
    }
    case "struct":
      return recordConverter(type.fields);
    default:
      return unchanged;
  }
}

function recordConverter(fields: readonly Field[]): ToJs {
  const converters = fields.map((field) => toJsConverter(field.dataType));
  const names = fields.map((field) => field.name);
  const repeated = names.find((name, i) => names.indexOf(name) !== i);
  return (value) => {
    if (repeated !== undefined) {
      throw new FoldframeError(
        "DUPLICATE_FIELD_NAME",
        `A struct has two fields named ${JSON.stringify(repeated)}, and an object would lose ` +
          "one. Give them different names with alias.",
      );
    }
    const record = {};
    names.forEach((name, i) => setField(record, name, converters[i]((value as Value[])[i])));
    return record;
  };
}

/** Like `record[name] = value`, except that `__proto__` is a name like any other. */
export function setField(record: object, name: string, value: unknown): void {
  if (name !== "__proto__") (record as Record<string, unknown>)[name] = value;
  else {
    const field = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(record, name, field);
  }
}

/** Rounds down to the millisecond, the finest that a `Date` holds. */
function microsToDate(micros: Integer): Date {
  if (typeof micros === "number")
    return new Date((micros - (((micros % 1000) + 1000) % 1000)) / 1000);
  return new Date(Number(micros / 1000n) - (micros % 1000n < 0n ? 1 : 0));
}
