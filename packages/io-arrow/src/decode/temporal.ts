import {
  allocate,
  fitsLong,
  formatDecimal,
  fullInterval,
  numberVector,
  toInteger,
  valuesOf,
  vectorBuilder,
  vectorOf,
  type DataType,
  type Integer,
  type Value,
  type Vector,
} from "@foldframe/core/data";
import { check } from "../damage";
import { Unit, type ArrowType } from "../layout";
import { valuesIn } from "./buffers";
import { refusal, type Column, type Decoder, type Rows } from "./decoder";
import { copyingDecoder, integers, mapIntegers } from "./numbers";

const DAY_MILLIS = 86_400_000;
const JULIAN_DAY_OF_1970 = 2_440_588;

export function dateDecoder({ unit }: ArrowType, column: Column): Decoder {
  const dataType: DataType = { kind: "date" };
  if (unit === 0) return copyingDecoder(Int32Array, dataType);
  const toDays = (millis: Integer): number => {
    const days = Number(millis) / DAY_MILLIS;
    if (typeof millis === "number" && millis % DAY_MILLIS === 0) return days;
    const fault = `holds a date of ${millis} ms, which is not a whole day. Make it a timestamp.`;
    throw refusal("LOSSY_CONVERSION", column, fault);
  };
  return { dataType, decode: (rows) => mapIntegers(integers(rows, 64), dataType, toDays) };
}

/** A zone only says how to show an instant, so any zone gives a timestamp and none a local one. */
export function timestampDecoder(type: ArrowType, column: Column): Decoder {
  const dataType: DataType = { kind: type.timezone ? "timestamp" : "timestamp_ntz" };
  const digits = digitsOf(type);
  if (digits < 9) {
    const factor = 10 ** (6 - digits);
    return { dataType, decode: (rows) => multiplied(integers(rows, 64), factor, column) };
  }
  if (column.nanoseconds !== "long") return { dataType, decode: (rows) => fromNanos(rows, column) };
  return { dataType: { kind: "long" }, decode: (rows) => integers(rows, 64) };
}

/** Eight bytes of nanoseconds within a day, then four of its Julian number. */
export function int96Decoder(column: Column): Decoder {
  const asLong = column.nanoseconds === "long";
  const dataType: DataType = { kind: asLong ? "long" : "timestamp" };
  const perDay = DAY_MILLIS * (asLong ? 1e6 : 1e3);
  const decode = (rows: Rows): Vector => {
    const words = valuesIn(Int32Array, rows, 3);
    const builder = vectorBuilder(dataType, rows.length);
    for (let i = 0; i < rows.length; i++) {
      if (rows.validity?.[i] === 0) {
        builder.append(null);
        continue;
      }
      const nanos = words[3 * i + 1] * 2 ** 32 + (words[3 * i] >>> 0);
      const days = words[3 * i + 2] - JULIAN_DAY_OF_1970;
      const part = asLong ? nanos : Math.floor(nanos / 1000);
      if (!asLong && part * 1000 !== nanos) allowTruncation(column);
      const near = Math.abs(days * perDay) + Math.abs(part) <= Number.MAX_SAFE_INTEGER;
      const far = (): bigint => BigInt(days) * BigInt(perDay) + BigInt(part);
      // Spark's count from the first Julian day wraps around in the year 287,000 or so.
      const wraps = !asLong && days < -JULIAN_DAY_OF_1970;
      builder.append(
        near ? days * perDay + part : inRange(wraps ? BigInt.asIntN(64, far()) : far(), column),
      );
    }
    return builder.finish();
  };
  return { dataType, decode };
}

/** Spark's old calendar agrees with ours on dates from 1582-10-15, and on timestamps from 1900. */
export function gregorian({ julian }: ArrowType, column: Column, decoder: Decoder): Decoder {
  const { dataType } = decoder;
  if (!julian || dataType.kind === "long") return decoder;
  const earliest = dataType.kind === "date" ? -141_427 : Date.UTC(1900, 0) * 1000;
  const isAncient = (value: Value): boolean => value !== null && (value as Integer) < earliest;
  const decode = (rows: Rows): Vector => {
    const vector = decoder.decode(rows);
    if (!valuesOf(vector, dataType).some(isAncient)) return vector;
    throw refusal(
      "INCONSISTENT_BEHAVIOR_CROSS_VERSION.READ_ANCIENT_DATETIME",
      column,
      "holds a date before 1582 or a timestamp before 1900 in the Julian calendar of Spark 2. " +
        "Have Spark 3 or later write it again, with the rebase mode CORRECTED.",
    );
  };
  return { dataType, decode };
}

/** There is no type for a time of day, so it becomes text with all the digits of its unit. */
export function timeDecoder(type: ArrowType): Decoder {
  const dataType: DataType = { kind: "string" };
  const digits = digitsOf(type);
  const minute = 60 * 10 ** digits;
  const text = (ticks: Integer): string => {
    check(ticks >= 0 && ticks <= 1440 * minute, "a time lies outside the day");
    const minutes = Math.floor(Number(ticks) / minute);
    const seconds = formatDecimal(Number(ticks) % minute, digits);
    const parts = [String(Math.floor(minutes / 60)), String(minutes % 60), seconds];
    return parts.map((part) => (/^\d\d/.test(part) ? part : `0${part}`)).join(":");
  };
  const bitWidth = digits > 3 ? 64 : 32;
  return { dataType, decode: (rows) => mapIntegers(integers(rows, bitWidth), dataType, text) };
}

export function monthsDecoder({ interval }: ArrowType): Decoder {
  return copyingDecoder(
    Int32Array,
    interval?.kind === "year_month_interval"
      ? interval
      : fullInterval({ kind: "year_month_interval" }),
  );
}

/** Parquet's own interval: months, days and milliseconds. No type here has both months and days. */
export function spanDecoder(column: Column): Decoder {
  const dataType = fullInterval({ kind: "day_time_interval" });
  const decode = (rows: Rows): Vector => {
    const words = valuesIn(Int32Array, rows, 3);
    const micros = Array.from({ length: rows.length }, (_, i) => {
      if (rows.validity?.[i] === 0) return null;
      if (words[3 * i] !== 0) {
        const fault =
          "holds an Interval with months, whose length in days is unknown. Select the other columns.";
        throw refusal("UNSUPPORTED_ARROWTYPE", column, fault);
      }
      // The format has no sign, but DuckDB writes negative days as such.
      const millis = BigInt(words[3 * i + 1]) * 86_400_000n + BigInt(words[3 * i + 2] >>> 0);
      return inRange(millis * 1000n, column);
    });
    return vectorOf(dataType, micros);
  };
  return { dataType, decode };
}

/** One that is not marked as an interval may be finer than a microsecond, so it becomes an exact number of seconds. */
export function durationDecoder(type: ArrowType): Decoder {
  const isMarked = type.interval?.kind === "day_time_interval" && type.unit === Unit.microsecond;
  const dataType: DataType = isMarked
    ? type.interval
    : { kind: "decimal", precision: 19, scale: digitsOf(type) };
  return { dataType, decode: (rows) => integers(rows, 64) };
}

function digitsOf({ unit = -1 }: ArrowType): number {
  check(unit >= Unit.second && unit <= Unit.nanosecond, "a unit of time is unknown");
  return unit * 3;
}

function multiplied(vector: Vector, factor: number, column: Column): Vector {
  if (factor === 1) return vector;
  if (vector.kind === "number") {
    const { values, length, validity } = vector;
    const micros = allocate(Float64Array, length);
    let i = 0;
    while (i < length && Number.isSafeInteger((micros[i] = values[i] * factor))) i++;
    if (i === length) return numberVector(micros, validity);
  }
  return mapIntegers(vector, { kind: "long" }, (n) => inRange(BigInt(n) * BigInt(factor), column));
}

/** Divides half by half, since today's nanoseconds are past 2^53 and a `bigint` each is slow. */
function fromNanos(rows: Rows, column: Column): Vector {
  const { length, validity } = rows;
  const words = valuesIn(Int32Array, rows, 2);
  const micros = allocate(Float64Array, length);
  let safe = true;
  for (let i = 0; i < length; i++) {
    if (validity !== null && validity[i] === 0) continue;
    const high = Math.floor(words[2 * i + 1] / 1000);
    const rest = (words[2 * i + 1] - high * 1000) * 2 ** 32 + (words[2 * i] >>> 0);
    const low = Math.floor(rest / 1000);
    if (low * 1000 !== rest) allowTruncation(column);
    micros[i] = high * 2 ** 32 + low;
    if (Math.abs(micros[i]) > Number.MAX_SAFE_INTEGER) safe = false;
  }
  if (safe) return numberVector(micros, validity);
  const floor = (n: Integer): Integer => toInteger((BigInt(n) - (n < 0 ? 999n : 0n)) / 1000n);
  return mapIntegers(integers(rows, 64), { kind: "long" }, floor);
}

function allowTruncation(column: Column): void {
  if (column.nanoseconds === "truncate") return;
  throw refusal(
    "LOSSY_CONVERSION",
    column,
    "holds a timestamp finer than a microsecond. Set the option nanoseconds to " +
      '"truncate" to drop the last three digits, or to "long" to read the nanoseconds as numbers.',
  );
}

function inRange(value: bigint, column: Column): Integer {
  if (fitsLong(value)) return toInteger(value);
  const fault = "holds a timestamp too far from 1970 for 64 bits. Leave the column out.";
  throw refusal("DATETIME_OVERFLOW", column, fault);
}
