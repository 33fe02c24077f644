// Spark counts characters in code points, and JavaScript in UTF-16 units.

const SURROGATE = /[\ud800-\udfff]/;

/** The text as something indexed by code point: itself, unless it has characters past U+FFFF. */
export function codePoints(text: string): string | string[] {
  return SURROGATE.test(text) ? [...text] : text;
}

export function codePointLength(text: string): number {
  return codePoints(text).length;
}

export function sliceCodePoints(text: string, start: number, end?: number): string {
  const part = codePoints(text).slice(start, end);
  return typeof part === "string" ? part : part.join("");
}

/** The position, from 1, of the character at a UTF-16 `index`; 0 for the −1 of a failed search. */
export function positionOf(text: string, index: number): number {
  return index < 0 ? 0 : codePointLength(text.slice(0, index)) + 1;
}
