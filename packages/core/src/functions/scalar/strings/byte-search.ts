import {
  asBuffer,
  asUtf8,
  fetchAhead,
  gather,
  numberVector,
  Scratch,
  selectLoop,
  stringVector,
  textDictionary,
  type StringVector,
  type Utf8Dictionary,
} from "../../../data";
import type { Shortcut } from "../call-site";
import { bytesOf } from "./on-bytes";

/** Below this many bytes, a loop here beats the call into Node's search. */
const NATIVE_FROM_BYTES = 512;

/**
 * Tests strings against the plain stretches of a LIKE pattern that lie between its `%` signs. The
 * first must start the string and the last end it. `undefined` if UTF-8 cannot hold them.
 */
export function searchShortcut(stretches: readonly string[]): Shortcut | undefined {
  const encoded = asUtf8(textDictionary(stretches));
  if (encoded === undefined) return undefined;
  const parts = stretches.map((_, i) =>
    encoded.bytes.slice(encoded.offsets[i], encoded.offsets[i + 1]),
  );
  const matches = matcher(parts);
  const longest = parts
    .slice(1, -1)
    .reduce((a, b) => (b.length > a.length ? b : a), new Uint8Array(0));
  const scratch = new Scratch();
  return ([strings], length) => {
    const dictionary = bytesOf(strings);
    if (dictionary === undefined) return undefined;
    const [{ bytes, offsets }, { codes, validity }] = [dictionary, strings as StringVector];
    const flags = new Uint8Array(length);
    const [first, end] = longest.length > 0 ? denseEntries(codes, offsets) : [0, 0];
    const holds = scratch.array(Uint8Array, end - first + 1).fill(0);
    holds[end - first] = 1;
    if (first < end) markHolders(dictionary, first, end, longest, holds);
    const open = listOpen(
      length,
      scratch.array(Int32Array, length, 1),
      codes,
      holds,
      first,
      end - first,
    );
    const openCodes = gather(codes, open, scratch.array(Int32Array, open.length, 2));
    const candidates = stringVector(openCodes, dictionary);
    for (let i = 0; i < open.length; i++) {
      fetchAhead(candidates, i);
      if (validity !== null && validity[open[i]] === 0) continue;
      flags[open[i]] = +matches(bytes, offsets[openCodes[i]], offsets[openCodes[i] + 1]);
    }
    return numberVector(flags, validity);
  };
}

/** The rows that may match. An entry outside the run of `size` reads the flag after its last. */
const listOpen = selectLoop(
  "codes, holds, first, size",
  "holds[(size + ((codes[i] - first - size) & (0 - +((codes[i] - first) >>> 0 < size)))) | 0]",
  (i, codes: Int32Array, holds: Uint8Array, first: number, size: number) =>
    holds[Math.min(size, (codes[i] - first) >>> 0)] === 1,
);

/**
 * A run of entries that many of the rows use, or an empty one. Entries are numbered as they first
 * appear, so the new ones of a batch lie side by side at the top of its codes.
 */
function denseEntries(codes: Int32Array, offsets: Int32Array): [first: number, end: number] {
  let end = 0;
  for (let i = 0; i < codes.length; i++) if (codes[i] >= end) end = codes[i] + 1;
  end = Math.min(end, offsets.length - 1);
  const lowest = Math.max(0, end - codes.length);
  let used = 0;
  for (let i = 0; i < codes.length; i++) used += +(codes[i] >= lowest);
  const first = Math.max(lowest, end - used);
  return offsets[end] - offsets[first] < NATIVE_FROM_BYTES ? [0, 0] : [first, end];
}

/** Marks the entries in which `needle` starts, by one search over all their bytes. */
function markHolders(
  { bytes, offsets }: Utf8Dictionary,
  first: number,
  end: number,
  needle: Uint8Array,
  holds: Uint8Array,
): void {
  const base = offsets[first];
  const stretch = asBuffer(bytes.subarray(base, offsets[end]));
  let entry = first;
  for (
    let at = stretch.indexOf(needle);
    at >= 0;
    at = stretch.indexOf(needle, offsets[++entry] - base)
  ) {
    while (offsets[entry + 1] - base <= at) entry++;
    holds[entry - first] = 1;
  }
}

type Matcher = (bytes: Uint8Array, start: number, end: number) => boolean;

/** Finds each stretch at its first place after the one before, so that it never backtracks. */
function matcher(parts: readonly Uint8Array[]): Matcher {
  const [head, tail] = [parts[0], parts[parts.length - 1]];
  if (parts.length === 1)
    return (bytes, start, end) => end - start === head.length && isAt(bytes, start, head);
  const middle = parts.slice(1, -1).filter(({ length }) => length > 0);
  const skips = middle.map(skipTable);
  return (bytes, start, end) => {
    const last = end - tail.length;
    let at = start + head.length;
    if (at > last || !isAt(bytes, start, head) || !isAt(bytes, last, tail)) return false;
    for (let k = 0; k < middle.length && at >= 0; k++)
      at = endOfNext(bytes, at, last, middle[k], skips[k]);
    return at >= 0;
  };
}

function isAt(bytes: Uint8Array, at: number, part: Uint8Array): boolean {
  for (let i = 0; i < part.length; i++) if (bytes[at + i] !== part[i]) return false;
  return true;
}

/** Horspool's table: how far a search may move on, by the byte under the needle's last. */
function skipTable(needle: Uint8Array): Int32Array {
  const skips = new Int32Array(256).fill(needle.length);
  for (let i = 0; i < needle.length - 1; i++) skips[needle[i]] = needle.length - 1 - i;
  return skips;
}

/** Where the first `needle` from `start` on ends, or −1 if that would be past `end`. */
function endOfNext(
  bytes: Uint8Array,
  start: number,
  end: number,
  needle: Uint8Array,
  skips: Int32Array,
): number {
  const last = needle.length - 1;
  const closing = needle[last];
  for (let at = start + last; at < end;) {
    const byte = bytes[at];
    if (byte === closing && isAt(bytes, at - last, needle)) return at + 1;
    at += skips[byte];
  }
  return -1;
}
