// Text is followed by zeros and then by spare bytes, so a kernel may read past the end of a value.

/** A bit for each of the sixteen bytes at `at` that is a digit. */
export function digitBits(at: usize): u32 {
  return i8x16.bitmask(i8x16.lt_u(i8x16.sub(v128.load(at), i8x16.splat(48)), i8x16.splat(10)));
}

/** How many digits stand at `start`. */
export function digitRun(start: usize): usize {
  let at = start;
  while (true) {
    const run = ctz<u32>(~inline.always(digitBits(at)));
    if (run < 16) return at + run - start;
    at += 16;
  }
}

/** Exact up to 22. */
export function powerOfTen(n: usize): f64 {
  const low = select<f64>(10, 1, n & 1) * select<f64>(100, 1, n & 2) * select<f64>(1e4, 1, n & 4);
  return low * select<f64>(1e8, 1, n & 8) * select<f64>(1e16, 1, n & 16);
}

/** The value of 1 to 19 digits. */
export function digitsValue(at: usize, count: usize): u64 {
  const first = ((count - 1) & 7) + 1;
  let value = inline.always(eightDigits(load<u64>(at) << u64(64 - 8 * first)));
  for (let i = first; i < count; i += 8) {
    value = value * 100_000_000 + inline.always(eightDigits(load<u64>(at + i)));
  }
  return value;
}

/** The value of `whole` digits and, after one more byte, `places` more. Together they fit sixteen bytes. */
export function joinDigits(at: usize, whole: u32, places: u32): i64 {
  // Move them to the end of a vector, without the byte between. A negative position gives a zero.
  const from = i8x16.add(
    i64x2(0xf7f6f5f4f3f2f1f0, 0xfffefdfcfbfaf9f8),
    i8x16.splat(i8(whole + places)),
  );
  const picks = i8x16.sub(from, i8x16.ge_s(from, i8x16.splat(i8(whole))));
  const digits = v128.and(i8x16.swizzle(v128.load(at), picks), i8x16.splat(15));
  const pairs = i16x8.shr_u(i16x8.mul(digits, i16x8.splat(1 + (10 << 8))), 8);
  const fours = i32x4.dot_i16x8_s(pairs, i32x4.splat(100 + (1 << 16)));
  const eights = i32x4.dot_i16x8_s(
    i16x8.narrow_i32x4_u(fours, fours),
    i32x4.splat(10_000 + (1 << 16)),
  );
  return i64(i32x4.extract_lane(eights, 0)) * 100_000_000 + i64(i32x4.extract_lane(eights, 1));
}

/** Adds neighbours in pairs, three times. A zero byte counts as the digit 0. */
function eightDigits(word: u64): u64 {
  word = ((word & 0x0f0f0f0f0f0f0f0f) * (1 + (10 << 8))) >> 8;
  word = ((word & 0x00ff00ff00ff00ff) * (1 + (100 << 16))) >> 16;
  return ((word & 0x0000ffff0000ffff) * (1 + (u64(10_000) << 32))) >> 32;
}

/**
 * The double nearest to `digits / divisor`, found with about 100 bits by carrying each rounding
 * error along. Gives NaN if the quotient is too near a tie for that to settle it.
 */
export function divideLong(digits: u64, divisor: f64): f64 {
  const upper = f64(digits & ~0x7ff);
  const sum = upper + f64(digits & 0x7ff);
  const lost = f64(digits & 0x7ff) - (sum - upper);
  const quotient = sum / divisor;
  const back = quotient * divisor;
  const correction = (sum - back - productError(quotient, divisor, back) + lost) / divisor;
  const result = quotient + correction * (1 + 1e-9);
  return result === quotient + correction * (1 - 1e-9) ? result : NaN;
}

/** Dekker's method: exactly what rounding took from `a * b`. */
function productError(a: f64, b: f64, product: f64): f64 {
  const aHigh = upperHalf(a),
    bHigh = upperHalf(b);
  const aLow = a - aHigh,
    bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

function upperHalf(value: f64): f64 {
  const shifted = value * 134_217_729;
  return shifted - (shifted - value);
}
