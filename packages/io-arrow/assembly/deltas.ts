import { readVarint, varint } from "./bytes";

/**
 * Decodes `count` integers of `size` bytes from DELTA_BINARY_PACKED, where sums wrap around. Gives
 * the position after them, or 0 if they are not valid.
 */
export function readDeltas(at: usize, end: usize, size: usize, to: usize, count: u32): usize {
  at = readVarint(at, end);
  const perBlock = varint;
  at = readVarint(at, end);
  const parts = varint;
  at = readVarint(at, end);
  const total = varint;
  at = readVarint(at, end);
  let value = signed(varint);
  if (at > end || total !== u64(count) || parts === 0 || perBlock >> 31 !== 0) return 0;
  const perPart = u32(perBlock / parts);
  if (perPart === 0 || perPart % 8 !== 0) return 0;
  // Eight bytes are stored whatever the size: the next value overwrites what is too much.
  store<u64>(to, value);
  for (let left = max<u32>(count, 1) - 1; left > 0;) {
    const widths = readVarint(at, end);
    const least = signed(varint);
    if (widths > end || parts > u64(end - widths)) return 0;
    at = widths + usize(parts);
    for (let part: usize = 0; part < usize(parts) && left > 0; part++) {
      const width = u64(load<u8>(widths + part));
      const length = min<u32>(left, perPart);
      if (width > 64 || (u64(length) * width + 7) >> 3 > u64(end - at)) return 0;
      const mask = width === 64 ? u64.MAX_VALUE : (u64(1) << width) - 1;
      for (let i: u32 = 0, bit: u64 = 0; i < length; i++, bit += width) {
        const from = at + usize(bit >> 3);
        let delta = load<u64>(from) >> (bit & 7);
        if (width > 56) delta |= (load<u64>(from, 8) << 1) << (63 - (bit & 7));
        value += least + (delta & mask);
        store<u64>((to += size), value);
      }
      at += usize(min<u64>(u64(end - at), u64(perPart >> 3) * width));
      left -= length;
    }
  }
  return at;
}

function signed(zigzag: u64): u64 {
  return (zigzag >> 1) ^ (0 - (zigzag & 1));
}
