import { toInteger, type Integer } from "@foldframe/core/data";

/** The powers of ten that a double holds exactly. */
export const EXACT_POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, n) => Number(`1e${n}`));

/** Any integer of this many digits is a double. */
export const EXACT_DIGITS = 15;

/** The exact value of digits after an optional minus sign. The caller has checked that form. */
export function parseInteger(bytes: Buffer, start: number, end: number): Integer {
  const first = bytes[start] === 0x2d ? start + 1 : start;
  if (end - first > EXACT_DIGITS) return toInteger(BigInt(bytes.toString("latin1", start, end)));
  let value = 0;
  for (let at = first; at < end; at++) value = value * 10 + (bytes[at] - 0x30);
  return first > start ? 0 - value : value;
}

/** The double nearest to a number such as `-1.5e3`. The caller has checked that form. */
export function parseDouble(bytes: Buffer, start: number, end: number): number {
  const negative = bytes[start] === 0x2d;
  // The digits are `high` followed by those of `low`, of which there are `lowDigits`.
  let high = 0;
  let low = 0;
  let lowDigits = 0;
  let point = -1;
  let at = negative ? start + 1 : start;
  for (; at < end; at++) {
    const digit = bytes[at] - 0x30;
    if (digit > 9) break;
    if (digit < 0) point = at;
    else if (high < 1e14) high = high * 10 + digit;
    else if (++lowDigits <= EXACT_DIGITS) low = low * 10 + digit;
  }
  let exponent = point < 0 ? 0 : point + 1 - at;
  if (at < end) exponent += parseExponent(bytes, at + 1, end);

  let size = NaN;
  if (lowDigits === 0 && exponent >= 0 && exponent <= 22) {
    size = high * EXACT_POWERS_OF_TEN[exponent];
  } else if (exponent < 0 && exponent >= -22 && lowDigits <= EXACT_DIGITS) {
    const divisor = EXACT_POWERS_OF_TEN[-exponent];
    size = lowDigits === 0 ? high / divisor : divideLong(high, lowDigits, low, divisor);
  }
  if (size !== size) return Number(bytes.toString("latin1", start, end));
  return negative ? -size : size;
}

function parseExponent(bytes: Buffer, start: number, end: number): number {
  let value = 0;
  for (let at = bytes[start] < 0x30 ? start + 1 : start; at < end; at++) {
    value = value * 10 + (bytes[at] - 0x30);
  }
  return bytes[start] === 0x2d ? 0 - value : value;
}

/**
 * Divides up to 30 digits by a power of ten with about 100 bits of precision, by carrying each
 * rounding error along. Gives NaN if the quotient is too near a tie for that to settle it.
 */
function divideLong(high: number, lowDigits: number, low: number, divisor: number): number {
  const scale = EXACT_POWERS_OF_TEN[lowDigits];
  const product = high * scale;
  const sum = product + low;
  const lost = productError(high, scale, product) + (low - (sum - product));
  const quotient = sum / divisor;
  const back = quotient * divisor;
  const correction = (sum - back - productError(quotient, divisor, back) + lost) / divisor;
  const result = quotient + correction * (1 + 1e-9);
  return result === quotient + correction * (1 - 1e-9) ? result : NaN;
}

/** Dekker's method: exactly what rounding took from `a * b`. */
function productError(a: number, b: number, product: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

function upperHalf(value: number): number {
  const shifted = value * 134_217_729;
  return shifted - (shifted - value);
}
