import {
  allocate,
  arrayLoop,
  formatDecimal,
  MAX_DECIMAL_PRECISION,
  numberVector,
  rangeTest,
  toInteger,
  valuesOf,
  vectorOf,
  wideVector,
  type DataType,
  type Integer,
  type NumberVector,
  type Value,
  type Vector,
} from "@foldframe/core/data";
import { check } from "../damage";
import type { ArrowType } from "../layout";
import { valuesIn, type ViewClass } from "./buffers";
import { arrayFor, type Decoder, type Rows } from "./decoder";

const LONG: DataType = { kind: "long" };
/** Slot 0 of a scratch has the doubles that were tried first, and slot 1 the validity. */
const WIDE_SLOT = 2;

/** By bit width, negative if signed. An unsigned integer takes the next wider type. */
const NARROW_INTEGERS = new Map<number, [ViewClass<ArrayLike<number>>, DataType]>([
  [-8, [Int8Array, { kind: "byte" }]],
  [8, [Uint8Array, { kind: "short" }]],
  [-16, [Int16Array, { kind: "short" }]],
  [16, [Uint16Array, { kind: "integer" }]],
  [-32, [Int32Array, { kind: "integer" }]],
  [32, [Uint32Array, LONG]],
]);

export function integerDecoder({ bitWidth = 0, isSigned }: ArrowType): Decoder {
  if (bitWidth === 64) {
    const dataType: DataType = isSigned ? LONG : { kind: "decimal", precision: 20, scale: 0 };
    return { dataType, decode: (rows) => integers(rows, 64, isSigned) };
  }
  const known = NARROW_INTEGERS.get(isSigned ? -bitWidth : bitWidth);
  check(known !== undefined, `an integer has ${bitWidth} bits`);
  return copyingDecoder(...known);
}

export function floatDecoder({ precision }: ArrowType): Decoder {
  if (precision === 2) return copyingDecoder(Float64Array, { kind: "double" });
  if (precision === 1) return copyingDecoder(Float32Array, { kind: "float" });
  check(precision === 0, "a float has an unknown width");
  const decode = (rows: Rows): Vector => {
    const halves = valuesIn(Uint16Array, rows);
    const values = allocate(Float64Array, rows.length);
    for (let i = 0; i < values.length; i++) values[i] = halfFloat(halves[i]);
    return withZeroedNulls(values, rows.validity);
  };
  return { dataType: { kind: "float" }, decode };
}

/** A decimal that no type of ours can hold becomes its exact text. */
export function decimalDecoder({ precision = 0, scale = 0, bitWidth = 128 }: ArrowType): Decoder {
  check([32, 64, 128, 256].includes(bitWidth), `a decimal has ${bitWidth} bits`);
  check(precision > 0 && Math.abs(scale) < 1000, "a decimal has no valid precision and scale");
  if (precision > MAX_DECIMAL_PRECISION || scale < 0 || scale > precision) {
    const dataType: DataType = { kind: "string" };
    const text = (n: Integer): string =>
      scale < 0 ? String(BigInt(n) * 10n ** BigInt(-scale)) : formatDecimal(n, scale);
    return { dataType, decode: (rows) => mapIntegers(integers(rows, bitWidth), dataType, text) };
  }
  const dataType: DataType = { kind: "decimal", precision, scale };
  const fits = rangeTest(dataType);
  const decode = (rows: Rows): Vector => {
    const vector = integers(rows, bitWidth);
    const { values } = vector as { values: Iterable<Value> };
    const fit =
      vector.kind === "number"
        ? areBelow(vector.values, 10 ** precision)
        : Array.from(values).every((value) => fits((value ?? 0) as Integer));
    check(fit, "a decimal has more digits than its type");
    return vector;
  };
  return { dataType, decode };
}

function areBelow(values: NumberVector["values"], limit: number): boolean {
  const failed = new Int32Array(1);
  noteBeyond(values.length, values, limit, failed);
  return failed[0] === 0;
}

const noteBeyond = arrayLoop(
  "values, limit, failed",
  "if (Math.abs(values[i]) >= limit) failed[0] = 1;",
  (i, values: NumberVector["values"], limit: number, failed: Int32Array) => {
    if (Math.abs(values[i]) >= limit) failed[0] = 1;
  },
);

/** Integers of 32 bits or a multiple of 64, in the narrowest vector that holds them all. */
export function integers(rows: Rows, bitWidth: number, signed = true): Vector {
  if (bitWidth === 32) return copyingDecoder(Int32Array, LONG).decode(rows);
  const { length, validity } = rows;
  const step = bitWidth / 32;
  const words = valuesIn(Int32Array, rows, step);
  const values = arrayFor(Float64Array, rows);
  if (step === 2 && signed && toDoubles(words, values)) return withZeroedNulls(values, validity);
  if (validity !== null) values.fill(0);
  for (let i = 0, at = 0; i < length; i++, at += step) {
    if (validity !== null && validity[i] === 0) continue;
    const high = words[at + 1];
    const value = high * 2 ** 32 + (words[at] >>> 0);
    let safe = Math.abs(value) <= Number.MAX_SAFE_INTEGER && (signed || high >= 0);
    for (let k = 2; k < step; k++) if (words[at + k] !== high >> 31) safe = false;
    if (!safe) return largeIntegers(rows, bitWidth, signed);
    values[i] = value;
  }
  return numberVector(values, validity);
}

/** Whether each long has less than 53 bits, and so is now in `doubles`. It gives up soon if not. */
function toDoubles(words: Int32Array, doubles: Float64Array): boolean {
  const failed = new Int32Array(1);
  for (let from = 0; from < doubles.length && failed[0] === 0; from += STEP_ROWS) {
    const some = doubles.subarray(from, from + STEP_ROWS);
    joinHalves(some.length, some, words.subarray(2 * from), failed);
  }
  return failed[0] === 0;
}

const STEP_ROWS = 4096;

const joinHalves = arrayLoop(
  "doubles, words, failed",
  `const high = words[(2 * i + 1) | 0];
   doubles[i] = high * 4294967296 + (words[(2 * i) | 0] >>> 0);
   if (((high + 1048576) | 0) >>> 21 !== 0) failed[0] = 1;`,
  (i, doubles: Float64Array, words: Int32Array, failed: Int32Array) => {
    doubles[i] = words[2 * i + 1] * 2 ** 32 + (words[2 * i] >>> 0);
    if (Math.abs(doubles[i]) >= 2 ** 52) failed[0] = 1;
  },
);

/** The slow way, a value at a time. */
export function mapIntegers(vector: Vector, type: DataType, map: (n: Integer) => Value): Vector {
  const mapped = valuesOf(vector, LONG).map((n) => (n === null ? null : map(n as Integer)));
  return vectorOf(type, mapped);
}

function largeIntegers(rows: Rows, bitWidth: number, signed: boolean): Vector {
  const { length, validity } = rows;
  const step = bitWidth / 64;
  if (step === 1 && signed) {
    const longs =
      rows.scratch?.array(BigInt64Array, length, WIDE_SLOT) ?? allocate(BigInt64Array, length);
    longs.set(valuesIn(BigInt64Array, rows));
    if (validity !== null) for (let i = 0; i < length; i++) if (validity[i] === 0) longs[i] = 0n;
    return wideVector(longs, validity);
  }
  const limbs = valuesIn(BigUint64Array, rows, step);
  const values = Array.from({ length }, (_, i) => {
    if (validity?.[i] === 0) return null;
    let value = 0n;
    for (let k = step - 1; k >= 0; k--) value = (value << 64n) | limbs[i * step + k];
    return toInteger(signed ? BigInt.asIntN(bitWidth, value) : value);
  });
  return vectorOf(LONG, values);
}

export function copyingDecoder(Class: ViewClass<ArrayLike<number>>, dataType: DataType): Decoder {
  const inDoubles = ["long", "float", "double"].includes(dataType.kind);
  const decode = (rows: Rows): Vector => {
    const source = valuesIn(Class, rows);
    const values = arrayFor<Int32Array | Float64Array>(inDoubles ? Float64Array : Int32Array, rows);
    values.set(source);
    return withZeroedNulls(values, rows.validity);
  };
  return { dataType, decode };
}

function withZeroedNulls(values: Int32Array | Float64Array, validity: Uint8Array | null): Vector {
  if (validity !== null) {
    for (let i = 0; i < values.length; i++) if (validity[i] === 0) values[i] = 0;
  }
  return numberVector(values, validity);
}

function halfFloat(bits: number): number {
  const sign = bits & 0x8000 ? -1 : 1;
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  if (exponent === 31) return fraction === 0 ? sign * Infinity : NaN;
  return sign * (exponent === 0 ? fraction * 2 ** -24 : (1024 + fraction) * 2 ** (exponent - 25));
}
