import { valueReader, type Batch, type Field, type Value } from "@foldframe/core/data";
import type { FormatWriter } from "@foldframe/core/plan";
import type { OptionReader } from "./option-reader";
import { declaredEncoding } from "./text-file";

/** About how much text goes into one chunk of bytes. */
const CHUNK_LENGTH = 256 * 1024;

/** Reads the options that every writer of text has: it writes UTF-8 and English, and may compress. */
export function outputOptions(reader: OptionReader): Pick<FormatWriter, "gzip"> {
  const compression = reader.choice("compression", ["gzip", "none", "uncompressed"]);
  reader.choice("locale", ["en-US", "en"]);
  if ((declaredEncoding(reader) ?? "utf-8") !== "utf-8") {
    throw reader.invalid("encoding", '"UTF-8"');
  }
  return { gzip: compression === undefined ? undefined : compression === "gzip" };
}

/** The bytes of the rows of a batch. `recordText` includes whatever follows a record. */
export function* recordChunks(
  { length, columns }: Batch,
  schema: readonly Field[],
  recordText: (values: Value[]) => string,
): Generator<Uint8Array, void, void> {
  const readers = columns.map((column, i) => valueReader(column, schema[i].dataType));
  let text = "";
  for (let row = 0; row < length; row++) {
    text += recordText(readers.map((read) => read(row)));
    if (text.length < CHUNK_LENGTH && row < length - 1) continue;
    yield Buffer.from(text);
    text = "";
  }
}
