import { FoldframeError } from "@foldframe/core/base";
import { readFully, sourceOfChunks, type ByteSource, type InputFile } from "../input-file";
import { isNoise, severalMembers } from "./archive";

export const TAR_BLOCK = 512;

export function isTar(head: Buffer): boolean {
  return ["ustar\u000000", "ustar  \0"].includes(head.toString("latin1", 257, 265));
}

/** The content of the one file in a tar archive. A second one is an error when it is reached. */
export function untar(source: ByteSource, file: InputFile): ByteSource {
  const buffer = Buffer.allocUnsafe(2 ** 16);
  const damaged = (): FoldframeError =>
    new FoldframeError(
      "FAILED_READ_FILE",
      `${file.name} is a damaged tar archive, or is cut short.`,
    );
  const next = (length: number): Buffer => {
    const bytes = readFully(source, buffer.subarray(0, length));
    if (bytes.length < length) throw damaged();
    return bytes;
  };
  function* content(): Generator<Uint8Array> {
    const names: string[] = [];
    for (let header; (header = next(TAR_BLOCK))[0] !== 0;) {
      const name = header.toString("utf8", 0, 100).split("\0")[0];
      // From 8 GiB on, the size is binary.
      const size =
        header[124] & 0x80
          ? header.readUIntBE(130, 6)
          : parseInt(header.toString("latin1", 124, 136), 8);
      if (!isTar(header) || !(size >= 0)) throw damaged();
      const isData = (header[156] === 0 || header[156] === 0x30) && !isNoise(name);
      if (isData && names.push(name) > 1) throw severalMembers(file, "tar", names);
      for (let rest = size; rest > 0; rest -= buffer.length) {
        const bytes = next(Math.min(rest, buffer.length));
        if (isData) yield bytes;
      }
      next((TAR_BLOCK - (size % TAR_BLOCK)) % TAR_BLOCK);
    }
    if (names.length === 0) throw severalMembers(file, "tar", names);
    // The checksum of a compression comes last.
    while (source.read(buffer, 0, buffer.length) > 0);
  }
  return sourceOfChunks(content(), source);
}
