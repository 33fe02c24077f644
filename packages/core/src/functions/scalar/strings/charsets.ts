import { isUtf8 } from "node:buffer";
import { describeValue, FoldframeError } from "../../../base";
import { asBuffer, BinaryType, decodeUtf8, encodeUtf8, StringType } from "../../../data";
import type { ScalarFunction } from "../../definition";
import { textFunction } from "./shape";

/** Each gives `undefined` for what the character set cannot hold. */
interface Charset {
  encode(text: string): Uint8Array | undefined;
  decode(bytes: Uint8Array): string | undefined;
}

function singleByte(foreign: RegExp): Charset {
  const checked = (text: string): string | undefined => (foreign.test(text) ? undefined : text);
  return {
    encode: (text) => (checked(text) === undefined ? undefined : Buffer.from(text, "latin1")),
    decode: (bytes) => checked(asBuffer(bytes).toString("latin1")),
  };
}

function utf16(order: (bytes: Buffer) => Buffer): Charset {
  return {
    encode: (text) => order(Buffer.from(text, "utf16le")),
    decode: (bytes) =>
      bytes.length % 2 ? undefined : order(Buffer.from(bytes)).toString("utf16le"),
  };
}

const LITTLE_ENDIAN = utf16((bytes) => bytes);
const BIG_ENDIAN = utf16((bytes) => bytes.swap16());

const CHARSETS = new Map<string, Charset>([
  [
    "UTF-8",
    { encode: encodeUtf8, decode: (bytes) => (isUtf8(bytes) ? decodeUtf8(bytes) : undefined) },
  ],
  ["US-ASCII", singleByte(/[\x80-\uffff]/)],
  ["ISO-8859-1", singleByte(/[\u0100-\uffff]/)],
  ["UTF-16LE", LITTLE_ENDIAN],
  ["UTF-16BE", BIG_ENDIAN],
  [
    "UTF-16",
    {
      encode: (text) => BIG_ENDIAN.encode(text && `\ufeff${text}`),
      decode: (bytes) =>
        (bytes[0] === 0xff && bytes[1] === 0xfe ? LITTLE_ENDIAN : BIG_ENDIAN)
          .decode(bytes)
          ?.replace(/^\ufeff/, ""),
    },
  ],
]);

function charset(name: string): Charset {
  const found = CHARSETS.get(name.toUpperCase());
  if (found !== undefined) return found;
  throw new FoldframeError(
    "INVALID_PARAMETER_VALUE.CHARSET",
    `${describeValue(name)} is not one of the character sets: ${[...CHARSETS.keys()].join(", ")}.`,
  );
}

function malformed(value: unknown, name: string): never {
  throw new FoldframeError(
    "MALFORMED_CHARACTER_CODING",
    `${describeValue(value)} is not valid in ${name}. Name another character set.`,
  );
}

export const CHARSET_FUNCTIONS: readonly ScalarFunction[] = [
  textFunction({
    name: "encode",
    parameters: "str, charset",
    summary: "The bytes of the text in a character set such as `UTF-8` or `ISO-8859-1`.",
    returns: BinaryType,
    nullable: true,
    row: (text: string, name: string) => charset(name).encode(text) ?? malformed(text, name),
  }),
  textFunction({
    name: "decode",
    parameters: "bytes, charset",
    summary: "The text that the bytes spell in a character set.",
    takes: [BinaryType, StringType],
    nullable: true,
    row: (bytes: Uint8Array, name: string) => charset(name).decode(bytes) ?? malformed(bytes, name),
  }),
];
