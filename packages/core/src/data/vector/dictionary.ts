import { isAscii } from "node:buffer";
import { compareStrings } from "../values/compare";
import { hashAscii, hashString } from "../values/hash";
import { asBuffer } from "../values/utf8";
import { allocate } from "./allocate";
import { uniqueId } from "./shared-memory";

interface DictionaryBase {
  /** Dictionaries with one id agree on the entries that both have: a reader may keep appending. */
  readonly id: number;
  readonly size: number;
  /** No two entries are equal, so codes may be compared in place of strings. */
  readonly distinct: boolean;
}

export interface TextDictionary extends DictionaryBase {
  readonly kind: "text";
  readonly strings: readonly string[];
}

/** Entry `i` is the valid UTF-8 from `offsets[i]` up to `offsets[i + 1]`. Cheap to post. */
export interface Utf8Dictionary extends DictionaryBase {
  readonly kind: "utf8";
  readonly bytes: Uint8Array;
  readonly offsets: Int32Array;
  /** If set, every character is one byte. */
  readonly ascii: boolean;
}

export type Dictionary = TextDictionary | Utf8Dictionary;

export function textDictionary(
  strings: readonly string[],
  distinct = false,
  id = uniqueId(),
): TextDictionary {
  return { kind: "text", id, size: strings.length, distinct, strings };
}

export function utf8Dictionary(
  bytes: Uint8Array,
  offsets: Int32Array,
  distinct = false,
  id = uniqueId(),
  ascii = isAscii(bytes),
): Utf8Dictionary {
  return { kind: "utf8", id, size: offsets.length - 1, distinct, bytes, offsets, ascii };
}

/** Decoded entries are kept so that rows share them, in a table of at most this size. */
const MOST_KEPT = 2 ** 18;

const decoders = new WeakMap<Dictionary, (code: number) => string>();

/** Looks entries up by code. */
export function entryReader(dictionary: Dictionary): (code: number) => string {
  if (dictionary.kind === "text") return (code) => dictionary.strings[code];
  if (!decoders.has(dictionary)) decoders.set(dictionary, decoder(dictionary));
  return decoders.get(dictionary)!;
}

/** It keeps the first entries, which in order of appearance are the most frequent too. */
function decoder({ bytes, offsets, size, ascii }: Utf8Dictionary): (code: number) => string {
  const buffer = asBuffer(bytes);
  const encoding = ascii ? "latin1" : "utf8";
  let kept: (string | undefined)[] = [];
  let untilWorthKeeping = Math.min(size, MOST_KEPT) >> 6;
  return (code) => {
    if (code < kept.length)
      return (kept[code] ??= buffer.toString(encoding, offsets[code], offsets[code + 1]));
    if (untilWorthKeeping-- === 0) kept = new Array<undefined>(Math.min(size, MOST_KEPT));
    return buffer.toString(encoding, offsets[code], offsets[code + 1]);
  };
}

/** Compares entry `x` of `a` with entry `y` of `b`, by code point. */
export function compareEntries(a: Dictionary, x: number, b: Dictionary, y: number): number {
  if (a.kind === "text" || b.kind === "text")
    return compareStrings(entryReader(a)(x), entryReader(b)(y));
  const first = a.bytes;
  const second = b.bytes;
  let i = a.offsets[x];
  let j = b.offsets[y];
  const surplus = a.offsets[x + 1] - i - (b.offsets[y + 1] - j);
  for (const end = a.offsets[x + 1] - Math.max(0, surplus); i < end; i++, j++) {
    if (first[i] !== second[j]) return first[i] - second[j];
  }
  return surplus;
}

/** `hashString` of an entry. */
export function hashEntry(dictionary: Dictionary, code: number): number {
  if (dictionary.kind === "text" || !dictionary.ascii)
    return hashString(entryReader(dictionary)(code));
  return hashAscii(dictionary.bytes, dictionary.offsets[code], dictionary.offsets[code + 1]);
}

const SHARE_FROM_ENTRIES = 1024;

/** The same dictionary in the form that is cheapest to post. */
export function shareableDictionary(dictionary: Dictionary): Dictionary {
  return dictionary.size < SHARE_FROM_ENTRIES ? dictionary : (asUtf8(dictionary) ?? dictionary);
}

const LONE_SURROGATE = /\p{Surrogate}/u;

/** The same entries as bytes, unless there is text that UTF-8 cannot hold. */
export function asUtf8(dictionary: Dictionary): Utf8Dictionary | undefined {
  if (dictionary.kind === "utf8") return dictionary;
  const { strings, size } = dictionary;
  const offsets = allocate(Int32Array, size + 1);
  let end = 0;
  for (let i = 0; i < size; i++) {
    const length = Buffer.byteLength(strings[i]);
    if (length !== strings[i].length && LONE_SURROGATE.test(strings[i])) return undefined;
    offsets[i + 1] = end += length;
  }
  if (end >= 2 ** 31) return undefined;
  const bytes = allocate(Uint8Array, end);
  const buffer = asBuffer(bytes);
  for (let i = 0; i < size; i++) buffer.write(strings[i], offsets[i]);
  return utf8Dictionary(bytes, offsets, dictionary.distinct, dictionary.id);
}
