import { readVarint, varint, writeVarint } from "./bytes";

// Parquet's hybrid encoding of small integers: a run is one value repeated, or groups of eight
// values of `width` bits. Each reader tells whether it found `count` values, all below `limit`.

export function readLevels(
  at: usize,
  end: usize,
  width: u32,
  to: usize,
  count: u32,
  limit: u32,
): bool {
  return readRuns<u8>(at, end, width, to, count, limit);
}

export function readCodes(
  at: usize,
  end: usize,
  width: u32,
  to: usize,
  count: u32,
  limit: u32,
): bool {
  return readRuns<u32>(at, end, width, to, count, limit);
}

function readRuns<T>(at: usize, end: usize, width: u32, to: usize, count: u32, limit: u32): bool {
  const mask = u32((u64(1) << u64(width)) - 1);
  // Four values are moved into their lanes, and a product then aligns each at bit 7.
  const bits = i32x4.mul(i32x4(0, 1, 2, 3), i32x4.splat(width));
  const laterBits = i32x4.add(bits, i32x4.splat((4 * width) & 7));
  const picks = picksOf(bits),
    laterPicks = picksOf(laterBits);
  const factors = factorsOf(bits),
    laterFactors = factorsOf(laterBits);
  const masks = i32x4.splat(mask),
    limits = i32x4.splat(limit);
  let over = i32x4.splat(0);
  while (count > 0) {
    at = inline.always(readVarint(at, end));
    const isPacked = (varint & 1) === 1;
    const length = u32(min<u64>(u64(count), (varint >> 1) << (isPacked ? 3 : 0)));
    const bytes = (u64(isPacked ? length : 1) * u64(width) + 7) >> 3;
    if (at > end || bytes > u64(end - at)) return false;
    const stop = to + length * sizeof<T>();
    if (isPacked) {
      let from = at;
      for (; width <= 25 && to + 8 * sizeof<T>() <= stop; from += width, to += 8 * sizeof<T>()) {
        const first = inline.always(unpack(from, picks, factors, masks));
        const second = inline.always(unpack(from + (width >> 1), laterPicks, laterFactors, masks));
        over = v128.or(over, i32x4.ge_u(i32x4.max_u(first, second), limits));
        if (sizeof<T>() === 1) {
          const halves = i16x8.narrow_i32x4_u(first, second);
          store<u64>(to, i64x2.extract_lane(i8x16.narrow_i16x8_u(halves, halves), 0));
        } else {
          v128.store(to, first);
          v128.store(to, second, 16);
        }
      }
      for (let bit: u64 = 0; to < stop; bit += width, to += sizeof<T>()) {
        const value = u32(load<u64>(from + usize(bit >> 3)) >> (bit & 7)) & mask;
        if (value >= limit) return false;
        if (sizeof<T>() === 1) store<u8>(to, value);
        else store<u32>(to, value);
      }
    } else {
      const value = u32(load<u64>(at) & ((u64(1) << (8 * bytes)) - 1));
      if (value >= limit && length > 0) return false;
      const values = sizeof<T>() === 1 ? i8x16.splat(i8(value)) : i32x4.splat(value);
      for (; to < stop; to += 16) v128.store(to, values);
    }
    at += usize(bytes);
    to = stop;
    count -= length;
  }
  return !v128.any_true(over);
}

function picksOf(bits: v128): v128 {
  return i32x4.add(
    i32x4.mul(i32x4.shr_u(bits, 3), i32x4.splat(0x01010101)),
    i32x4.splat(0x03020100),
  );
}

function factorsOf(bits: v128): v128 {
  const lowestByte = v128.or(v128.and(bits, i32x4.splat(7)), i32x4.splat(-256));
  return i8x16.swizzle(i64x2(0x0102040810204080, 0), lowestByte);
}

function unpack(from: usize, picks: v128, factors: v128, masks: v128): v128 {
  return v128.and(i32x4.shr_u(i32x4.mul(i8x16.swizzle(v128.load(from), picks), factors), 7), masks);
}

/** Shorter repeats are packed with their neighbours. */
const LEAST_REPEAT = 16;
/** In groups. Some readers take no more in one run. */
const MOST_PACKED = 63;

/** Encodes `count` values of 32 bits, and gives the end of the output. */
export function writeRuns(at: usize, count: usize, width: u32, to: usize): usize {
  const end = at + 4 * count;
  let header: usize = 0;
  while (at < end) {
    const value = load<u32>(at);
    let next = at + 4;
    while (next < end && load<u32>(next) === value) next += 4;
    if (next - at >= 4 * LEAST_REPEAT || next === end) {
      to = writeVarint(to, (next - at) >> 1);
      store<u32>(to, value);
      to += (width + 7) >> 3;
      at = next;
      header = 0;
      continue;
    }
    if (header === 0 || load<u8>(header) >> 1 === MOST_PACKED) store<u8>((header = to++), 1);
    store<u8>(header, load<u8>(header) + 2);
    for (let i = 0, held: u64 = 0, bits: u32 = 0; i < 8; i++, at += 4) {
      if (at < end) held |= u64(load<u32>(at)) << u64(bits);
      bits += width;
      store<u64>(to, held);
      to += bits >> 3;
      held >>= u64(bits & ~7);
      bits &= 7;
    }
  }
  return to;
}
