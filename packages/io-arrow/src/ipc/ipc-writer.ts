import type { Field } from "@foldframe/core/data";
import type { FormatOptions, FormatWriter } from "@foldframe/core/plan";
import { OptionReader } from "@foldframe/io";
import { arrowField } from "../encode/arrow-type";
import { flatBytes } from "./flat-bytes";
import { MAGIC, VERSION_5 } from "./messages";
import { schemaTable } from "./schema";
import { batchMessage, END_OF_STREAM, schemaMessage } from "./write-messages";

/** Writes a record batch for each batch, in the file format or, by an option, as a stream. */
export function ipcWriter(schema: readonly Field[], options: FormatOptions): FormatWriter {
  const reader = new OptionReader(options, "writing Arrow");
  const isStream = reader.boolean("stream") ?? false;
  reader.choice("compression", ["none", "uncompressed"]);
  reader.refuseOthers();
  const fields = schema.map((field) => arrowField(field));
  const head = [Buffer.from(isStream ? "" : `${MAGIC}\0\0`), schemaMessage(fields)];
  let position = head[0].length + head[1].length;
  const blocks: number[][] = [];

  return {
    gzip: false,
    *write(batch) {
      yield* head.splice(0);
      const pieces = batchMessage(schema, batch);
      const message = Buffer.concat(pieces);
      blocks.push([position, pieces[0].length, message.length - pieces[0].length]);
      position += message.length;
      yield message;
    },
    *end() {
      yield* [...head, END_OF_STREAM];
      if (isStream) return;
      const footer = flatBytes([
        VERSION_5,
        schemaTable(fields),
        { structs: [] },
        { structs: blocks },
      ]);
      yield* [footer, new Uint8Array(Int32Array.of(footer.length).buffer), Buffer.from(MAGIC)];
    },
  };
}
