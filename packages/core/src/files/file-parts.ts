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
export function encodeHere(batches: Stream<Batch>, writer: FormatWriter): Stream<EncodedPart> {
  const { partRows } = writer;
  return encodeEach(partsOf(batches, partRows ?? STEP_ROWS, partRows !== undefined), writer);
}

export function* encodeEach(parts: Stream<Batch[]>, writer: FormatWriter): Stream<EncodedPart> {
  for (const part of parts) yield isPause(part) ? part : writer.encode(part);
}

/** Gives the bytes of one file in order. Its head waits for the first rows. */
export class FileAssembly {
  private readonly written: { position: number; note: unknown }[] = [];
  private position: number;

  constructor(private readonly writer: FormatWriter) {
    this.position = sizeOf(writer.head);
  }

  add({ chunks, note }: EncodedPart): Uint8Array[] {
    const head = this.head();
    this.written.push({ position: this.position, note });
    this.position += sizeOf(chunks);
    return [...head, ...chunks];
  }

  end(): Uint8Array[] {
    return [...this.head(), ...this.writer.tail(this.written)];
  }

  private head(): readonly Uint8Array[] {
    return this.written.length === 0 ? this.writer.head : [];
  }
}

/** The whole file. A query that fails at once gives no byte. */
export function* fileBytes(writer: FormatWriter, parts: Stream<EncodedPart>): Stream<Uint8Array> {
  const file = new FileAssembly(writer);
  for (const part of parts) yield* isPause(part) ? [part] : file.add(part);
  yield* file.end();
}

function sizeOf(chunks: readonly Uint8Array[]): number {
  return chunks.reduce((sum, chunk) => sum + chunk.length, 0);
}
