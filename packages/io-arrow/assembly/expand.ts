import { copyRoughly, readVarint, varint } from "./bytes";

// Both codecs alternate literal bytes with repeats of earlier output.

/** Whether the input is Snappy for exactly the bytes from `start` up to `limit`. */
export function expandSnappy(at: usize, end: usize, start: usize, limit: usize): bool {
  at = readVarint(at, end);
  if (varint !== u64(limit - start)) return false;
  let to = start;
  while (at < end) {
    const tag = usize(load<u8>(at));
    const kind = tag & 3;
    const word = usize(load<u32>(at, 1));
    let length = (tag >> 2) + 1;
    if (kind === 0) {
      at++;
      if (length > 60) {
        at += length - 60;
        length = (word & (0xffffffff >>> (8 * (64 - u32(length))))) + 1;
        if (at > end) return false;
      }
      if (length > end - at || length > limit - to) return false;
      inline.always(copyRoughly(to, at, length));
      at += length;
    } else {
      // The kinds of repeat are mixed at random, so they are told apart without a branch.
      const short = kind === 1;
      const far = select<usize>(word & 0xffff, word, kind === 2);
      const distance = select<usize>(((tag >> 5) << 8) | (word & 255), far, short);
      length = select<usize>(((tag >> 2) & 7) + 4, length, short);
      at += 1 + ((1 << kind) >> 1);
      if (distance - 1 >= to - start || length > limit - to) return false;
      inline.always(repeat(to, distance, length));
    }
    to += length;
  }
  return at === end && to === limit;
}

/** Expands a block of LZ4 at `to`, after output from `start`. Gives its end, or 0 if it is not valid. */
export function expandLz4(at: usize, end: usize, start: usize, to: usize, limit: usize): usize {
  while (at < end) {
    const token = usize(load<u8>(at++));
    let length = token >> 4;
    if (length === 15) {
      do length += load<u8>(at);
      while (load<u8>(at++) === 255 && at < end && length < limit);
    }
    if (at > end || length > end - at || length > limit - to) return 0;
    inline.always(copyRoughly(to, at, length));
    at += length;
    to += length;
    if (at === end) return to;
    const distance = usize(load<u16>(at));
    at += 2;
    length = (token & 15) + 4;
    if (length === 19) {
      do length += load<u8>(at);
      while (load<u8>(at++) === 255 && at < end && length < limit);
    }
    if (distance - 1 >= to - start || length > limit - to) return 0;
    inline.always(repeat(to, distance, length));
    to += length;
  }
  return 0;
}

function repeat(to: usize, distance: usize, length: usize): void {
  const from = to - distance;
  if (distance >= 16) inline.always(copyRoughly(to, from, length));
  else if (distance >= 8 || distance >= length) {
    for (let i: usize = 0; i < length; i += 8) store<u64>(to + i, load<u64>(from + i));
  } else for (let i: usize = 0; i < length; i++) store<u8>(to + i, load<u8>(from + i));
}
