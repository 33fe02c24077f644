import { check } from "../damage";

const MAGIC = 0x184d2204;
const FAULT = "an LZ4 frame is not valid";

/** The `size` bytes in an LZ4 frame. Its checksums are skipped. */
export function decodeLz4Frame(frame: Buffer, size: number): Buffer {
  const flags = frame[4];
  check(frame.readUInt32LE(0) === MAGIC && flags >> 6 === 1 && size <= frame.length * 255, FAULT);
  const output = Buffer.allocUnsafeSlow(size);
  let written = 0;
  let at = 7 + (flags & 8 ? 8 : 0) + (flags & 1 ? 4 : 0);
  for (let word; (word = frame.readInt32LE(at)) !== 0;) {
    const end = at + 4 + (word & 0x7fffffff);
    check(end <= frame.length, FAULT);
    const block = frame.subarray(at + 4, end);
    if (word < 0) output.set(block, written);
    written = word < 0 ? written + block.length : decodeBlock(block, output, written);
    at = end + (flags & 16 ? 4 : 0);
  }
  check(written === size, FAULT);
  return output;
}

/** A block alternates literal bytes with repeats of earlier output. Gives the new end of `output`. */
function decodeBlock(block: Uint8Array, output: Uint8Array, to: number): number {
  let at = 0;
  const extended = (length: number): number => {
    if (length < 15) return length;
    do length += block[at];
    while (block[at++] === 255);
    return length;
  };
  for (;;) {
    const token = block[at++];
    const literals = extended(token >> 4);
    check(at + literals <= block.length && to + literals <= output.length, FAULT);
    for (const end = at + literals; at < end;) output[to++] = block[at++];
    if (at === block.length) return to;
    const distance = block[at++] | (block[at++] << 8);
    const end = to + extended(token & 15) + 4;
    check(distance > 0 && distance <= to && end <= output.length, FAULT);
    for (; to < end; to++) output[to] = output[to - distance];
  }
}
