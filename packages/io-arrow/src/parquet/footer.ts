import { FoldframeError } from "@foldframe/core/base";
import { check } from "../damage";
import type { RandomBytes } from "../ipc/messages";
import { i64, numberOf, readThrift, struct, structOf, thriftBytes, type Struct } from "./thrift";

// The numbers of the fields that we use in `parquet.thrift`.
export const File = { version: 1, schema: 2, rows: 3, groups: 4, metadata: 5, writer: 6 } as const;
export const Element = {
  type: 1,
  size: 2,
  name: 4,
  children: 5,
  converted: 6,
  precision: 8,
  logical: 10,
} as const;
export const Group = { chunks: 1, bytes: 2, rows: 3, start: 5, ordinal: 7 } as const;
export const Chunk = { path: 1, offset: 2, details: 3 } as const;
export const Details = { type: 1, codec: 4, size: 7, firstPage: 9, dictionaryPage: 11 } as const;
export const Pair = { key: 1, value: 2 } as const;

export const MAGIC = Buffer.from("PAR1");

export function readFooter(bytes: RandomBytes, origin: string): Struct {
  check(bytes.size >= 12, "it is too short for a Parquet file");
  const tail = bytes.read(bytes.size - 8, 8);
  if (tail.toString("latin1", 4) === "PARE") {
    const detail = `${origin} is encrypted. Decrypt it with the program that wrote it.`;
    throw new FoldframeError("UNSUPPORTED_FEATURE.PARQUET_ENCRYPTION", detail);
  }
  check(tail.subarray(4).equals(MAGIC), "it does not end in PAR1, as a Parquet file does");
  const size = tail.readUInt32LE();
  return readThrift(bytes.read(bytes.size - 8 - size, size));
}

/** All that follows the last row group. */
export function footerBytes(footer: Struct): Buffer {
  const bytes = thriftBytes(footer);
  return Buffer.concat([bytes, new Uint8Array(Uint32Array.of(bytes.length).buffer), MAGIC]);
}

/** Where the pages of a column chunk lie. Some writers put 0 for a page that is not there. */
export function extentOf(chunk: Struct): { start: number; size: number; hasDictionary: boolean } {
  check(!chunk[Chunk.path]?.value, "its columns lie in other files");
  const details = structOf(chunk[Chunk.details]);
  const dictionary = numberOf(details[Details.dictionaryPage], 0);
  const start = dictionary > 0 ? dictionary : numberOf(details[Details.firstPage]);
  return { start, size: numberOf(details[Details.size]), hasDictionary: dictionary > 0 };
}

/**
 * `chunk` as it is once its pages start at `position`, without the page indexes and Bloom filter
 * that lie elsewhere. `changes` replace fields of its details.
 */
export function movedChunk(chunk: Struct, position: number, changes: Struct = {}): Struct {
  const { start, hasDictionary } = extentOf(chunk);
  const details = structOf(chunk[Chunk.details]);
  const moved = {
    ...details,
    [Details.firstPage]: i64(numberOf(details[Details.firstPage]) - start + position),
    [Details.dictionaryPage]: hasDictionary ? i64(position) : undefined,
    ...ELSEWHERE,
    ...changes,
  };
  return { [Chunk.offset]: i64(0), [Chunk.details]: struct(moved) };
}

/** The index page, and the offset and length of the Bloom filter. */
const ELSEWHERE: Struct = { 10: undefined, 14: undefined, 15: undefined };
