import { fitsPrecision } from "../values/exact";
import { fitsLong, type Integer } from "../values/value";
import { MAX_DECIMAL_PRECISION, type DataType, type DecimalDataType } from "./data-type";

const BITS: Partial<Record<DataType["kind"], number>> = {
  byte: 8,
  short: 16,
  integer: 32,
  year_month_interval: 32,
};
const DIGITS: Partial<Record<DataType["kind"], number>> = { byte: 3, short: 5, integer: 10 };

/** The width of an integral type. */
export function bitsOf(type: DataType): number {
  return BITS[type.kind] ?? 64;
}

/** Tests whether an integer, or an unscaled decimal, lies within an exact `type`. */
export function rangeTest(type: DataType): (value: Integer) => boolean {
  if (type.kind === "decimal") return (value) => fitsPrecision(value, type.precision);
  if (bitsOf(type) === 64) return (value) => typeof value === "number" || fitsLong(value);
  const limit = 2 ** (bitsOf(type) - 1);
  return (value) => value >= -limit && value < limit;
}

/** The decimal type that holds every value of an integral or decimal `type`. */
export function asDecimal(type: DataType): DecimalDataType {
  if (type.kind === "decimal") return type;
  return { kind: "decimal", precision: DIGITS[type.kind] ?? 20, scale: 0 };
}

/** Past 38 digits it gives up digits after the point, but keeps `leastScale` of them. */
export function boundedDecimal(precision: number, scale: number, leastScale = 0): DecimalDataType {
  const excess = Math.max(0, precision - MAX_DECIMAL_PRECISION);
  return {
    kind: "decimal",
    precision: precision - excess,
    scale: Math.max(scale - excess, Math.min(scale, leastScale)),
  };
}
