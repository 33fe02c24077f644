import { isDigit } from "./ascii";

const LETTER_U = 0x75;
const MEANINGS: Readonly<Record<string, string>> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };
const IS_SHORT_ESCAPE = new Uint8Array(256);
for (const byte of Buffer.from('"\\/bfnrt')) IS_SHORT_ESCAPE[byte] = 1;

/** The length of the escape whose backslash is at `at`, or 0 if strict JSON has no such escape. */
export function escapeLength(bytes: Uint8Array, at: number): number {
  if (bytes[at + 1] !== LETTER_U) return IS_SHORT_ESCAPE[bytes[at + 1]] * 2;
  for (let i = 2; i < 6; i++) if (!isHex(bytes[at + i])) return 0;
  return 6;
}

/** Whether a lenient dialect may let a backslash and `byte` stand for that byte. */
export function canStandForItself(byte: number): boolean {
  return byte !== LETTER_U;
}

/** The text of a string's source, whose escapes the parser has accepted. */
export function unescape(source: string): string {
  let text = "";
  let from = 0;
  for (let at; (at = source.indexOf("\\", from)) >= 0;) {
    const letter = source[at + 1];
    text += source.slice(from, at);
    from = at + (letter === "u" ? 6 : 2);
    if (letter === "u") text += String.fromCharCode(parseInt(source.slice(at + 2, from), 16));
    else text += MEANINGS[letter] ?? letter;
  }
  return text + source.slice(from);
}

function isHex(byte: number): boolean {
  return isDigit(byte) || ((byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x66);
}
