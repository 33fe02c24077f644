import { Arena } from "../arena";
import { expand } from "../codecs/codec";
import { check } from "../damage";

const CODECS = ["lz4 frame", "zstd"] as const;

/** A compressed buffer starts with its full size, or with −1 if it was left as it is. */
export function decompress(buffer: Buffer, codec: number): Buffer {
  if (buffer.length === 0) return buffer;
  const size = Number(buffer.readBigInt64LE(0));
  const packed = buffer.subarray(8);
  if (size === -1) return packed;
  if (size === 0) return packed.subarray(0, 0);
  check(codec in CODECS, "its compression is unknown");
  const arena = new Arena();
  const at = arena.put(packed);
  const output = expand(CODECS[codec], arena, { at, end: at + packed.length }, size);
  return Buffer.from(arena.bytes(output.at, size));
}
