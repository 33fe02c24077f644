import {
  BACKSLASH,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COMMA,
  isBlank,
  isLineBreak,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
} from "../syntax/ascii";
import { END, type TextCursor } from "./text-cursor";

// Each of these gives the length of the bad record at which `text` stands, and loads all of it.

export function lengthToLineEnd(text: TextCursor): number {
  let length = 1;
  for (let byte; (byte = text.byte(length)) !== END && !isLineBreak(byte);) length++;
  return length;
}

export function lengthToSeparator(text: TextCursor, separator: Uint8Array): number {
  let length = 1;
  while (text.byte(length) !== END && !text.sees(separator, length)) length++;
  return length;
}

/**
 * In multi-line text a bad record ends where its brackets balance and a record follows, or else
 * before the next line that opens an object and is indented no further than records are.
 */
export function lengthToNextRecord(text: TextCursor, inArray: boolean, indent: number): number {
  let depth = 0;
  let inString = false;
  for (let length = 0; ; length++) {
    const byte = text.byte(length);
    if (byte === END) return length;
    if (isLineBreak(byte)) {
      inString = false;
      const next = skipBlanks(text, length + 1, indent);
      const first = text.byte(next);
      if (first === OPEN_BRACE || (first === OPEN_BRACKET && !inArray && depth <= 0)) return length;
      if (inArray && first === CLOSE_BRACKET && next - length - 1 < Math.max(indent, 1))
        return length;
    } else if (inString) {
      if (byte === BACKSLASH && text.byte(length + 1) > 0x20) length++;
      else inString = byte !== QUOTE;
    } else if (length > 0 && depth <= 0 && startsNextRecord(text, length, inArray)) return length;
    else if (byte === QUOTE) inString = true;
    else if (byte === OPEN_BRACE || byte === OPEN_BRACKET) depth++;
    else if (byte === CLOSE_BRACE || byte === CLOSE_BRACKET) depth--;
  }
}

function startsNextRecord(text: TextCursor, distance: number, inArray: boolean): boolean {
  const byte = text.byte(distance);
  if (!inArray) return byte === OPEN_BRACE && text.byte(distance - 1) === CLOSE_BRACE;
  if (byte !== COMMA && byte !== CLOSE_BRACKET) return false;
  let next = distance + 1;
  while (isBlank(text.byte(next))) next++;
  return text.byte(next) === (byte === COMMA ? OPEN_BRACE : END);
}

/** Passes at most `most` spaces and tabs. */
function skipBlanks(text: TextCursor, distance: number, most: number): number {
  let next = distance;
  while (next - distance < most && isBlank(text.byte(next)) && !isLineBreak(text.byte(next)))
    next++;
  return next;
}
