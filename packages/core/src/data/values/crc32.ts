import type * as Zlib from "node:zlib";

/** Node has its own from 20.15 on. From this many bytes it is worth the call. */
const LONG_BYTES = 256;

let zlib: Partial<typeof Zlib> | undefined;
let crcTable: Int32Array | undefined;

/** The checksum of zlib and PNG. */
export function crc32(bytes: Uint8Array): number {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  if (bytes.length >= LONG_BYTES && (zlib ??= require("node:zlib") as typeof Zlib).crc32)
    return zlib.crc32(bytes);
  const table = (crcTable ??= Int32Array.from({ length: 256 }, (_, entry) => {
    for (let bit = 0; bit < 8; bit++) entry = (entry >>> 1) ^ (entry & 1 ? 0xedb88320 : 0);
    return entry;
  }));
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = (crc >>> 8) ^ table[(crc ^ bytes[i]) & 255];
  return ~crc >>> 0;
}
