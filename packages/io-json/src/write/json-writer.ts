import type { Settings } from "@foldframe/core/base";
import { isDatetime, type Field, type Value } from "@foldframe/core/data";
import type { FormatOptions, FormatWriter } from "@foldframe/core/plan";
import { cellWriter, literal, OptionReader, outputOptions, recordWriter } from "@foldframe/io";
import { requireDistinctNames } from "../declared-schema";
import { BACKSLASH, QUOTE, SPACE } from "../syntax/ascii";
import { presentText, punctuation, styleOf } from "./value-text";

/** Writes an object a line, as Spark does. */
export function jsonWriter(
  schema: readonly Field[],
  options: FormatOptions,
  settings: Settings,
  path?: string,
): FormatWriter {
  const reader = new OptionReader(options, "writing JSON");
  const style = styleOf(reader, settings);
  const { ignoreNullFields, datetime } = style;
  const asciiOnly = reader.boolean("writeNonAsciiCharacterAsCodePoint") ?? false;
  const compressed = outputOptions(reader, "JSON", path);
  const lineSep = reader.text("lineSep") ?? "\n";
  if (lineSep === "") throw reader.invalid("lineSep", "at least one character");

  reader.refuseOthers(["maxRecordsPerFile", "partitionOverwriteMode"]);
  requireDistinctNames(schema);

  const escaped = asciiOnly ? escapeNonAscii : (json: string) => json;
  const texts = schema.map(({ dataType }) => {
    const text = presentText(dataType, style, 1);
    return (value: Value) => escaped(text(value));
  });
  const { open, comma, colon, close, empty } = punctuation(style, 0);
  const [firstKeys, laterKeys] = [open, comma].map((before) =>
    schema.map(({ name }) => literal(before + escaped(JSON.stringify(name)) + colon)),
  );
  const [end, emptyRecord, nullValue] = [close + lineSep, empty + lineSep, "null"].map(literal);
  const special = Uint8Array.from({ length: 256 }, (_, byte) =>
    Number(byte < SPACE || byte === QUOTE || byte === BACKSLASH || (asciiOnly && byte >= 0x80)),
  );
  return compressed({
    suffix: ".json",
    head: [],
    ...recordWriter((sink, { columns }) => {
      const writers = schema.map(({ dataType }, i) => {
        const quote = dataType.kind === "string" || isDatetime(dataType) ? QUOTE : 0;
        return cellWriter(
          sink,
          columns[i],
          dataType,
          texts[i],
          { numbers: true, datetime, special },
          quote,
        );
      });
      const validities = columns.map((column) => column.validity);
      return (row) => {
        let keys = firstKeys;
        for (let i = 0; i < writers.length; i++) {
          const isNull = validities[i]?.[row] === 0;
          if (isNull && ignoreNullFields) continue;
          sink.literal(keys[i]);
          keys = laterKeys;
          if (isNull) sink.literal(nullValue);
          else writers[i](row);
        }
        sink.literal(keys === firstKeys ? emptyRecord : end);
      };
    }),
  });
}

function escapeNonAscii(json: string): string {
  const hex = (unit: string): string => unit.charCodeAt(0).toString(16).toUpperCase();
  return json.replace(/[\x80-\uffff]/g, (unit) => `\\u${hex(unit).padStart(4, "0")}`);
}
