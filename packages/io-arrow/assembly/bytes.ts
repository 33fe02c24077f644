// Every stretch of memory has 64 spare bytes after it, which a kernel may read and write.

/** Copies forwards, sixteen bytes at a time, and so up to sixteen too many. */
export function copyRoughly(to: usize, from: usize, length: usize): void {
  v128.store(to, v128.load(from));
  for (let i: usize = 16; i < length; i += 16) v128.store(to + i, v128.load(from + i));
}

/** The value of the last `readVarint`. */
export let varint: u64 = 0;

/** Reads seven bits a byte, and gives the position after them: past `end` if they are not valid. */
export function readVarint(at: usize, end: usize): usize {
  varint = 0;
  for (let shift: u64 = 0; shift < 70 && at < end; shift += 7) {
    const byte = load<u8>(at++);
    varint |= u64(byte & 127) << shift;
    if (byte < 128) return at;
  }
  return end + 1;
}

export function writeVarint(to: usize, value: usize): usize {
  for (; value >= 128; value >>= 7) store<u8>(to++, value | 128);
  store<u8>(to, value);
  return to + 1;
}
