import type { Settings } from "../../base";
import {
  encodeUtf8,
  parseDate,
  parseDecimal,
  parseInterval,
  parseTimestamp,
  rangeTest,
  toInteger,
  trimControls,
  zoneFor,
  type DataType,
  type Integer,
  type Value,
} from "../../data";

const TRUE = /^(t|true|y|yes|1)$/i;
const FALSE = /^(f|false|n|no|0)$/i;
const INTEGER = /^[+-]?0*\d{1,19}$/;
const FLOATING = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)[df]?$/i;
const INFINITY = /^[+-]?inf(inity)?$/i;

/** Reads text as an atomic `type`, as `CAST` does. Text that is no such value gives `undefined`. */
export function textParser(
  type: DataType,
  settings: Settings,
): (text: string) => Value | undefined {
  switch (type.kind) {
    case "boolean":
      return (text) => parseBoolean(trimControls(text));
    case "byte":
    case "short":
    case "integer":
    case "long": {
      const fits = rangeTest(type);
      return (text) => {
        const value = parseInteger(trimControls(text));
        return value !== undefined && fits(value) ? value : undefined;
      };
    }
    case "float":
      return (text) => {
        const value = parseDouble(trimControls(text));
        return value === undefined ? undefined : Math.fround(value);
      };
    case "double":
      return (text) => parseDouble(trimControls(text));
    case "decimal":
      return (text) => {
        const unscaled = parseDecimal(trimControls(text), type.precision, type.scale);
        return typeof unscaled === "string" ? undefined : unscaled;
      };
    case "year_month_interval":
    case "day_time_interval":
      return (text) => parseInterval(trimControls(text), type);
    case "binary":
      return encodeUtf8;
    case "date":
      return parseDate;
    case "timestamp":
    case "timestamp_ntz": {
      const zone = type.kind === "timestamp" ? zoneFor(type, settings) : null;
      return (text) => parseTimestamp(text, zone);
    }
    default:
      return (text) => text;
  }
}

function parseBoolean(text: string): boolean | undefined {
  return TRUE.test(text) || (FALSE.test(text) ? false : undefined);
}

function parseInteger(text: string): Integer | undefined {
  if (!INTEGER.test(text)) return undefined;
  return text.length < 16 ? Number(text) + 0 : toInteger(BigInt(text));
}

function parseDouble(text: string): number | undefined {
  const match = FLOATING.exec(text);
  if (match !== null) return Number(match[1]);
  if (INFINITY.test(text)) return text[0] === "-" ? -Infinity : Infinity;
  return /^nan$/i.test(text) || /^[+-]NaN$/.test(text) ? NaN : undefined;
}
