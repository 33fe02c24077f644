import { FoldframeError } from "@foldframe/core/base";
import {
  openBytes,
  readAndClose,
  readFully,
  sourceOfChunks,
  type ByteSource,
  type InputFile,
} from "../input-file";
import { zlib } from "../library";
import { isNoise, severalMembers } from "./archive";
import { inflater } from "./inflater";

/** A file in a zip archive, as its directory has it. */
interface Member {
  readonly name: string;
  readonly flags: number;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly packedSize: number;
  readonly headerAt: number;
}

const [STORED, DEFLATED] = [0, 8];
/** In place of a number that an extra field has in 64 bits. */
const WIDE = 0xffffffff;
/** The most that a block of uncompressed deflate data holds. */
const BLOCK_BYTES = 0xffff;
const GZIP_HEADER = Buffer.from("1f8b0800000000000003", "hex");

/** The content of the one file in a zip archive. It goes to zlib as gzip, which checks its CRC and its size. */
export function unzip(file: InputFile): ByteSource {
  const member = onlyMember(file);
  const header = bytesAt(file, member.headerAt, 30);
  const bytes = openBytes(
    file,
    member.headerAt + 30 + header.readUInt16LE(26) + header.readUInt16LE(28),
  );
  function* gzip(): Generator<Uint8Array> {
    yield GZIP_HEADER;
    const buffer = Buffer.allocUnsafe(BLOCK_BYTES);
    for (let rest = member.packedSize; rest > 0; rest -= BLOCK_BYTES) {
      const block = readFully(bytes, buffer.subarray(0, Math.min(rest, BLOCK_BYTES)));
      const { length } = block;
      if (member.method === STORED)
        yield Uint8Array.of(0, length, length >> 8, ~length, ~length >> 8);
      yield block;
    }
    if (member.method === STORED) yield Uint8Array.of(1, 0, 0, 255, 255);
    yield new Uint8Array(Uint32Array.of(member.crc, member.size).buffer);
  }
  return inflater(zlib(), sourceOfChunks(gzip(), bytes), (reason) => damaged(file, reason));
}

function onlyMember(file: InputFile): Member {
  const members = directoryOf(file).filter(({ name }) => !isNoise(name));
  const names = members.map(({ name }) => name);
  const refuse = (fault: string): never => {
    throw new FoldframeError("FAILED_READ_FILE", `${file.name} is ${fault}.`);
  };
  if (names.includes("[Content_Types].xml") || names.includes("mimetype")) {
    refuse("a spreadsheet or another office document. Export it as CSV first");
  }
  if (members.length !== 1) throw severalMembers(file, "zip", names);
  if (members[0].flags & 1) refuse("an encrypted zip archive. Unpack it first");
  if (members[0].method !== STORED && members[0].method !== DEFLATED) {
    refuse("a zip archive that is compressed by another method than deflate. Unpack it first");
  }
  return members[0];
}

function directoryOf(file: InputFile): Member[] {
  // The archive ends in the place of its directory, and a comment of up to 64 KiB.
  const tailAt = Math.max(0, file.size - 2 ** 16 - 98);
  const tail = bytesAt(file, tailAt, file.size - tailAt);
  const end = tail.length < 22 ? -1 : tail.lastIndexOf("PK\x05\x06", tail.length - 22, "latin1");
  if (end < 0) damaged(file, "it ends too soon");
  try {
    const wide = (from: Buffer, at: number): number => Number(from.readBigUInt64LE(at));
    let [size, start] = [tail.readUInt32LE(end + 12), tail.readUInt32LE(end + 16)];
    if (end >= 20 && tail.toString("latin1", end - 20, end - 16) === "PK\x06\x07") {
      const record = bytesAt(file, wide(tail, end - 12), 56);
      [size, start] = [wide(record, 40), wide(record, 48)];
    }
    const members: Member[] = [];
    for (let entry = bytesAt(file, start, size); entry.length > 0;) {
      if (entry.readUInt32LE() !== 0x02014b50) throw new RangeError();
      const [nameBytes, extraBytes, commentBytes] = [28, 30, 32].map((at) =>
        entry.readUInt16LE(at),
      );
      let extra = entry.subarray(46 + nameBytes, 46 + nameBytes + extraBytes);
      while (extra.length >= 4 && extra.readUInt16LE() !== 1)
        extra = extra.subarray(4 + extra.readUInt16LE(2));
      let next = -4;
      const [size, packedSize, headerAt] = [24, 20, 42].map((at) =>
        entry.readUInt32LE(at) === WIDE ? wide(extra, (next += 8)) : entry.readUInt32LE(at),
      );
      const [flags, method, crc] = [
        entry.readUInt16LE(8),
        entry.readUInt16LE(10),
        entry.readUInt32LE(16),
      ];
      members.push({
        name: entry.toString("utf8", 46, 46 + nameBytes),
        flags,
        method,
        crc,
        size,
        packedSize,
        headerAt,
      });
      entry = entry.subarray(46 + nameBytes + extraBytes + commentBytes);
    }
    return members;
  } catch (error) {
    if (error instanceof FoldframeError) throw error;
    return damaged(file, "its directory is amiss");
  }
}

function bytesAt(file: InputFile, at: number, length: number): Buffer {
  if (at + length > file.size) damaged(file, "it ends too soon");
  return readAndClose(openBytes(file, at), length);
}

function damaged(file: InputFile, reason: string): never {
  throw new FoldframeError("FAILED_READ_FILE", `${file.name} is a damaged zip archive: ${reason}.`);
}
