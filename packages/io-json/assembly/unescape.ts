/**
 * Writes the UTF-8 that the valid content of a string stands for, and gives the end of that; or 0
 * for half of a surrogate pair, which UTF-8 cannot hold.
 */
export function unescape(at: usize, end: usize, to: usize): usize {
  while (at < end) {
    const byte = load<u8>(at);
    if (byte !== 92 || load<u8>(at, 1) !== 117) {
      store<u8>(to++, byte === 92 ? meaningOf(load<u8>(++at)) : byte);
      at++;
      continue;
    }
    let point = unitAt(at);
    at += 6;
    if (point >> 11 === 0x1b) {
      if (point >= 0xdc00 || load<u16>(at) !== 0x755c || unitAt(at) >> 10 !== 0x37) return 0;
      point = 0x10000 + ((point & 0x3ff) << 10) + (unitAt(at) & 0x3ff);
      at += 6;
    }
    const more = u32(point >= 0x80) + u32(point >= 0x800) + u32(point >= 0x10000);
    store<u8>(to++, more === 0 ? point : (0xff80 >> more) | (point >> (6 * more)));
    for (let left = more; left > 0; left--)
      store<u8>(to++, 0x80 | ((point >> (6 * left - 6)) & 63));
  }
  return to;
}

/** The letters are `b`, `f`, `n`, `r` and `t`. Any other byte stands for itself. */
function meaningOf(letter: u8): u8 {
  return letter === 98
    ? 8
    : letter === 102
      ? 12
      : letter === 110
        ? 10
        : letter === 114
          ? 13
          : letter === 116
            ? 9
            : letter;
}

/** Of the `\uXXXX` at `at`. */
function unitAt(at: usize): u32 {
  let unit: u32 = 0;
  for (let i: usize = 2; i < 6; i++) {
    const digit = u32(load<u8>(at + i));
    unit = (unit << 4) | ((digit & 15) + 9 * (digit >> 6));
  }
  return unit;
}
