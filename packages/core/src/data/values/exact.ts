import { toInteger, type Integer } from "./value";

// Arithmetic on integers of any size. Each stays with doubles for as long as they are exact.

export function addExact(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a + b)) return a + b;
  return toInteger(BigInt(a) + BigInt(b));
}

export function negateExact(a: Integer): Integer {
  return typeof a === "number" ? 0 - a : -a;
}

export function subtractExact(a: Integer, b: Integer): Integer {
  return addExact(a, negateExact(b));
}

export function multiplyExact(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a * b)) {
    return a * b + 0;
  }
  return toInteger(BigInt(a) * BigInt(b));
}

/** Has the sign of `a`. */
export function remainderExact(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number") return (a % b) + 0;
  return toInteger(BigInt(a) % BigInt(b));
}

/** `down` is toward zero, and `halfUp` takes a tie away from it. */
export type Rounding = "down" | "floor" | "ceiling" | "halfUp" | "halfEven";

export function divideExact(a: Integer, b: Integer, rounding: Rounding): Integer {
  if (typeof a === "number" && typeof b === "number") {
    // The rounded quotient of two safe integers never crosses an integer, and `%` is slow.
    if (rounding === "floor") return Math.floor(a / b) + 0;
    if (rounding === "down") return Math.trunc(a / b) + 0;
  }
  const rest = remainderExact(a, b);
  const quotient =
    typeof a === "number" && typeof b === "number"
      ? (a - (rest as number)) / b + 0
      : toInteger(BigInt(a) / BigInt(b));
  if (rest === 0 || rounding === "down") return quotient;
  const sign = a < 0 === b < 0 ? 1 : -1;
  if (rounding === "floor") return sign < 0 ? addExact(quotient, -1) : quotient;
  if (rounding === "ceiling") return sign > 0 ? addExact(quotient, 1) : quotient;
  const twice = multiplyExact(absExact(rest), 2);
  const divisor = absExact(b);
  const tieGoesUp = rounding === "halfUp" || remainderExact(quotient, 2) !== 0;
  return twice > divisor || (twice === divisor && tieGoesUp) ? addExact(quotient, sign) : quotient;
}

export function absExact(a: Integer): Integer {
  return a < 0 ? negateExact(a) : a;
}

const powers: Integer[] = [];

export function powerOfTen(exponent: number): Integer {
  return (powers[exponent] ??= toInteger(10n ** BigInt(exponent)));
}

/** An unscaled decimal, moved from one scale to another. */
export function rescale(
  unscaled: Integer,
  from: number,
  to: number,
  rounding: Rounding = "halfUp",
): Integer {
  if (to === from) return unscaled;
  if (to > from) return multiplyExact(unscaled, powerOfTen(to - from));
  return divideExact(unscaled, powerOfTen(from - to), rounding);
}

export function fitsPrecision(unscaled: Integer, precision: number): boolean {
  return absExact(unscaled) < powerOfTen(precision);
}
