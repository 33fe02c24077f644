// Shortcuts that work on the UTF-8 of a dictionary's entries, and make no JavaScript string.

import {
  asUtf8,
  ByteInterner,
  fetchAhead,
  numberVector,
  stringVector,
  type StringVector,
  type Utf8Dictionary,
  type Vector,
} from "../../../data";
import type { Shortcut } from "../call-site";

/** A dictionary of text this small is a constant, or near enough to be encoded for each batch. */
const ENCODED_ENTRIES = 8;

/** The dictionary of `vector` as bytes, if it is to be had cheaply. */
export function bytesOf(vector: Vector): Utf8Dictionary | undefined {
  if (vector.kind !== "string") return undefined;
  const { dictionary } = vector;
  return dictionary.kind === "utf8" || dictionary.size <= ENCODED_ENTRIES
    ? asUtf8(dictionary)
    : undefined;
}

/** Whether a byte of UTF-8 starts a character. */
function isLead(byte: number): boolean {
  return (byte & 0xc0) !== 0x80;
}

function countCharacters(bytes: Uint8Array, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) count += +isLead(bytes[at]);
  return count;
}

/** Where the character `count` after the one at `at` starts, or `end`. */
function skipCharacters(bytes: Uint8Array, at: number, end: number, count: number): number {
  for (; at < end; at++) if (isLead(bytes[at]) && count-- === 0) break;
  return at;
}

/** The length of each string, in characters or in bytes. */
export function lengthShortcut(unit: "characters" | "bytes"): Shortcut {
  return ([strings], length) => {
    const dictionary = bytesOf(strings);
    if (dictionary === undefined) return undefined;
    const [{ bytes, offsets, ascii }, { codes, validity }] = [dictionary, strings as StringVector];
    const counts = unit === "characters" && !ascii;
    const lengths = new Int32Array(length);
    for (let i = 0; i < length; i++) {
      if (validity !== null && validity[i] === 0) continue;
      const start = offsets[codes[i]];
      const end = offsets[codes[i] + 1];
      lengths[i] = counts ? countCharacters(bytes, start, end) : end - start;
    }
    return numberVector(lengths, validity);
  };
}

/** Past this many distinct parts, they are mostly new, and are no longer looked up. */
const MOST_INTERNED = 2 ** 16;

/** `substring` with a constant position and length. */
export function substringShortcut(position: number, count: number): Shortcut {
  let parts = new ByteInterner();
  return ([strings], length) => {
    const dictionary = bytesOf(strings);
    if (dictionary === undefined) return undefined;
    if (parts.size > MOST_INTERNED || !parts.distinct) parts = new ByteInterner(false);
    const [{ bytes, offsets, ascii }, { codes, validity }] = [dictionary, strings as StringVector];

    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const results = new Int32Array(length);
    for (let i = 0; i < length; i++) {
      fetchAhead(strings as StringVector, i);
      if (validity !== null && validity[i] === 0) continue;
      const start = offsets[codes[i]];
      const end = offsets[codes[i] + 1];
      const size = ascii || position >= 0 ? end - start : countCharacters(bytes, start, end);
      const first = position < 0 ? size + position : Math.max(0, position - 1);
      const skipped = Math.max(0, first);
      const taken = Math.max(0, first + count - skipped);
      const from = ascii
        ? Math.min(end, start + skipped)
        : skipCharacters(bytes, start, end, skipped);
      const to = ascii ? Math.min(end, from + taken) : skipCharacters(bytes, from, end, taken);
      results[i] = parts.codeWithin(view, from, to);
    }
    return stringVector(results, parts.dictionary(), validity);
  };
}
