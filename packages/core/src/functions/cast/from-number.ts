import {
  formatDecimal,
  isFloating,
  MAX_LONG,
  MIN_LONG,
  parseDecimal,
  powerOfTen,
  rangeTest,
  rescale,
  toInteger,
  type DataType,
  type Integer,
  type Value,
} from "../../data";

/** Converts a value that is not null. `undefined` says that the target type cannot hold it. */
export type Attempt = (value: Value) => Value | undefined;

/** Digits after the point in an exact type. A timestamp counts as seconds. */
export function scaleOf(type: DataType): number {
  return type.kind === "decimal" ? type.scale : type.kind === "timestamp" ? 6 : 0;
}

/** Converts among numbers, booleans and timestamps. */
export function numberConverter(from: DataType, to: DataType): Attempt {
  if (to.kind === "boolean") return (value) => value !== 0;
  if (isFloating(from)) return fromFloating(to) as Attempt;
  const convert = fromExact(from, to);
  return from.kind === "boolean" ? (value) => convert(Number(value)) : (convert as Attempt);
}

function fromExact(from: DataType, to: DataType): (value: Integer) => Value | undefined {
  const [scale, target] = [scaleOf(from), scaleOf(to)];
  if (to.kind === "double") return (value) => decimalToDouble(value, scale);
  if (to.kind === "float") return (value) => Math.fround(decimalToDouble(value, scale));
  if (to.kind === "timestamp" && from.kind !== "decimal") {
    return (value) => clampToLong(rescale(value, 0, target));
  }
  const fits = rangeTest(to);
  const rounding = to.kind === "decimal" ? "halfUp" : from.kind === "timestamp" ? "floor" : "down";
  return (value) => {
    const result = rescale(value, scale, target, rounding);
    return fits(result) ? result : undefined;
  };
}

function fromFloating(to: DataType): (value: number) => Value | undefined {
  if (isFloating(to)) return to.kind === "float" ? Math.fround : (value) => value;
  if (to.kind === "decimal") {
    return (value) => {
      if (!Number.isFinite(value)) return null;
      const unscaled = parseDecimal(String(value), to.precision, to.scale);
      return typeof unscaled === "string" ? undefined : unscaled;
    };
  }
  const fits = rangeTest(to);
  const factor = 10 ** scaleOf(to);
  return (value) => {
    if (!(Math.abs(value * factor) <= 2 ** 63)) return undefined;
    const whole = truncateToLong(value * factor);
    return fits(whole) ? whole : undefined;
  };
}

/** The double nearest to an unscaled decimal. */
export function decimalToDouble(unscaled: Integer, scale: number): number {
  // A quotient of two exact doubles is correctly rounded, and 10^22 is the last exact power.
  if (typeof unscaled === "number" && scale <= 22) return unscaled / Number(powerOfTen(scale));
  return scale === 0 ? Number(unscaled) : Number(formatDecimal(unscaled, scale));
}

/** Java's `(long) value`: NaN gives 0, and what is out of range gives the nearest end. */
export function truncateToLong(value: number): Integer {
  if (Math.abs(value) < 2 ** 53) return Math.trunc(value) + 0;
  if (Number.isNaN(value)) return 0;
  return clampToLong(Math.abs(value) < 2 ** 63 ? toInteger(BigInt(value)) : value);
}

function clampToLong(value: Integer): Integer {
  return value >= MAX_LONG ? MAX_LONG : value <= MIN_LONG ? MIN_LONG : value;
}
