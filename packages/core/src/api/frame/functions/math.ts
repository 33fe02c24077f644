import {
  columnFunction,
  type FirstArgument,
  type NullIfArgumentIs,
} from "../column/column-function";

type NumberOrNull = number | NullIfArgumentIs;

/** The absolute value. */
export const abs = columnFunction<[number], FirstArgument>("abs");
/** The square root; NaN below 0. */
export const sqrt = columnFunction<[number], NumberOrNull>("sqrt");
/** The cube root. */
export const cbrt = columnFunction<[number], NumberOrNull>("cbrt");
/** e to the power `x`. */
export const exp = columnFunction<[number], NumberOrNull>("exp");
/** `exp(x) - 1`, accurate near 0. */
export const expm1 = columnFunction<[number], NumberOrNull>("expm1");
/** The natural logarithm; null unless `x` is positive. */
export const ln = columnFunction<[number], number | null>("ln");
/** The logarithm to base 10. */
export const log10 = columnFunction<[number], number | null>("log10");
/** The logarithm to base 2. */
export const log2 = columnFunction<[number], number | null>("log2");
/** `ln(1 + x)`, accurate near 0. */
export const log1p = columnFunction<[number], number | null>("log1p");
/** `(baseOrX[, x])`: the logarithm to a base, or with one argument the natural one. */
export const log = columnFunction<[number, number?], number | null>("log");
/** `(base, exponent)`: the same as `power`. */
export const pow = columnFunction<[number, number], NumberOrNull>("pow");
/** `(base, exponent)`: `base` to the power `exponent`. */
export const power = columnFunction<[number, number], NumberOrNull>("power");
/** `(x, y)`: `sqrt(x * x + y * y)`, without overflow on the way. */
export const hypot = columnFunction<[number, number], NumberOrNull>("hypot");
/** `(y, x)`: the angle of the point (x, y), in radians. */
export const atan2 = columnFunction<[number, number], NumberOrNull>("atan2");
/** The sine of an angle in radians. */
export const sin = columnFunction<[number], NumberOrNull>("sin");
/** The cosine. */
export const cos = columnFunction<[number], NumberOrNull>("cos");
/** The tangent. */
export const tan = columnFunction<[number], NumberOrNull>("tan");
/** The cotangent. */
export const cot = columnFunction<[number], NumberOrNull>("cot");
/** The secant. */
export const sec = columnFunction<[number], NumberOrNull>("sec");
/** The cosecant. */
export const csc = columnFunction<[number], NumberOrNull>("csc");
/** The inverse sine, in radians. */
export const asin = columnFunction<[number], NumberOrNull>("asin");
/** The inverse cosine. */
export const acos = columnFunction<[number], NumberOrNull>("acos");
/** The inverse tangent. */
export const atan = columnFunction<[number], NumberOrNull>("atan");
/** The hyperbolic sine. */
export const sinh = columnFunction<[number], NumberOrNull>("sinh");
/** The hyperbolic cosine. */
export const cosh = columnFunction<[number], NumberOrNull>("cosh");
/** The hyperbolic tangent. */
export const tanh = columnFunction<[number], NumberOrNull>("tanh");
/** The inverse hyperbolic sine. */
export const asinh = columnFunction<[number], NumberOrNull>("asinh");
/** The inverse hyperbolic cosine. */
export const acosh = columnFunction<[number], NumberOrNull>("acosh");
/** The inverse hyperbolic tangent. */
export const atanh = columnFunction<[number], NumberOrNull>("atanh");
/** Radians as degrees. */
export const degrees = columnFunction<[number], NumberOrNull>("degrees");
/** Degrees as radians. */
export const radians = columnFunction<[number], NumberOrNull>("radians");
/** -1.0, 0.0 or 1.0, by the sign of `x`. */
export const signum = columnFunction<[number], NumberOrNull>("signum");
/** The same as `signum`. */
export const sign = columnFunction<[number], NumberOrNull>("sign");
/** The nearest whole double; a tie goes to the even one. */
export const rint = columnFunction<[number], NumberOrNull>("rint");
/** The number π. */
export const pi = columnFunction<[], number>("pi");
/** Euler's number. */
export const e = columnFunction<[], number>("e");
/** The factorial of 0 to 20; else null. */
export const factorial = columnFunction<[number], number | null>("factorial");
/**
 * `(x[, digits])`: rounds to a constant number of decimals, which may be negative. A tie goes away
 * from zero.
 */
export const round = columnFunction<[number, number?], FirstArgument>("round");
/**
 * `(x[, digits])`: rounds to a constant number of decimals, which may be negative. A tie goes to
 * the even digit.
 */
export const bround = columnFunction<[number, number?], FirstArgument>("bround");
/** `(x[, digits])`: rounds down, to an integer or to a number of decimals. */
export const floor = columnFunction<[number, number?], NumberOrNull>("floor");
/** `(x[, digits])`: rounds up, to an integer or to a number of decimals. */
export const ceil = columnFunction<[number, number?], NumberOrNull>("ceil");
/** `(x[, digits])`: the same as `ceil`. */
export const ceiling = columnFunction<[number, number?], NumberOrNull>("ceiling");
/** `(left, right)`: the remainder, never negative if `right` is positive. */
export const pmod = columnFunction<[number, number], NumberOrNull>("pmod");
/** `(left, right)`: `left + right`, or null on overflow. */
export const tryAdd = columnFunction<[unknown, number], FirstArgument | null>("try_add");
/** `(left, right)`: `left - right`, or null on overflow. */
export const trySubtract = columnFunction<[unknown, number], FirstArgument | null>("try_subtract");
/** `(left, right)`: `left * right`, or null on overflow. */
export const tryMultiply = columnFunction<[number, number], number | null>("try_multiply");
/** `(left, right)`: `left / right`, or null on overflow or division by zero. */
export const tryDivide = columnFunction<[number, number], number | null>("try_divide");
/** `(left, right)`: `left % right`, or null on division by zero. */
export const tryMod = columnFunction<[number, number], number | null>("try_mod");
/**
 * `(value, from, to, count)`: which of `count` equal buckets holds the value: 0 before them, `count
 * + 1` after.
 */
export const widthBucket = columnFunction<[number, number, number, number], number | null>(
  "width_bucket",
);
/** A random double from 0 up to 1. */
export const rand = columnFunction<[number?], number>("rand");
/** A random double from the standard normal distribution. */
export const randn = columnFunction<[number?], number>("randn");
/** The integer with every bit flipped. */
export const bitwiseNot = columnFunction<[number], NumberOrNull>("~");
/** `(x, bits)`: the integer shifted left. */
export const shiftleft = columnFunction<[number, number], NumberOrNull>("shiftleft");
/** `(x, bits)`: the integer shifted right, keeping its sign. */
export const shiftright = columnFunction<[number, number], NumberOrNull>("shiftright");
/** `(x, bits)`: the integer shifted right, filling with zeros. */
export const shiftrightunsigned = columnFunction<[number, number], NumberOrNull>(
  "shiftrightunsigned",
);
/** How many bits are set in the integer, taken as 64 bits. */
export const bitCount = columnFunction<[unknown], NumberOrNull>("bit_count");
/** `(digits, fromBase, toBase)`: a 64-bit integer's digits in another base. */
export const conv = columnFunction<[unknown, number, number], string | null>("conv");
/** `(left, right)`: the remainder, which has the sign of `left`. */
export const mod = columnFunction<[number, number], NumberOrNull>("mod");
/** `(left, right)`: the quotient as a whole number, rounded toward zero. */
export const div = columnFunction<[number, number], NumberOrNull>("div");
/** The number itself. */
export const positive = columnFunction<[number], NumberOrNull>("positive");
/** The same as `rand`. */
export const random = rand;
