import {
  declaredEncoding,
  OptionReader,
  valueReader,
  type Field,
  type FormatOptions,
  type FormatWriter,
  type Settings,
} from "@foldframe/core";
import { datetimeOptions } from "../datetime-text";
import { objectText } from "./value-text";

/** About how much text goes into one chunk of bytes. */
const CHUNK_LENGTH = 256 * 1024;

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
  const compression = reader.choice("compression", ["gzip", "none", "uncompressed"]);
  const lineSep = reader.text("lineSep") ?? "\n";
  if (lineSep === "") throw reader.invalid("lineSep", "at least one character");
  if ((declaredEncoding(reader) ?? "utf-8") !== "utf-8")
    throw reader.invalid("encoding", '"UTF-8"');
  const datetime = datetimeOptions(reader, settings);
  reader.refuseOthers(["maxRecordsPerFile", "partitionOverwriteMode"]);
  const recordText = objectText(schema, { ignoreNullFields, pretty, datetime, settings }, 0);

  return {
    gzip: compression === undefined ? undefined : compression === "gzip",
    *write({ length, columns }) {
      const readers = columns.map((column, i) => valueReader(column, schema[i].dataType));
      let text = "";
      for (let row = 0; row < length; row++) {
        const record = recordText(readers.map((read) => read(row)));
        text += (asciiOnly ? escapeNonAscii(record) : record) + lineSep;
        if (text.length < CHUNK_LENGTH && row < length - 1) continue;
        yield Buffer.from(text);
        text = "";
      }
    },
    end: () => [],
  };
}

function escapeNonAscii(json: string): string {
  const hex = (unit: string): string => unit.charCodeAt(0).toString(16).toUpperCase();
  return json.replace(/[\x80-\uffff]/g, (unit) => `\\u${hex(unit).padStart(4, "0")}`);
}
