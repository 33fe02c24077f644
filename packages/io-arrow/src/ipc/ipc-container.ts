import { takeVector } from "@foldframe/core/data";
import { check } from "../damage";
import type { Container } from "../files/container";
import type { ArrowData } from "../layout";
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
  hasPages: false,
  unsupportedOptions: [],

  survey(file) {
    const { schema, messages } = openMessages(file);
    const fields = readSchema(schema);
    const loader = new BatchLoader(fields);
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

  open(file, { fields, index: { batches, dictionaries } }, wanted) {
    const loader = new BatchLoader(fields);
    let known = 0;
    return (piece) => {
      while (dictionaries[known]?.before <= piece) {
        loader.take(messageAt(file, dictionaries[known++].at)!);
      }
      const batch = loader.take(messageAt(file, batches[piece])!);
      check(batch !== undefined, "a batch has moved");
      return wanted.map(({ position, decoder }) => {
        let chunk: ArrowData | undefined;
        return {
          reach: () => Infinity,
          read(start, length, rows) {
            const vector = decoder.decode((chunk ??= batch.columns[position]()), start, length);
            return rows ? takeVector(vector, rows) : vector;
          },
        };
      });
    };
  },
};
