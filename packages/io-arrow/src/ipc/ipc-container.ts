import { check } from "../damage";
import { bytesOf, originOf, type Container } from "../files/container";
import { BatchLoader } from "./batch-loader";
import { messageAt, openMessages } from "./messages";
import { readSchema } from "./schema";

/** Where the messages start. */
export interface IpcIndex {
  readonly batches: readonly number[];
  /** `before` is the number of the first batch that may use it. */
  readonly dictionaries: readonly { readonly at: number; readonly before: number }[];
}

/** Arrow's IPC file and stream formats. Only the buffers of the wanted columns are read. */
export const ipcContainer: Container<IpcIndex> = {
  name: "arrow",
  title: "Arrow",
  unsupportedOptions: [],

  survey(file) {
    const { schema, messages } = openMessages(bytesOf(file));
    const fields = readSchema(schema);
    const loader = new BatchLoader(fields, originOf(file));
    const [pieces, batches]: number[][] = [[], []];
    const dictionaries = [];
    for (const message of messages) {
      const batch = loader.take(message);
      if (batch === undefined) {
        dictionaries.push({ at: message.at, before: batches.length });
      } else {
        batches.push(message.at);
        pieces.push(batch.length);
      }
    }
    return { fields, pieces, index: { batches, dictionaries } };
  },

  *read(file, { fields, index: { batches, dictionaries } }, pieces, wanted, { settings }) {
    const bytes = bytesOf(file);
    const loader = new BatchLoader(fields, originOf(file));
    const { batchRows } = settings.tuning;
    let known = 0;
    for (const piece of pieces) {
      while (dictionaries[known]?.before <= piece) {
        loader.take(messageAt(bytes, dictionaries[known++].at)!);
      }
      const batch = loader.take(messageAt(bytes, batches[piece])!);
      check(batch !== undefined, "a batch has moved");
      const chunks = wanted.map(({ position }) => batch.columns[position]());
      for (let start = 0; start < batch.length; start += batchRows) {
        const length = Math.min(batchRows, batch.length - start);
        const columns = wanted.map(({ decoder }, i) => decoder.decode(chunks[i], start, length));
        yield { length, columns };
      }
    }
  },
};
