import { FoldframeError, type Settings } from "@foldframe/core/base";
import { textFormatter, type DataType, type Field, type Value } from "@foldframe/core/data";
import type { FormatOptions, FormatWriter } from "@foldframe/core/plan";
import {
  datetimeFormatter,
  datetimeOptions,
  OptionReader,
  outputOptions,
  cellWriter,
  literal,
  recordWriter,
  type DatetimeOptions,
} from "@foldframe/io";
import { isTsvName, markOptions } from "../dialect";
import { requireFlat } from "../flat-schema";
import { CellText } from "./cell-text";

/** Writes RFC 4180, with a header and LF. Null is an empty cell, and the empty string `""`. */
export function csvWriter(
  schema: readonly Field[],
  options: FormatOptions,
  settings: Settings,
  path = "",
): FormatWriter {
  const reader = new OptionReader(options, "writing CSV");
  const marks = markOptions(reader);
  const sep = marks.sep ?? (isTsvName(path) ? "\t" : ",");
  const lineSep = reader.text("lineSep") || "\n";
  const cells = new CellText(reader, { ...marks, sep });
  const header = reader.boolean("header") ?? true;
  const mark = reader.boolean("byteOrderMark") ? "\ufeff" : "";
  const compressed = outputOptions(reader, "CSV", path);
  const datetime = datetimeOptions(reader, settings);
  reader.refuseOthers(["charToEscapeQuoteEscaping", "maxRecordsPerFile", "partitionOverwriteMode"]);
  requireFlat(schema);
  if (schema.length === 0) {
    const detail = "A frame with no columns cannot be written as CSV.";
    throw new FoldframeError("EMPTY_SCHEMA_NOT_SUPPORTED_FOR_DATASOURCE", detail);
  }

  const texts = schema.map(({ dataType }): ((value: Value) => string) => {
    if (dataType.kind === "string") return (value) => cells.ofString(value as string);
    const format = formatter(dataType, datetime, settings);
    return (value) => {
      const text = format(value);
      if (text !== cells.nullValue || dataType.kind === "binary") return cells.ofValue(text);
      throw reader.invalid("nullValue", "different from every value that is written");
    };
  });
  // Readers skip a row of bare delimiters. Outside text, a quoted empty cell is null as well.
  const anchor = schema.findIndex(
    ({ dataType: { kind } }) => kind !== "string" && kind !== "binary",
  );
  const nullRow = schema
    .map((_, i) => cells.nullValue || (i === anchor ? marks.quote.repeat(2) : ""))
    .join(sep);
  const rules = { ...cells.plainRules(), datetime };
  const [nothing, between, end] = ["", sep, lineSep].map(literal);
  const [nullCell, nullRecord] = [cells.nullValue, nullRow].map(literal);

  const names = header ? schema.map(({ name }) => cells.ofString(name)).join(sep) + lineSep : "";
  return compressed({
    suffix: sep === "\t" ? ".tsv" : ".csv",
    head: mark + names === "" ? [] : [Buffer.from(mark + names)],
    ...recordWriter((sink, { columns }) => {
      const writers = columns.map((column, i) =>
        cellWriter(sink, column, schema[i].dataType, texts[i], rules),
      );
      const validities = columns.map((column) => column.validity);
      return (row) => {
        const start = sink.end;
        let nulls = 0;
        for (let i = 0; i < writers.length; i++) {
          sink.literal(i === 0 ? nothing : between);
          if (validities[i]?.[row] !== 0) writers[i](row);
          else if (++nulls < writers.length) sink.literal(nullCell);
          else {
            sink.end = start;
            sink.literal(nullRecord);
          }
        }
        sink.literal(end);
      };
    }),
  });
}

function formatter(
  type: DataType,
  datetime: DatetimeOptions,
  settings: Settings,
): (value: Value) => string {
  switch (type.kind) {
    case "binary":
      return (value) => Buffer.from(value as Uint8Array).toString("base64");
    case "date":
    case "timestamp":
    case "timestamp_ntz":
      return datetimeFormatter(type, datetime);
    default:
      return textFormatter(type, settings, "cast");
  }
}
