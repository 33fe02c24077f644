/**
 * Writes `rows` rows of `stride` cells in the form that `src/fast/cell-index.ts` keeps. Gives the
 * bytes in each number, or 0 if a record is too long for two.
 */
export function pack(cells: usize, rows: usize, stride: usize, to: usize): usize {
  const step = stride * 4;
  const end = cells + rows * step;
  let longest: u32 = 0;
  for (let row = cells; row < end; row += step) {
    longest = max<u32>(longest, load<u32>(row + step) - load<u32>(row));
  }
  if (longest >= 0xffff) return 0;
  const size: usize = longest < 0xff ? 1 : 2;
  for (let row = cells; row < end; row += step, to += size * stride) {
    const start = load<i32>(row);
    const base = i32x4.splat(start - 1);
    // Narrowing turns the −1 of a missing cell into 0. The next row overwrites what is too much.
    for (let i: usize = 0; i < stride; i += 8) {
      const halves = i16x8.narrow_i32x4_u(
        i32x4.sub(v128.load(row + 4 * i), base),
        i32x4.sub(v128.load(row + 4 * i, 16), base),
      );
      v128.store(to + size * i, size === 1 ? i8x16.narrow_i16x8_u(halves, halves) : halves);
    }
    const length = load<i32>(row + step) - start;
    if (size === 1) store<u8>(to, length);
    else store<u16>(to, length);
  }
  return size;
}
