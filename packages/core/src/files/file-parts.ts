import type * as Zlib from "node:zlib";
import { isPause, type Stream } from "../base";
import { batchBytes, sliceBatch, type Batch } from "../data";
import type { EncodedPart, FormatWriter } from "../plan";

/** A part ends early once its rows take about this much memory. */
const PART_BYTES = 64 * 1024 * 1024;
/** Its size is looked at after this many rows. */
const STEP_ROWS = 8192;

/** The rows of `batches` in parts of `rows`. Unless it `fills` them, a part ends with its batch. */
export function* partsOf(batches: Stream<Batch>, rows: number, fills = true): Stream<Batch[]> {
  let [part, length, bytes]: [Batch[], number, number] = [[], 0, 0];
  for (const batch of batches) {
    if (isPause(batch)) {
      yield batch;
      continue;
    }
    for (let from = 0, to; from < batch.length; from = to) {
      to = Math.min(batch.length, from + rows - length, from + STEP_ROWS);
      part.push(sliceBatch(batch, from, to));
      length += to - from;
      bytes += batchBytes(part.at(-1)!);
      if (length < rows && bytes < PART_BYTES && (fills || to < batch.length)) continue;
      yield part;
      [part, length, bytes] = [[], 0, 0];
    }
  }
  if (length > 0) yield part;
}

/** Encodes rows on this thread, as soon as the format allows. */
export function* encodeHere(batches: Stream<Batch>, writer: FormatWriter): Stream<EncodedPart> {
  const { partRows } = writer;
  for (const part of partsOf(batches, partRows ?? STEP_ROWS, partRows !== undefined)) {
    yield isPause(part) ? part : writer.encode(part);
  }
}

/** The whole file. Its head waits for the first rows, so a query that fails at once writes nothing. */
export function* fileBytes(writer: FormatWriter, parts: Stream<EncodedPart>): Stream<Uint8Array> {
  const written: { position: number; note: unknown }[] = [];
  let position = sizeOf(writer.head);
  for (const part of parts) {
    if (isPause(part)) yield part;
    else {
      if (written.push({ position, note: part.note }) === 1) yield* writer.head;
      position += sizeOf(part.chunks);
      yield* part.chunks;
    }
  }
  if (written.length === 0) yield* writer.head;
  yield* writer.tail(written);
}

/** `writer`, with gzip if it or `location` asks for that. Each chunk becomes a member of its own. */
export function compressing(writer: FormatWriter, location: string): FormatWriter {
  if (!(writer.gzip ?? /\.gz$/i.test(location))) return writer;
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { gzipSync } = require("node:zlib") as typeof Zlib;
  const members = (chunks: readonly Uint8Array[]): Uint8Array[] => chunks.map((c) => gzipSync(c));
  return {
    ...writer,
    head: members(writer.head),
    encode(batches) {
      const part = writer.encode(batches);
      return { ...part, chunks: members(part.chunks) };
    },
    // Even a gzip file of nothing has a header.
    tail: (parts) =>
      members(parts.length + writer.head.length > 0 ? writer.tail(parts) : [new Uint8Array(0)]),
  };
}

function sizeOf(chunks: readonly Uint8Array[]): number {
  return chunks.reduce((sum, chunk) => sum + chunk.length, 0);
}
