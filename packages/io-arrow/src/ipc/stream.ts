import type { Batch, Field } from "@foldframe/core/data";
import { reading } from "../damage";
import { columnDecoder } from "../decode/column-decoder";
import { arrowField } from "../encode/arrow-type";
import { BatchLoader } from "./batch-loader";
import { bytesInMemory, openMessages } from "./messages";
import { readSchema } from "./schema";
import { batchMessage, END_OF_STREAM, schemaMessage } from "./write-messages";

/** A whole Arrow IPC stream, with a record batch for each of `batches`. Names may repeat. */
export function encodeIpcStream(fields: readonly Field[], batches: Iterable<Batch>): Uint8Array {
  const pieces = [schemaMessage(fields.map((field) => arrowField(field)))];
  for (const batch of batches) for (const piece of batchMessage(fields, batch)) pieces.push(piece);
  pieces.push(END_OF_STREAM);
  // Not `Buffer.concat`, which may give a part of a pool that others write to.
  const bytes = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  pieces.reduce((at, piece) => (bytes.set(piece, at), at + piece.length), 0);
  return bytes;
}

/**
 * The rows of a whole Arrow IPC stream or file, in batches that are not empty and share no memory
 * with `bytes`. The fields allow nulls at every depth. `origin` names the bytes in errors.
 */
export function decodeIpcStream(
  bytes: Uint8Array,
  origin = "the Arrow stream",
): { fields: Field[]; batches: Batch[] } {
  return reading(origin, () => {
    const { schema, messages } = openMessages(bytesInMemory(bytes));
    const stored = readSchema(schema);
    const decoders = stored.map((field) => columnDecoder(field, origin));
    const loader = new BatchLoader(stored);
    const batches: Batch[] = [];
    for (const message of messages) {
      const { length = 0, columns = [] } = loader.take(message) ?? {};
      if (length === 0) continue;
      batches.push({ length, columns: columns.map((load, i) => decoders[i].decode(load())) });
    }
    return { fields: decoders.map((decoder) => decoder.field), batches };
  });
}
