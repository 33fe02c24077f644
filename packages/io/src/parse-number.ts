import { toInteger, type Integer } from "@foldframe/core/data";

/** The powers of ten that a double holds exactly. */
const EXACT_POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, n) => Number(`1e${n}`));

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
  let [digits, point] = [0, -1];
  let at = negative ? start + 1 : start;
  for (; at < end && bytes[at] <= 0x39; at++) {
    if (bytes[at] < 0x30) point = at;
    else digits = digits * 10 + (bytes[at] - 0x30);
  }
  let exponent = point < 0 ? 0 : point + 1 - at;
  if (at < end) exponent += parseExponent(bytes, at + 1, end);
  const power = EXACT_POWERS_OF_TEN[Math.abs(exponent)] as number | undefined;
  // One operation on two exact numbers is rounded correctly.
  if (digits > Number.MAX_SAFE_INTEGER || power === undefined) {
    const text = bytes.toString("latin1", start, end);
    return Number(point < 0 || bytes[point] === 0x2e ? text : text.replace(",", "."));
  }
  const size = exponent < 0 ? digits / power : digits * power;
  return negative ? -size : size;
}

function parseExponent(bytes: Buffer, start: number, end: number): number {
  let value = 0;
  for (let at = bytes[start] < 0x30 ? start + 1 : start; at < end; at++) {
    value = value * 10 + (bytes[at] - 0x30);
  }
  return bytes[start] === 0x2d ? 0 - value : value;
}
