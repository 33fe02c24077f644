import type * as Crypto from "node:crypto";
import { describeValue, FoldframeError } from "../../../base";
import {
  asBuffer,
  BinaryType,
  crc32,
  IntegerType,
  isNumeric,
  LongType,
  remainderExact,
  StringType,
  type Integer,
} from "../../../data";
import type { ScalarFunction } from "../../definition";
import { scalar } from "../define";
import { textFunction } from "./shape";

let hashing: typeof Crypto | undefined;

function digest(algorithm: string, bytes: Uint8Array): string {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it is slow to load
  hashing ??= require("node:crypto") as typeof Crypto;
  return hashing.createHash(algorithm).update(bytes).digest("hex");
}

function unsigned(value: Integer, radix: number): string {
  return BigInt.asUintN(64, BigInt(value)).toString(radix).toUpperCase();
}

function fromBase64(text: string): Uint8Array {
  if (text.replace(/[^A-Za-z\d+/]/g, "").length % 4 !== 1)
    return Buffer.from(text.replace(/[-_]/g, ""), "base64");
  throw new FoldframeError("CONVERSION_INVALID_INPUT", `${describeValue(text)} is not base 64.`);
}

const OF_BYTES = { parameters: "bytes", takes: [BinaryType, IntegerType] };

export const ENCODING: readonly ScalarFunction[] = [
  textFunction({
    name: "ascii",
    parameters: "str",
    summary: "The code point of the first character; 0 for empty text.",
    returns: IntegerType,
    row: (text: string) => text.codePointAt(0) ?? 0,
  }),
  textFunction({
    name: "chr",
    aliases: ["char"],
    parameters: "code",
    summary: "The character with this code, taken modulo 256.",
    takes: [LongType],
    row: (code: Integer) =>
      code < 0 ? "" : String.fromCharCode(Number(remainderExact(code, 256))),
  }),
  scalar({
    name: "hex",
    parameters: "value",
    summary: "An integer, or the bytes of text or binary, in hexadecimal.",
    bind(call) {
      const ofBytes = (value: string | Uint8Array): string =>
        Buffer.from(value).toString("hex").toUpperCase();
      if (isNumeric(call.types[0]))
        return call.lift([LongType], StringType, (n: Integer) => unsigned(n, 16));
      return call.lift(
        call.inputs(call.types[0].kind === "binary" ? BinaryType : StringType),
        StringType,
        ofBytes,
      );
    },
  }),
  textFunction({
    name: "unhex",
    parameters: "str",
    summary: "The bytes that hexadecimal text spells; null for other text.",
    returns: BinaryType,
    nullable: true,
    row: (text: string) =>
      /^[\da-f]*$/i.test(text) ? Buffer.from(text.length % 2 ? `0${text}` : text, "hex") : null,
  }),
  textFunction({
    name: "bin",
    parameters: "n",
    summary: "An integer in binary digits.",
    takes: [LongType],
    row: (n: Integer) => unsigned(n, 2),
  }),
  textFunction({
    ...OF_BYTES,
    name: "base64",
    summary: "Bytes in base 64, in lines of 76 characters.",
    row: (bytes: Uint8Array) =>
      asBuffer(bytes)
        .toString("base64")
        .replace(/.{76}(?=.)/g, "$&\r\n"),
  }),
  textFunction({
    name: "unbase64",
    parameters: "str",
    summary: "The bytes that base 64 text spells.",
    returns: BinaryType,
    row: fromBase64,
  }),
  textFunction({
    ...OF_BYTES,
    name: "crc32",
    summary: "The CRC-32 checksum.",
    returns: LongType,
    row: crc32,
  }),
  textFunction({
    ...OF_BYTES,
    name: "md5",
    summary: "The MD5 digest, in hexadecimal.",
    row: (bytes: Uint8Array) => digest("md5", bytes),
  }),
  textFunction({
    ...OF_BYTES,
    name: "sha1",
    aliases: ["sha"],
    summary: "The SHA-1 digest, in hexadecimal.",
    row: (bytes: Uint8Array) => digest("sha1", bytes),
  }),
  textFunction({
    ...OF_BYTES,
    name: "sha2",
    parameters: "bytes, bits",
    summary: "The SHA-2 digest of 224, 256 (or 0), 384 or 512 bits; null for another size.",
    nullable: true,
    row: (bytes: Uint8Array, bits: number) =>
      [0, 224, 256, 384, 512].includes(bits) ? digest(`sha${bits || 256}`, bytes) : null,
  }),
];
