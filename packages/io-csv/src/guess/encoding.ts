import { isAscii } from "node:buffer";
import { StringDecoder } from "node:string_decoder";
import { TICK, type Job } from "@foldframe/core/base";
import { chunksOf, openText, type TextFile } from "@foldframe/io";

const CHUNK_BYTES = 256 * 1024;
/** So many characters outside ASCII settle it. */
const ENOUGH = 10_000;

/**
 * Whether a file that is not valid UTF-8 is in a code page, and not UTF-8 with some damage. Text in
 * a code page forms a valid sequence only by a rare chance.
 */
export function* isInCodePage(file: TextFile): Job<boolean> {
  const source = openText(file);
  const decoder = new StringDecoder();
  let [valid, invalid] = [0, 0];
  const count = (text: string): void => {
    for (const [unit] of text.matchAll(/[\x80-\uffff]/g)) {
      if (unit === "\ufffd") invalid++;
      else valid++;
    }
  };
  try {
    for (const chunk of chunksOf(source, CHUNK_BYTES)) {
      count(isAscii(chunk) ? decoder.end() : decoder.write(chunk));
      if (valid + invalid >= ENOUGH) break;
      yield TICK;
    }
  } finally {
    source.close();
  }
  count(decoder.end());
  return valid * 2 <= invalid && invalid > 0;
}
