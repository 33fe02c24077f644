import { arrayLoop } from "../codegen/array-loop";
import type { StringVector } from "./vector";

/** A dictionary of fewer bytes stays in the CPU's cache. */
const CACHED_BYTES = 2 ** 21;

const touch = arrayLoop(
  "bytes, offsets, codes, touched",
  "touched[i] = bytes[offsets[codes[i]]];",
  (i, bytes: Uint8Array, offsets: Int32Array, codes: Int32Array, touched: Uint8Array) => {
    touched[i] = bytes[offsets[codes[i]]];
  },
);

/** The entries of this many rows stay in the cache until they are used. */
const FETCHED_ROWS = 256;
const touched = new Uint8Array(FETCHED_ROWS);

/**
 * To be called at each `row` of a loop that compares or decodes strings. Now and then it brings the
 * next entries into the cache: the loop would wait for each in turn, and this fetches many at once.
 */
export function fetchAhead(strings: StringVector, row: number): void {
  if (row % FETCHED_ROWS === 0) fetchEntries(strings, row);
}

function fetchEntries({ dictionary, codes }: StringVector, row: number): void {
  if (dictionary.kind === "text" || dictionary.bytes.length < CACHED_BYTES) return;
  const next = codes.subarray(row, row + FETCHED_ROWS);
  touch(next.length, dictionary.bytes, dictionary.offsets, next, touched);
}
