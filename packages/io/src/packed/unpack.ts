import { openBytes, readAndClose, type ByteSource, type InputFile } from "../input-file";
import { gunzip } from "./gunzip";
import { isTar, TAR_BLOCK, untar } from "./tar";
import { unzip } from "./zip";
import { unzstd } from "./zstd-stream";

/** What lies between the bytes of a file and its content. */
export interface Packing {
  readonly compression?: "gzip" | "zstd" | "zip";
  readonly tar: boolean;
}

/** By the first bytes, in hex. Zstandard may start with a frame to skip. */
const SIGNATURES = [
  ["gzip", /^1f8b/],
  ["zstd", /^(28b52ffd|5.2a4d18)/],
  ["zip", /^504b(0304|0506)/],
] as const;

/** How `file` is packed, if it is, and the first bytes of its content. */
export function findPacking(file: InputFile): { packing?: Packing; head: Buffer } {
  const headOf = (packing?: Packing): Buffer => readAndClose(unpack(file, packing), TAR_BLOCK);
  let head = headOf();
  const compression = SIGNATURES.find(([, start]) => start.test(head.toString("hex", 0, 4)))?.[0];
  if (compression) head = headOf({ compression, tar: false });
  const tar = isTar(head);
  const packing = compression || tar ? { compression, tar } : undefined;
  return { packing, head: tar ? headOf(packing) : head };
}

/** The content of `file`. With `ahead`, another thread may inflate gzip. */
export function unpack(file: InputFile, packing?: Packing, ahead = false): ByteSource {
  const open = {
    gzip: () => gunzip(file, ahead),
    zstd: () => unzstd(openBytes(file), file.name),
    zip: () => unzip(file),
    none: () => openBytes(file),
  };
  const bytes = open[packing?.compression ?? "none"]();
  return packing?.tar ? untar(bytes, file) : bytes;
}
