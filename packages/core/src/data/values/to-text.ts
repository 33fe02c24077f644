import type { Settings } from "../../base";
import { formatInterval } from "../time/interval-text";
import { formatDate, formatTimestamp } from "../time/iso-text";
import { zoneFor } from "../time/local-time";
import { innerTypes, type DataType } from "../types/data-type";
import { formatDecimal } from "./decimal-text";
import { formatDouble, formatFloat } from "./float-text";
import { decodeUtf8 } from "./utf8";
import type { Integer, Value } from "./value";

export type TextFormatter = (value: Value) => string;

/** `show` prints `NULL` and bytes in hex, where `cast` prints `null` and reads bytes as UTF-8. */
export type TextStyle = "cast" | "show";

/** Spark's text for values of `type`. */
export function textFormatter(type: DataType, settings: Settings, style: TextStyle): TextFormatter {
  const format = presentFormatter(type, settings, style);
  const absent = style === "show" ? "NULL" : "null";
  return (value) => (value === null ? absent : format(value));
}

function presentFormatter(type: DataType, settings: Settings, style: TextStyle): TextFormatter {
  const inner = innerTypes(type).map((part) => textFormatter(part, settings, style));
  switch (type.kind) {
    case "double":
      return (value) => formatDouble(value as number);
    case "float":
      return (value) => formatFloat(value as number);
    case "decimal":
      return (value) => formatDecimal(value as Integer, type.scale);
    case "binary":
      return (value) => (style === "show" ? hexList : decodeUtf8)(value as Uint8Array);
    case "date":
      return (value) => formatDate(value as number);
    case "timestamp":
    case "timestamp_ntz": {
      const zone = zoneFor(type, settings);
      return (value) => formatTimestamp(value as Integer, zone);
    }
    case "year_month_interval":
    case "day_time_interval":
      return (value) => formatInterval(value as Integer, type);
    case "array":
      return (value) => `[${(value as Value[]).map(inner[0]).join(", ")}]`;
    case "map": {
      const entry = ([key, item]: Value[]): string => `${inner[0](key)} -> ${inner[1](item)}`;
      return (value) => `{${(value as Value[][]).map(entry).join(", ")}}`;
    }
    case "struct":
      return (value) => `{${(value as Value[]).map((field, i) => inner[i](field)).join(", ")}}`;
    default:
      return String;
  }
}

function hexList(bytes: Uint8Array): string {
  const pairs = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0"));
  return `[${pairs.join(" ").toUpperCase()}]`;
}
