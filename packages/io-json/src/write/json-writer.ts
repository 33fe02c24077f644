import type { Settings } from "@foldframe/core/base";
import type { Field, Value } from "@foldframe/core/data";
import type { FormatOptions, FormatWriter } from "@foldframe/core/plan";
import { datetimeOptions, OptionReader, outputOptions, recordChunks } from "@foldframe/io";
import { objectText } from "./value-text";

/** Writes an object a line, as Spark does. */
export function jsonWriter(
  schema: readonly Field[],
  options: FormatOptions,
  settings: Settings,
): FormatWriter {
  const reader = new OptionReader(options, "writing JSON");
  const ignoreNullFields = reader.boolean("ignoreNullFields") ?? true;
  const pretty = reader.boolean("pretty") ?? false;
  const asciiOnly = reader.boolean("writeNonAsciiCharacterAsCodePoint") ?? false;
  const { gzip } = outputOptions(reader);
  const lineSep = reader.text("lineSep") ?? "\n";
  if (lineSep === "") throw reader.invalid("lineSep", "at least one character");
  const datetime = datetimeOptions(reader, settings);
  reader.refuseOthers(["maxRecordsPerFile", "partitionOverwriteMode"]);
  const recordText = objectText(schema, { ignoreNullFields, pretty, datetime, settings }, 0);
  const line = (values: Value[]): string =>
    (asciiOnly ? escapeNonAscii(recordText(values)) : recordText(values)) + lineSep;
  return { gzip, write: (batch) => recordChunks(batch, schema, line), end: () => [] };
}

function escapeNonAscii(json: string): string {
  const hex = (unit: string): string => unit.charCodeAt(0).toString(16).toUpperCase();
  return json.replace(/[\x80-\uffff]/g, (unit) => `\\u${hex(unit).padStart(4, "0")}`);
}
