import type { Settings } from "@foldframe/core/base";
import { textFormatter, type DataType, type Field, type Value } from "@foldframe/core/data";
import {
  datetimeFormatter,
  datetimeOptions,
  type OptionReader,
  type DatetimeOptions,
} from "@foldframe/io";
import { requireDistinctNames, requireTextualKey } from "../declared-schema";

export interface Style {
  readonly ignoreNullFields: boolean;
  readonly pretty: boolean;
  readonly datetime: DatetimeOptions;
  readonly settings: Settings;
}

export function styleOf(reader: OptionReader, settings: Settings): Style {
  return {
    ignoreNullFields: reader.boolean("ignoreNullFields") ?? true,
    pretty: reader.boolean("pretty") ?? false,
    datetime: datetimeOptions(reader, settings),
    settings,
  };
}

type ToJson = (value: Value) => string;

/** The JSON text of a struct's values. `depth` counts the objects around it. */
function objectText(fields: readonly Field[], style: Style, depth: number): ToJson {
  requireDistinctNames(fields);
  const { open, comma, colon, close, empty } = punctuation(style, depth);
  const keys = fields.map(({ name }) => JSON.stringify(name) + colon);
  const texts = fields.map(({ dataType }) => valueText(dataType, style, depth + 1));
  return (value) => {
    const values = value as Value[];
    let text = "";
    for (let i = 0; i < keys.length; i++) {
      if (values[i] === null && style.ignoreNullFields) continue;
      text += (text === "" ? open : comma) + keys[i] + texts[i](values[i]);
    }
    return text === "" ? empty : text + close;
  };
}

function valueText(type: DataType, style: Style, depth: number): ToJson {
  const text = presentText(type, style, depth);
  return (value) => (value === null ? "null" : text(value));
}

export function presentText(type: DataType, style: Style, depth: number): ToJson {
  const plain = textFormatter(type, style.settings, "cast");
  switch (type.kind) {
    case "string":
      return (value) => JSON.stringify(value);
    case "float":
    case "double":
      return (value) => (Number.isFinite(value) ? plain(value) : `"${plain(value)}"`);
    case "year_month_interval":
    case "day_time_interval":
      return (value) => `"${plain(value)}"`;
    case "binary":
      return (value) => `"${Buffer.from(value as Uint8Array).toString("base64")}"`;
    case "date":
    case "timestamp":
    case "timestamp_ntz": {
      const format = datetimeFormatter(type, style.datetime);
      return (value) => JSON.stringify(format(value));
    }
    case "struct":
      return objectText(type.fields, style, depth);
    case "array": {
      const element = valueText(type.elementType, style, depth);
      const pad = style.pretty ? " " : "";
      return (value) =>
        `[${(value as Value[]).map((item) => pad + element(item)).join(",")}${pad}]`;
    }
    case "map": {
      requireTextualKey(type);
      const { open, comma, colon, close, empty } = punctuation(style, depth);
      const keyText =
        type.keyType.kind === "timestamp"
          ? datetimeFormatter(type.keyType, { ...style.datetime, patterns: {} })
          : textFormatter(type.keyType, style.settings, "cast");
      const itemText = valueText(type.valueType, style, depth + 1);
      const entry = ([key, item]: Value[]): string =>
        JSON.stringify(keyText(key)) + colon + itemText(item);
      return (value) => {
        const entries = value as Value[][];
        return entries.length === 0 ? empty : open + entries.map(entry).join(comma) + close;
      };
    }
    default:
      return plain;
  }
}

type Punctuation = Record<"open" | "comma" | "colon" | "close" | "empty", string>;

export function punctuation({ pretty }: Style, depth: number): Punctuation {
  if (!pretty) return { open: "{", comma: ",", colon: ":", close: "}", empty: "{}" };
  const line = `\n${"  ".repeat(depth)}`;
  return { open: `{${line}  `, comma: `,${line}  `, colon: " : ", close: `${line}}`, empty: "{ }" };
}
