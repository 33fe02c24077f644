import { describeValue, FoldframeError } from "../../base";
import {
  MAX_DECIMAL_PRECISION,
  type ArrayDataType,
  type AtomicDataType,
  type AtomicKind,
  type DataType,
  type DayTimeField,
  type DecimalDataType,
  type Field,
  type IntervalDataType,
  type MapDataType,
  type StructDataType,
  type YearMonthField,
} from "./data-type";
import { fieldsOfInterval, fullInterval, intervalType } from "./interval-fields";
import { isDataType, typeName } from "./type-name";

/** A type that can print itself. */
export type Printable<Type extends DataType> = Type & {
  /** The type as Spark writes it, such as `array<bigint>`. */
  simpleString(): string;
};

// The methods are for users. They do not survive a trip to a worker, so the engine calls `typeName`.
const PRINTING = {
  simpleString(this: DataType): string {
    return typeName(this);
  },
  toString(this: DataType): string {
    return typeName(this);
  },
};

export function printable<Type extends DataType>(type: Type): Printable<Type> {
  return Object.freeze(Object.assign(Object.create(PRINTING) as Printable<Type>, type));
}

/** Returns `value` if it is a type; `role` says in the error what it was given as. */
export function requireDataType<Type>(value: Type, role: string): Type & DataType {
  if (isDataType(value)) return value;
  throw new FoldframeError(
    "INVALID_DATA_TYPE",
    `${role} must be a type such as DoubleType or ArrayType(LongType), not ${describeValue(value)}.`,
  );
}

function atomic<Kind extends AtomicKind>(kind: Kind): Printable<AtomicDataType<Kind>> {
  return printable({ kind });
}

/** The type of a bare `NULL`. */
export const NullType = atomic("null");
/** `true` or `false`. */
export const BooleanType = atomic("boolean");
/** An 8-bit integer. */
export const ByteType = atomic("byte");
/** A 16-bit integer. */
export const ShortType = atomic("short");
/** A 32-bit integer. */
export const IntegerType = atomic("integer");
/** A 64-bit integer, read as a `number`, or as a `bigint` past 2^53. */
export const LongType = atomic("long");
/** A 32-bit floating-point number. */
export const FloatType = atomic("float");
/** A 64-bit floating-point number. */
export const DoubleType = atomic("double");
/** Text. */
export const StringType = atomic("string");
/** Bytes, read as a `Uint8Array`. */
export const BinaryType = atomic("binary");
/** A day, read as a `Date` at midnight UTC. */
export const DateType = atomic("date");
/** An instant, stored in microseconds and read as a `Date`. */
export const TimestampType = atomic("timestamp");
/** A date and time in no time zone, read as the `Date` that shows it in UTC. */
export const TimestampNTZType = atomic("timestamp_ntz");

/** An exact number of up to 38 digits, read as its text. */
export function DecimalType(precision = 10, scale = 0): Printable<DecimalDataType> {
  const whole = Number.isInteger(precision) && Number.isInteger(scale);
  const inRange = whole && precision >= 1 && precision <= MAX_DECIMAL_PRECISION;
  if (!inRange || scale < 0 || scale > precision) {
    throw new FoldframeError(
      whole && precision > MAX_DECIMAL_PRECISION
        ? "DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION"
        : "INVALID_DATA_TYPE",
      `decimal(${describeValue(precision)},${describeValue(scale)}) is not a type. The precision goes from 1 to ` +
        `${MAX_DECIMAL_PRECISION}, and the scale from 0 to the precision.`,
    );
  }
  return printable({ kind: "decimal", precision, scale });
}

/** A length of time to the microsecond, read as a `number` of milliseconds. By default `day` to `second`. */
export function DayTimeIntervalType(
  startField?: DayTimeField,
  endField = startField,
): Printable<IntervalDataType & { kind: "day_time_interval" }> {
  return interval("day_time_interval", startField ?? "day", endField ?? "second");
}

/** A length of time on the calendar, read as a `number` of months. By default `year` to `month`. */
export function YearMonthIntervalType(
  startField?: YearMonthField,
  endField = startField,
): Printable<IntervalDataType & { kind: "year_month_interval" }> {
  return interval("year_month_interval", startField ?? "year", endField ?? "month");
}

function interval<Kind extends IntervalDataType["kind"]>(
  kind: Kind,
  start: string,
  end: string,
): Printable<IntervalDataType & { kind: Kind }> {
  const type = intervalType(start, end);
  if (type?.kind === kind) return printable({ ...type, kind });
  const names = fieldsOfInterval(fullInterval({ kind })).map(({ name }) => name);
  const detail = `There is no interval from ${describeValue(start)} to ${describeValue(end)}. The fields are, in order: ${names.join(", ")}.`;
  throw new FoldframeError("INVALID_DATA_TYPE", detail);
}

/** A list of `elementType`, read as an array. */
export function ArrayType<Element extends DataType>(
  elementType: Element,
  containsNull = true,
): Printable<ArrayDataType<Element>> {
  requireDataType(elementType, "The element of an ArrayType");
  return printable({ kind: "array", elementType, containsNull });
}

/** Pairs of `keyType` and `valueType`, read as a `Map`. */
export function MapType<Key extends DataType, Item extends DataType>(
  keyType: Key,
  valueType: Item,
  valueContainsNull = true,
): Printable<MapDataType<Key, Item>> {
  requireDataType(keyType, "The key of a MapType");
  requireDataType(valueType, "The value of a MapType");
  return printable({ kind: "map", keyType, valueType, valueContainsNull });
}

/** A struct of nullable fields as plain data, for use inside the engine. */
export function structOf(fields: readonly (readonly [string, DataType])[]): StructDataType {
  const toField = ([name, dataType]: readonly [string, DataType]): Field => ({
    name,
    dataType,
    nullable: true,
  });
  return { kind: "struct", fields: fields.map(toField) };
}
