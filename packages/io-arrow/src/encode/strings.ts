import { FoldframeError } from "@foldframe/core/base";
import { checkListSize, entryReader, fetchAhead, type StringVector } from "@foldframe/core/data";

const LONE_SURROGATE = /\p{Surrogate}/u;

/** The offsets and the UTF-8 of each row's string. `column` is for the message. */
export function stringBuffers(vector: StringVector, column: string): [Int32Array, Uint8Array] {
  const { dictionary, codes, validity, length } = vector;
  if (dictionary.kind === "text") return encodedStrings(vector, column);
  const { bytes: source, offsets: starts } = dictionary;
  const offsets = new Int32Array(length + 1);
  let total = 0;
  for (let i = 0; i < length; i++) {
    if (validity === null || validity[i] === 1) total += starts[codes[i] + 1] - starts[codes[i]];
    offsets[i + 1] = total;
  }
  checkListSize(total);
  const bytes = new Uint8Array(total);
  const [target, words] = [
    new DataView(bytes.buffer),
    new DataView(source.buffer, source.byteOffset, source.length),
  ];
  for (let i = 0; i < length; i++) {
    fetchAhead(vector, i);
    const end = offsets[i + 1];
    let to = offsets[i];
    let from = starts[codes[i]];
    for (; to + 4 <= end; to += 4, from += 4) target.setInt32(to, words.getInt32(from, true), true);
    while (to < end) bytes[to++] = source[from++];
  }
  return [offsets, bytes];
}

function encodedStrings(vector: StringVector, column: string): [Int32Array, Uint8Array] {
  const { codes, validity, length } = vector;
  const entry = entryReader(vector.dictionary);
  const offsets = new Int32Array(length + 1);
  let bytes = Buffer.allocUnsafe(length * 8);
  for (let i = 0, end = 0; i < length; offsets[++i] = end) {
    if (validity !== null && validity[i] === 0) continue;
    const text = entry(codes[i]);
    const most = end + text.length * 3;
    if (most > bytes.length) bytes = Buffer.concat([bytes], Math.max(most, bytes.length * 2));
    // A call into Node costs more than copying a short ASCII string here.
    let k = 0;
    for (; k < text.length && text.charCodeAt(k) < 0x80; k++) bytes[end + k] = text.charCodeAt(k);
    end += k === text.length ? k : bytes.write(wellFormed(text, `The column "${column}"`), end);
    checkListSize(end);
  }
  return [offsets, bytes.subarray(0, offsets[length])];
}

/** `text`, unless UTF-8 would change it. `holder` starts the message. */
export function wellFormed(text: string, holder: string): string {
  if (!LONE_SURROGATE.test(text)) return text;
  throw new FoldframeError(
    "INVALID_UTF8_STRING",
    `${holder} holds half of a surrogate pair, which UTF-8 cannot store. Remove or replace it.`,
  );
}
