import { threadId } from "node:worker_threads";
import { allocate } from "./allocate";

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
}

export type Dictionary = TextDictionary | Utf8Dictionary;

let issued = 0;

/** An id that no other dictionary has, on any thread. */
export function newDictionaryId(): number {
  return (threadId % 2 ** 13) * 2 ** 40 + ++issued;
}

export function textDictionary(
  strings: readonly string[],
  distinct = false,
  id = newDictionaryId(),
): TextDictionary {
  return { kind: "text", id, size: strings.length, distinct, strings };
}

export function utf8Dictionary(
  bytes: Uint8Array,
  offsets: Int32Array,
  distinct = false,
  id = newDictionaryId(),
): Utf8Dictionary {
  return { kind: "utf8", id, size: offsets.length - 1, distinct, bytes, offsets };
}

const decoders = new WeakMap<Dictionary, (code: number) => string>();

/** Looks entries up by code. UTF-8 entries are decoded on first use, and kept. */
export function entryReader(dictionary: Dictionary): (code: number) => string {
  if (dictionary.kind === "text") return (code) => dictionary.strings[code];
  let decode = decoders.get(dictionary);
  if (decode === undefined) {
    const { bytes, offsets } = dictionary;
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const decoded = new Array<string | undefined>(dictionary.size);
    decode = (code) =>
      (decoded[code] ??= buffer.toString("utf8", offsets[code], offsets[code + 1]));
    decoders.set(dictionary, decode);
  }
  return decode;
}

const SHARE_FROM_ENTRIES = 1024;
const LONE_SURROGATE = /\p{Surrogate}/u;

/** The same dictionary in the form that is cheapest to post. Text that UTF-8 cannot hold stays. */
export function shareableDictionary(dictionary: Dictionary): Dictionary {
  if (dictionary.kind === "utf8" || dictionary.size < SHARE_FROM_ENTRIES) return dictionary;
  const { strings, size } = dictionary;
  const offsets = allocate(Int32Array, size + 1);
  let end = 0;
  for (let i = 0; i < size; i++) {
    const length = Buffer.byteLength(strings[i]);
    if (length !== strings[i].length && LONE_SURROGATE.test(strings[i])) return dictionary;
    offsets[i + 1] = end += length;
  }
  if (end >= 2 ** 31) return dictionary;
  const bytes = allocate(Uint8Array, end);
  const buffer = Buffer.from(bytes.buffer);
  for (let i = 0; i < size; i++) buffer.write(strings[i], offsets[i]);
  return utf8Dictionary(bytes, offsets, dictionary.distinct, dictionary.id);
}
