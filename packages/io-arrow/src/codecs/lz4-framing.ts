import type { Arena, Span } from "../arena";

// Each tells whether `input` was valid, and filled `output` exactly.

const MAGIC = 0x184d2204;

/** The frame's checksums are skipped. */
export function expandLz4Frame(arena: Arena, input: Span, output: Span): boolean {
  const bytes = arena.bytes(0, input.end);
  const flags = bytes[input.at + 4];
  if (input.end - input.at < 11 || bytes.readUInt32LE(input.at) !== MAGIC || flags >> 6 !== 1)
    return false;
  let to = output.at;
  let at = input.at + 7 + (flags & 8 ? 8 : 0) + (flags & 1 ? 4 : 0);
  for (let word; at + 4 <= input.end && (word = bytes.readInt32LE(at)) !== 0;) {
    const size = word & 0x7fffffff;
    const end = at + 4 + size;
    if (end > input.end || (word < 0 && to + size > output.end)) return false;
    if (word < 0) to += bytes.copy(arena.bytes(to, size), 0, at + 4, end);
    else if ((to = arena.kernels.expandLz4(at + 4, end, output.at, to, output.end)) === 0)
      return false;
    at = end + (flags & 16 ? 4 : 0);
  }
  return to === output.end;
}

/** Under Parquet's first LZ4 codec, writers have put Hadoop's blocks, a frame, or one bare block. */
export function expandOldLz4(arena: Arena, input: Span, output: Span): boolean {
  const { expandLz4 } = arena.kernels;
  const bytes = arena.bytes(0, input.end);
  let [at, to] = [input.at, output.at];
  while (at + 8 <= input.end) {
    const [limit, end] = [to + bytes.readUInt32BE(at), at + 8 + bytes.readUInt32BE(at + 4)];
    if (limit > output.end || end > input.end || expandLz4(at + 8, end, to, to, limit) !== limit)
      break;
    [at, to] = [end, limit];
  }
  return (
    (at === input.end && to === output.end) ||
    expandLz4Frame(arena, input, output) ||
    expandLz4(input.at, input.end, output.at, output.at, output.end) === output.end
  );
}
