import { copyRoughly } from "./bytes";

/** Sets a byte of `flags` for each of `levels`: 1 where it is `full`. Gives how many are. */
export function markPresent(levels: usize, count: usize, full: u8, flags: usize): u32 {
  let present: u32 = 0;
  for (let i: usize = 0; i < count; i += 16) {
    const equal = i8x16.eq(v128.load(levels + i), i8x16.splat(full));
    v128.store(flags + i, i8x16.neg(equal));
    present += popcnt<u32>(u32(i8x16.bitmask(equal)) & ((1 << min<u32>(16, count - i)) - 1));
  }
  return present;
}

/** Gives each row of `flags` a value of `size` bytes: the next if it is set, and else `filler`. */
export function spread(
  from: usize,
  size: usize,
  flags: usize,
  count: usize,
  to: usize,
  filler: u64,
): void {
  for (const end = flags + count; flags < end; flags++, to += size) {
    const present = usize(load<u8>(flags));
    if (size <= 8) store<u64>(to, select<u64>(load<u64>(from), filler, present));
    else copyRoughly(to, from, size);
    from += size * present;
  }
}

/** The same for the offsets of strings. A row that is not set is empty. */
export function spreadOffsets(from: usize, flags: usize, count: usize, to: usize): void {
  store<u32>(to, 0);
  for (const end = flags + count; flags < end; flags++) {
    store<u32>((to += 4), load<u32>((from += 4 * usize(load<u8>(flags)))));
  }
}

/** Undoes BYTE_STREAM_SPLIT, which has the first bytes of all values, then the second, and so on. */
export function unsplit(from: usize, size: usize, count: usize, to: usize): void {
  for (let byte: usize = 0; byte < size; byte++) {
    for (let i: usize = 0; i < count; i++) store<u8>(to + i * size + byte, load<u8>(from++));
  }
}

/**
 * Numbers the distinct values of 4 or 8 bytes in `codes`, and lists the first row of each in `firsts`.
 * Gives how many there are, or −1 past `most`. `table` has `2 ** bits` words, of any content.
 */
export function findDistinct(
  values: usize,
  size: usize,
  count: u32,
  most: i32,
  codes: usize,
  firsts: usize,
  table: usize,
  bits: u32,
): i32 {
  const mask = u64.MAX_VALUE >> u64(64 - 8 * size);
  memory.fill(table, 255, 4 << bits);
  let found = 0;
  for (let row: u32 = 0; row < count; row++) {
    const value = load<u64>(values + row * size) & mask;
    let slot = u32(((value ^ (value >> 32)) * 0x9e3779b185ebca87) >> u64(64 - bits));
    let code: i32;
    while ((code = load<i32>(table + 4 * slot)) >= 0) {
      if ((load<u64>(values + load<u32>(firsts + 4 * code) * size) & mask) === value) break;
      slot = (slot + 1) & ((1 << bits) - 1);
    }
    if (code < 0) {
      if (found === most) return -1;
      store<i32>(table + 4 * slot, (code = found++));
      store<u32>(firsts + 4 * code, row);
    }
    store<i32>(codes + 4 * row, code);
  }
  return found;
}

/** Writes the entry of 4 or 8 bytes that each of `codes` names. */
export function lookUp(codes: usize, count: usize, entries: usize, size: usize, to: usize): void {
  const end = codes + 4 * count;
  if (size === 4) {
    for (; codes < end; codes += 4, to += 4)
      store<u32>(to, load<u32>(entries + 4 * load<usize>(codes)));
  } else
    for (; codes < end; codes += 4, to += 8)
      store<u64>(to, load<u64>(entries + 8 * load<usize>(codes)));
}
