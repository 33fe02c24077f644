import type { Field } from "@foldframe/core/data";
import type { FormatOptions, FormatWriter } from "@foldframe/core/plan";
import { misnamed, OptionReader, requireFittingName } from "@foldframe/io";
import { arrowField } from "../encode/arrow-type";
import { flatBytes } from "./flat-bytes";
import { MAGIC, VERSION_5 } from "./messages";
import { schemaTable } from "./schema";
import { batchMessage, END_OF_STREAM, schemaMessage } from "./write-messages";
import type { Settings } from "@foldframe/core/base";

/** The bytes of the metadata and of the body of a message. */
type Sizes = [metadata: number, body: number];

/** Writes a record batch for each batch, in the file format or, by an option, as a stream. */
export function ipcWriter(
  schema: readonly Field[],
  options: FormatOptions,
  _: Settings,
  path = "",
): FormatWriter<Sizes[]> {
  const reader = new OptionReader(options, "writing Arrow");
  requireFittingName(path, "Arrow");
  const saysStream = /\.arrows$/i.test(path);
  const isStream = reader.boolean("stream") ?? saysStream;
  if (saysStream && !isStream)
    throw misnamed(path, ".arrows stands for a stream, but the option stream is false");
  reader.choice("compression", ["none", "uncompressed"]);
  reader.refuseOthers();
  const fields = schema.map((field) => arrowField(field));

  return {
    suffix: isStream ? ".arrows" : ".arrow",
    head: [Buffer.from(isStream ? "" : `${MAGIC}\0\0`), schemaMessage(fields)],
    encode(batches) {
      const messages = batches.map((batch) => batchMessage(schema, batch));
      const chunks = messages.map((pieces) => Buffer.concat(pieces));
      return {
        chunks,
        note: messages.map(([{ length }], i): Sizes => [length, chunks[i].length - length]),
      };
    },
    tail(parts) {
      if (isStream) return [END_OF_STREAM];
      const blocks = parts.flatMap(({ position, note }) =>
        note.map(([metadata, body]) => [
          (position += metadata + body) - metadata - body,
          metadata,
          body,
        ]),
      );
      const footer = flatBytes([
        VERSION_5,
        schemaTable(fields),
        { structs: [] },
        { structs: blocks },
      ]);
      return [
        END_OF_STREAM,
        footer,
        new Uint8Array(Int32Array.of(footer.length).buffer),
        Buffer.from(MAGIC),
      ];
    },
  };
}
