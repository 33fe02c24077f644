import { describeValue, FoldframeError } from "../../base";
import * as types from "../types/constructors";
import type { DataType } from "../types/data-type";
import { StructType } from "../types/struct-type";
import { isRecord } from "../values/from-js";
import type { AnyEncoder, Decoded, Encoder, Shape } from "./encoder";

/** The encoders that `Encoders` offers. */
export interface EncoderFactory {
  /** A 32-bit integer. */
  readonly int: Encoder<number>;
  /** A 64-bit integer as a `number`. A value past 2^53 is an error: use `bigint` for those. */
  readonly long: Encoder<number>;
  /** A 64-bit integer as a `bigint`. */
  readonly bigint: Encoder<bigint>;
  /** Any `number`. */
  readonly double: Encoder<number>;
  /**
   * A decimal as its exact text. As an input it takes the digits of its column, and elsewhere it is
   * `decimal(38,18)`. Call it for another type: `Encoders.decimal(38, 0)`.
   */
  readonly decimal: Encoder<string> & ((precision: number, scale?: number) => Encoder<string>);
  /** Text. */
  readonly string: Encoder<string>;
  /** `true` or `false`. */
  readonly boolean: Encoder<boolean>;
  /** A day, as a `Date` at midnight UTC. */
  readonly date: Encoder<Date>;
  /** An instant. */
  readonly timestamp: Encoder<Date>;
  /** A day-time interval, as milliseconds. */
  readonly duration: Encoder<number>;
  /** A year-month interval, as months. */
  readonly period: Encoder<number>;
  /** Bytes. */
  readonly binary: Encoder<Uint8Array>;
  /** A value of `encoder`, or `null`. No other encoder lets a null through. */
  nullable<T>(encoder: Encoder<T>): Encoder<T | null>;
  /** An array. */
  array<T>(element: Encoder<T>): Encoder<T[]>;
  /** A `Set`, stored as an array. */
  set<T>(element: Encoder<T>): Encoder<Set<T>>;
  /** A `Map`. */
  map<K, V>(key: Encoder<K>, value: Encoder<V>): Encoder<Map<K, V>>;
  /** An array of fixed length, stored as a struct with the fields `_1`, `_2` and so on. */
  tuple<Fields extends Encoder<unknown>[]>(
    ...fields: Fields
  ): Encoder<{ [I in keyof Fields]: Decoded<Fields[I]> }>;
  /** A plain object, stored as a struct. */
  product<Fields extends Record<string, Encoder<unknown>>>(
    fields: Fields,
  ): Encoder<{ -readonly [Name in keyof Fields]: Decoded<Fields[Name]> }>;
  /** An instance of `Class`, made with `new Class()` and then given these fields. */
  bean<T extends object>(
    Class: new () => T,
    fields: { readonly [Name in keyof T]?: Encoder<T[Name]> },
  ): Encoder<T>;
  /** Any value that converts to and from one of `stored`. A state converts only to change thread. */
  custom<T, Stored>(
    stored: Encoder<Stored>,
    encode: (value: T) => Stored,
    decode: (stored: Stored) => T,
  ): Encoder<T>;
}

/**
 * Describes the input, the buffer and the result of an aggregate, and the rows of a Dataset.
 *
 * @example
 * Encoders.product({ sum: Encoders.double, count: Encoders.long });
 */
export const Encoders: EncoderFactory = Object.freeze<EncoderFactory>({
  int: plainEncoder(types.IntegerType),
  long: makeEncoder(types.LongType, { kind: "long" }),
  bigint: makeEncoder(types.LongType, { kind: "bigint" }),
  double: plainEncoder(types.DoubleType),
  decimal: Object.freeze(
    Object.assign(
      (precision: number, scale = 0) => plainEncoder<string>(types.DecimalType(precision, scale)),
      makeEncoder<string>(types.DecimalType(38, 18), { kind: "decimal" }),
    ),
  ),
  string: plainEncoder(types.StringType),
  boolean: plainEncoder(types.BooleanType),
  date: plainEncoder(types.DateType),
  timestamp: plainEncoder(types.TimestampType),
  duration: plainEncoder(types.DayTimeIntervalType()),
  period: plainEncoder(types.YearMonthIntervalType()),
  binary: plainEncoder(types.BinaryType),
  nullable(encoder) {
    const { dataType, shape } = requireEncoder(encoder, "The argument of Encoders.nullable");
    return makeEncoder(dataType, shape, true);
  },
  array: (element) => collection("array", element),
  set: (element) => collection("set", element),
  map(key, item) {
    requireEncoder(key, "The key of Encoders.map");
    requireEncoder(item, "The value of Encoders.map");
    if (key.nullable) throw invalid("The key of Encoders.map cannot be nullable.");
    const type = types.MapType(key.dataType, item.dataType, item.nullable);
    return makeEncoder(type, { kind: "map", key, item });
  },
  tuple(...fields) {
    const names = fields.map((_, i) => `_${i + 1}`);
    return makeEncoder(structFor(names, fields), { kind: "tuple", fields });
  },
  product: (fields) => record(fields),
  bean(Class, fields) {
    requireFunction(Class, "The first argument of Encoders.bean");
    return record(fields as Record<string, AnyEncoder>, Class);
  },
  custom(stored, encode, decode) {
    requireEncoder(stored, "The first argument of Encoders.custom");
    requireFunction(encode, "The encode of Encoders.custom");
    requireFunction(decode, "The decode of Encoders.custom");
    const shape = { kind: "custom", stored, encode, decode } as Shape;
    return makeEncoder(stored.dataType, shape, stored.nullable);
  },
});

/** Values of `dataType` as `collect()` gives them. */
export function plainEncoder<T>(dataType: DataType, nullable = false): Encoder<T> {
  return makeEncoder(dataType, { kind: "plain" }, nullable);
}

/** A record with these fields in this order, even if some names look like array indexes. */
export function recordEncoder<T>(
  names: readonly string[],
  fields: readonly AnyEncoder[],
  Class?: new () => object,
): Encoder<T> {
  return makeEncoder(structFor(names, fields), {
    kind: "record",
    names,
    fields,
    ...(Class && { Class }),
  });
}

export function isEncoder(value: unknown): value is AnyEncoder {
  const { shape, dataType } = Object(value) as Partial<AnyEncoder>;
  return isRecord(shape) && isRecord(dataType);
}

/** Whether `value` is `Encoders.decimal`, which is a function too. */
export function isCallableEncoder(value: unknown): boolean {
  return typeof value === "function" && isEncoder(value);
}

/** Returns `value` if it is an encoder; `role` says in the error what it was given as. */
export function requireEncoder(value: unknown, role: string): AnyEncoder {
  if (isEncoder(value)) return value;
  throw invalid(`${role} must be an encoder such as Encoders.double, not ${describeValue(value)}.`);
}

export function makeEncoder<T>(dataType: DataType, shape: Shape, nullable = false): Encoder<T> {
  return Object.freeze({ dataType, nullable, shape });
}

function collection<T>(kind: "array" | "set", element: AnyEncoder): Encoder<T> {
  requireEncoder(element, `The element of Encoders.${kind}`);
  return makeEncoder(types.ArrayType(element.dataType, element.nullable), { kind, element });
}

function record<T>(fields: Record<string, AnyEncoder>, Class?: new () => object): Encoder<T> {
  if (!isRecord(fields)) {
    throw invalid(`The fields must be an object of encoders, not ${describeValue(fields)}.`);
  }
  return recordEncoder(Object.keys(fields), Object.values(fields), Class);
}

function structFor(names: readonly string[], fields: readonly AnyEncoder[]): StructType {
  return new StructType(
    names.map((name, i) => {
      const { dataType, nullable } = requireEncoder(fields[i], `Field ${JSON.stringify(name)}`);
      return { name, dataType, nullable };
    }),
  );
}

function requireFunction(value: unknown, role: string): void {
  if (typeof value !== "function") {
    throw invalid(`${role} must be a function, not ${describeValue(value)}.`);
  }
}

function invalid(detail: string): FoldframeError {
  return new FoldframeError("INVALID_ENCODER", detail);
}
