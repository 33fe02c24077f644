import { FoldframeError } from "@foldframe/core/base";
import { check } from "../damage";
import { decodeLz4Frame } from "./lz4";

const [LZ4_FRAME, ZSTD] = [0, 1];

/** Node has this from 22.15 on. */
interface Zlib {
  zstdDecompressSync?(bytes: Uint8Array, options: { maxOutputLength: number }): Buffer;
}

/** A compressed buffer starts with its full size, or with −1 if it was left as it is. */
export function decompress(buffer: Buffer, codec: number, origin: string): Buffer {
  if (buffer.length === 0) return buffer;
  const size = Number(buffer.readBigInt64LE(0));
  const packed = buffer.subarray(8);
  if (size === -1) return packed;
  if (size === 0) return packed.subarray(0, 0);
  if (codec === LZ4_FRAME) return decodeLz4Frame(packed, size);
  check(codec === ZSTD, "its compression is unknown");
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const zlib = require("node:zlib") as Zlib;
  if (zlib.zstdDecompressSync) return zlib.zstdDecompressSync(packed, { maxOutputLength: size });
  throw new FoldframeError(
    "CODEC_NOT_AVAILABLE",
    `${origin} is compressed with Zstandard, which Node reads from version 22.15 on. ` +
      "Use a newer Node, or write it with LZ4, uncompressed or as Parquet.",
  );
}
