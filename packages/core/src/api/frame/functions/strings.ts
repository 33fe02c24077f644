import {
  callColumn,
  columnFunction,
  type ColumnFunction,
  type Constant,
  type NullIfArgumentIs,
} from "../column/column-function";

type BooleanOrNull = boolean | NullIfArgumentIs;
type NumberOrNull = number | NullIfArgumentIs;
type TextOrNull = string | NullIfArgumentIs;

/** The text in capitals. */
export const upper = columnFunction<[unknown], TextOrNull>("upper");
/** The text in small letters. */
export const lower = columnFunction<[unknown], TextOrNull>("lower");
/** The text with a capital at its start and after each space, and small letters elsewhere. */
export const initcap = columnFunction<[unknown], TextOrNull>("initcap");
/** `(str[, characters])`: removes spaces, or the given characters, from both ends. */
export const btrim = columnFunction<[unknown, Constant<string>?], TextOrNull>("btrim", {
  constants: [1],
});
/**
 * `(str, length[, pad])`: pads on the left to `length` characters, by default with spaces, or cuts
 * to that.
 */
export const lpad = columnFunction<[unknown, number, Constant<string>?], TextOrNull>("lpad", {
  constants: [2],
});
/**
 * `(str, length[, pad])`: pads on the right to `length` characters, by default with spaces, or cuts
 * to that.
 */
export const rpad = columnFunction<[unknown, number, Constant<string>?], TextOrNull>("rpad", {
  constants: [2],
});
/** `(str, times)`: the text a number of times over. */
export const repeat = columnFunction<[unknown, number], TextOrNull>("repeat");
/**
 * `(str, search[, replacement])`: replaces each occurrence of plain text, by default with nothing.
 */
export const replace = columnFunction<[unknown, Constant<string>, Constant<string>?], TextOrNull>(
  "replace",
  { constants: [1, 2] },
);
/**
 * `(str, from, to)`: replaces each character of `from` with the one at its place in `to`, or with
 * nothing.
 */
export const translate = columnFunction<[unknown, Constant<string>, Constant<string>], TextOrNull>(
  "translate",
  { constants: [1, 2] },
);
/**
 * `(str, position[, length])`: the part from a position, counted from 1, or from the end if it is
 * negative.
 */
export const substring = columnFunction<[unknown, number, number?], TextOrNull>("substring");
/**
 * `(str, position[, length])`: the part from a position, counted from 1, or from the end if it is
 * negative.
 */
export const substr = columnFunction<[unknown, number, number?], TextOrNull>("substr");
/** `(str, length)`: the first `length` characters. */
export const left = columnFunction<[unknown, number], TextOrNull>("left");
/** `(str, length)`: the last `length` characters. */
export const right = columnFunction<[unknown, number], TextOrNull>("right");
/**
 * `(str, delimiter, count)`: what precedes the `count`th delimiter; if negative, what follows that
 * from the end.
 */
export const substringIndex = columnFunction<[unknown, Constant<string>, number], TextOrNull>(
  "substring_index",
  { constants: [1] },
);
/**
 * `(str, delimiter, part)`: one part between plain delimiters, counted as `elementAt` counts; else
 * empty text.
 */
export const splitPart = columnFunction<[unknown, Constant<string>, number], TextOrNull>(
  "split_part",
  { constants: [1] },
);
/**
 * `(str, replacement, position[, length])`: writes over `length` characters from a position, by
 * default as many as it puts in.
 */
export const overlay = columnFunction<[unknown, unknown, number, number?], TextOrNull>("overlay");
/** The number of characters, or of bytes in binary. */
export const length = columnFunction<[unknown], NumberOrNull>("length");
/** The number of bytes in UTF-8. */
export const octetLength = columnFunction<[unknown], NumberOrNull>("octet_length");
/** The number of bits in UTF-8. */
export const bitLength = columnFunction<[unknown], NumberOrNull>("bit_length");
/** `(str, part)`: whether the text contains `part`. */
export const contains = columnFunction<[unknown, Constant<string>], BooleanOrNull>("contains", {
  constants: [1],
});
/** `(str, part)`: whether the text starts with `part`. */
export const startswith = columnFunction<[unknown, Constant<string>], BooleanOrNull>("startswith", {
  constants: [1],
});
/** `(str, part)`: whether the text ends with `part`. */
export const endswith = columnFunction<[unknown, Constant<string>], BooleanOrNull>("endswith", {
  constants: [1],
});
/** `(str, part)`: where `part` first occurs, counted from 1; 0 if it does not. */
export const instr = columnFunction<[unknown, Constant<string>], NumberOrNull>("instr", {
  constants: [1],
});
/**
 * `(part, str[, from])`: where `part` first occurs at or after `from`, counted from 1; 0 if it does
 * not.
 */
export const locate = columnFunction<[Constant<string>, unknown, number?], NumberOrNull>("locate", {
  constants: [0],
});
/** `(item, list)`: the place of `item` in a comma-separated list, from 1; 0 if it is not there. */
export const findInSet = columnFunction<[unknown, unknown], NumberOrNull>("find_in_set");
/** `(left, right[, most])`: the edit distance; -1 if it exceeds `most`. */
export const levenshtein = columnFunction<[unknown, unknown, number?], NumberOrNull>("levenshtein");
/** Joins texts, binaries or arrays end to end. */
export const concat = columnFunction<unknown[], unknown>("concat");
/** Joins texts and arrays of texts with a separator, skipping nulls. */
export const concatWs = columnFunction<[Constant<string>, ...unknown[]], string>("concat_ws", {
  constants: [0],
});
/** `(x, digits)`: a number with commas and this many decimals, such as `12,345.60`. */
export const formatNumber = columnFunction<[number, number], TextOrNull>("format_number");
/** Fills in `%s`, `%d`, `%f`, `%x`, `%o` and `%b`, with Java's widths and flags. */
export const formatString = columnFunction<[Constant<string>, ...unknown[]], string>(
  "format_string",
  { constants: [0] },
);
/** The code point of the first character; 0 for empty text. */
export const ascii = columnFunction<[unknown], NumberOrNull>("ascii");
/** The character with this code, taken modulo 256. */
export const chr = columnFunction<[number], TextOrNull>("chr");
/** An integer in binary digits. */
export const bin = columnFunction<[number], TextOrNull>("bin");
/** An integer, or the bytes of text or binary, in hexadecimal. */
export const hex = columnFunction<[unknown], TextOrNull>("hex");
/** Bytes in base 64, in lines of 76 characters. */
export const base64 = columnFunction<[unknown], TextOrNull>("base64");
/** The MD5 digest, in hexadecimal. */
export const md5 = columnFunction<[unknown], TextOrNull>("md5");
/** The SHA-1 digest, in hexadecimal. */
export const sha1 = columnFunction<[unknown], TextOrNull>("sha1");
/** `(bytes, bits)`: the SHA-2 digest of 224, 256 (or 0), 384 or 512 bits; null for another size. */
export const sha2 = columnFunction<[unknown, number], string | null>("sha2");
/** The bytes that hexadecimal text spells; null for other text. */
export const unhex = columnFunction<[unknown], Uint8Array | null>("unhex");
/** The bytes that base 64 text spells. */
export const unbase64 = columnFunction<[unknown], Uint8Array | NullIfArgumentIs>("unbase64");
/** The CRC-32 checksum. */
export const crc32 = columnFunction<[unknown], NumberOrNull>("crc32");
/** The bytes of the text in a character set such as `UTF-8` or `ISO-8859-1`. */
export const encode = columnFunction<[unknown, Constant<string>], Uint8Array | NullIfArgumentIs>(
  "encode",
  { constants: [1] },
);
/** The text that the bytes spell in a character set. */
export const decode = columnFunction<[unknown, Constant<string>], TextOrNull>("decode", {
  constants: [1],
});

/** SQL has the characters before the text. */
function trimmer(name: string): ColumnFunction<[unknown, Constant<string>?], TextOrNull> {
  return (...[text, characters]) =>
    characters === undefined
      ? callColumn(name, [text])
      : callColumn(name, [characters, text], { constants: [0] });
}

/** Removes spaces, or the given characters, from both ends. */
export const trim = trimmer("trim");
/** Removes spaces, or the given characters, from the start. */
export const ltrim = trimmer("ltrim");
/** Removes spaces, or the given characters, from the end. */
export const rtrim = trimmer("rtrim");

/** `(n, first, ...)`: the `n`th of the texts that follow, counted from 1. */
export const elt = columnFunction<[number, ...unknown[]], string | null>("elt");
/** A number of spaces. */
export const space = columnFunction<[number], TextOrNull>("space");
/** `(part, str[, from])`: like `locate`, but a string `part` names a column. */
export const position = columnFunction<[unknown, unknown, number?], NumberOrNull>("position");
/** The same as `chr`. */
export const char = chr;
/** The same as `sha1`. */
export const sha = sha1;
/** The same as `formatString`. */
export const printf = formatString;
/** The same as `length`. */
export const len = length;
/** The same as `length`. */
export const charLength = length;
/** The same as `length`. */
export const characterLength = length;
/** The same as `upper`. */
export const ucase = upper;
/** The same as `lower`. */
export const lcase = lower;
