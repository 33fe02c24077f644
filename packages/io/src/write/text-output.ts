import {
  valueReader,
  type Batch,
  type DataType,
  type Value,
  type Vector,
} from "@foldframe/core/data";
import type { FormatWriter } from "@foldframe/core/plan";
import type { OptionReader } from "../option-reader";
import { declaredEncoding } from "../text-file";
import { plainCell, type PlainRules } from "./plain-cells";
import { TextSink } from "./text-sink";
import { compressor } from "./compress";

/** Reads the options that every writer of text has: it writes UTF-8 and English, and may compress. The result makes its writer do so. */
export function outputOptions(
  reader: OptionReader,
  format: string,
  path?: string,
): (writer: FormatWriter) => FormatWriter {
  reader.choice("locale", ["en-US", "en"]);
  if ((declaredEncoding(reader) ?? "utf-8") !== "utf-8") {
    throw reader.invalid("encoding", '"UTF-8"');
  }
  return compressor(reader, format, path);
}

/** About how much text goes into one chunk. */
const CHUNK_BYTES = 2 ** 19;

/** Serves every part that this thread encodes, unless a long row has made it large. */
let kept: TextSink | undefined;

/** The `encode` and `tail` of a format in which a record is written by itself. */
export function recordWriter(
  open: (sink: TextSink, batch: Batch) => (row: number) => void,
): Pick<FormatWriter, "encode" | "tail"> {
  return {
    encode(batches) {
      const sink = kept ?? new TextSink();
      kept = undefined;
      const chunks: Uint8Array[] = [];
      for (const batch of batches) {
        const write = open(sink, batch);
        for (let row = 0; row < batch.length; row++) {
          write(row);
          if (sink.end >= CHUNK_BYTES) chunks.push(sink.take());
        }
      }
      if (sink.end > 0) chunks.push(sink.take());
      if (sink.bytes.length <= 4 * CHUNK_BYTES) kept = sink;
      return { chunks, note: undefined };
    },
    tail: () => [],
  };
}

/**
 * Writes the value in a row that is not null, after a literal. It is the `general` text, which for
 * most values is found without it. A plain value stands between two of the byte `quote`, unless that is 0.
 */
export function cellWriter(
  sink: TextSink,
  vector: Vector,
  type: DataType,
  general: (value: Value) => string,
  rules: PlainRules,
  quote = 0,
): (row: number) => void {
  const [read, plain] = [valueReader(vector, type), plainCell(sink, vector, type, rules)];
  if (plain === undefined) return (row) => sink.text(general(read(row)));
  return (row) => {
    const start = sink.end;
    if (quote !== 0) sink.byte(quote);
    if (!plain(row)) {
      sink.end = start;
      sink.text(general(read(row)));
    } else if (quote !== 0) sink.byte(quote);
  };
}
