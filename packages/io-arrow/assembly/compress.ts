import { copyRoughly, writeVarint } from "./bytes";

const TABLE_BITS = 14;
/** LZ4 wants the last five bytes as literals, and no repeat to start in the last twelve. */
const TAIL: usize = 12;

// Both give the end of the output. `table` is 64 KiB of any content.

export function compressSnappy(start: usize, end: usize, to: usize, table: usize): usize {
  return inline.always(compress(start, end, writeVarint(to, end - start), table, true));
}

export function compressLz4(start: usize, end: usize, to: usize, table: usize): usize {
  return inline.always(compress(start, end, to, table, false));
}

/** Finds repeats by a hash of their first bytes, and takes longer steps while it finds none. */
function compress(start: usize, end: usize, to: usize, table: usize, snappy: bool): usize {
  memory.fill(table, 0, 4 << TABLE_BITS);
  let literal = start;
  for (let at = start, misses: usize = 32; at + TAIL < end;) {
    const hash = ((load<u64>(at) << 24) * 0x9e3779b185ebca87) >> (64 - TABLE_BITS);
    const slot = table + 4 * usize(hash);
    const earlier = load<usize>(slot);
    store<usize>(slot, at);
    if (earlier === 0 || at - earlier > 0xffff || load<u32>(earlier) !== load<u32>(at)) {
      at += misses++ >> 5;
      continue;
    }
    let length: usize = 4;
    for (let same: usize = 8; same === 8 && at + length + 13 <= end; length += same) {
      same = usize(ctz<u64>(load<u64>(earlier + length) ^ load<u64>(at + length)) >> 3);
    }
    to = snappy
      ? snappyRepeat(snappyLiteral(to, literal, at - literal), at - earlier, length)
      : lz4Sequence(to, literal, at - literal, at - earlier, length);
    literal = at += length;
    misses = 32;
  }
  const rest = end - literal;
  return snappy ? snappyLiteral(to, literal, rest) : lz4Sequence(to, literal, rest, 0, 4);
}

function snappyLiteral(to: usize, from: usize, length: usize): usize {
  if (length === 0) return to;
  const extra: usize = length <= 60 ? 0 : (39 - clz<usize>(length - 1)) >> 3;
  store<u8>(to, (extra === 0 ? length - 1 : 59 + extra) << 2);
  store<u32>(to, length - 1, 1);
  inline.always(copyRoughly(to + 1 + extra, from, length));
  return to + 1 + extra + length;
}

function snappyRepeat(to: usize, distance: usize, length: usize): usize {
  if (length < 12 && distance < 2048) {
    store<u16>(to, 1 | ((length - 4) << 2) | ((distance >> 8) << 5) | (distance << 8));
    return to + 2;
  }
  for (; length > 0; to += 3) {
    const part = length <= 64 ? length : min<usize>(64, length - 4);
    store<u32>(to, 2 | ((part - 1) << 2) | (distance << 8));
    length -= part;
  }
  return to;
}

/** Literals and then a repeat, which the last sequence lacks: its `distance` is 0. */
function lz4Sequence(to: usize, from: usize, count: usize, distance: usize, length: usize): usize {
  store<u8>(to, (min<usize>(count, 15) << 4) | min<usize>(length - 4, 15));
  to = lz4Length(to + 1, count);
  copyRoughly(to, from, count);
  if (distance === 0) return to + count;
  store<u16>(to + count, distance);
  return lz4Length(to + count + 2, length - 4);
}

function lz4Length(to: usize, length: usize): usize {
  if (length < 15) return to;
  for (length -= 15; length >= 255; length -= 255) store<u8>(to++, 255);
  store<u8>(to, length);
  return to + 1;
}
