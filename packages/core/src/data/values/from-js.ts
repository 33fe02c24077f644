import { isDate, isMap, isSet, isTypedArray, isUint8Array } from "node:util/types";
import { describeValue } from "../../base";
import type {
  DataType,
  DecimalDataType,
  Field,
  IntervalDataType,
  MapDataType,
} from "../types/data-type";
import { intervalStep } from "../types/interval-fields";
import { rangeTest } from "../types/numeric-range";
import { typeName } from "../types/type-name";
import { parseDecimal } from "./decimal-text";
import { remainderExact } from "./exact";
import { MILLIS_PER_DAY } from "./to-js";
import { fitsLong, toInteger, type Value } from "./value";

/** Turns a user's value into an engine value that shares no memory with it. */
export type FromJs = (value: unknown) => Value;

/**
 * A user's value does not fit its type. Whoever started the conversion catches this and throws a
 * `FoldframeError` that says whose value it was.
 */
export class Misfit extends Error {
  /** Where the misfit lies inside the value, such as `.tags[2]`. */
  path = "";

  static of(value: unknown, expected: string): Misfit {
    return new Misfit(`is ${describeValue(value)}, not ${expected}`);
  }

  /** A sentence without its full stop, such as `row 3.age is "x", not of type int`. */
  about(subject: string): string {
    return `${subject}${this.path} ${this.message}`;
  }
}

/** Adds a step to the path of a misfit on its way out of a container. */
export function inside(step: string, error: unknown): unknown {
  if (error instanceof Misfit) error.path = step + error.path;
  return error;
}

/** The conversion for `type`. It never rounds an integer or coerces, and throws `Misfit`. */
export function fromJsConverter(type: DataType, nullable = true): FromJs {
  const convert = presentConverter(type);
  return (value) => {
    const absent = value === null || value === undefined;
    if (absent && nullable) return null;
    const converted = absent ? undefined : convert(value);
    if (converted === undefined) throw Misfit.of(value, `of type ${typeName(type)}`);
    return converted;
  };
}

type Attempt = (value: unknown) => Value | undefined;

function presentConverter(type: DataType): Attempt {
  switch (type.kind) {
    case "null":
      return () => undefined;
    case "boolean":
      return (value) => (typeof value === "boolean" ? value : undefined);
    case "string":
      return (value) => (typeof value === "string" ? value : undefined);
    case "byte":
      return smallInteger(2 ** 7);
    case "short":
      return smallInteger(2 ** 15);
    case "integer":
      return smallInteger(2 ** 31);
    case "long":
      return long;
    case "float":
      return (value) => (typeof value === "number" ? Math.fround(value) : undefined);
    case "double":
      return (value) => (typeof value === "number" ? value : undefined);
    case "decimal":
      return (value) => decimal(value, type);
    case "binary":
      return (value) => (isUint8Array(value) ? new Uint8Array(value) : undefined);
    case "date":
      return (value) => (isValidDate(value) ? Math.floor(+value / MILLIS_PER_DAY) : undefined);
    case "timestamp":
    case "timestamp_ntz":
      return (value) => (isValidDate(value) ? toInteger(BigInt(+value) * 1000n) : undefined);
    case "year_month_interval":
    case "day_time_interval":
      return intervalConverter(type);
    case "array": {
      const element = fromJsConverter(type.elementType, type.containsNull);
      return (value) => (isList(value) ? convertElements(value, element) : undefined);
    }
    case "map":
      return mapConverter(type);
    case "struct":
      return structConverter(type.fields);
  }
}

function smallInteger(limit: number): Attempt {
  return (value) => {
    const n = typeof value === "bigint" ? Number(value) : (value as number);
    return Number.isInteger(n) && n >= -limit && n < limit ? n + 0 : undefined;
  };
}

function long(value: unknown): Value | undefined {
  if (Number.isSafeInteger(value)) return (value as number) + 0;
  if (typeof value === "bigint") {
    if (fitsLong(value)) return toInteger(value);
    throw Misfit.of(value, "of type bigint, which has 64 bits");
  }
  if (!Number.isInteger(value)) return undefined;
  throw new Misfit(`is ${describeValue(value)}, past 2^53, where numbers round: use a bigint`);
}

function decimal(value: unknown, { precision, scale }: DecimalDataType): Value | undefined {
  if (!["string", "number", "bigint"].includes(typeof value)) return undefined;
  const unscaled = parseDecimal(String(value), precision, scale);
  return typeof unscaled === "string" ? undefined : unscaled;
}

/** From months, or from milliseconds, whose fraction counts to the microsecond. */
function intervalConverter(type: IntervalDataType): Attempt {
  const [fits, step] = [rangeTest(type), intervalStep(type)];
  return (value) => {
    if (typeof value !== "number" || !Number.isFinite(value)) return undefined;
    const whole = Math.trunc(value);
    if (type.kind === "year_month_interval")
      return value % step === 0 && fits(whole) ? whole + 0 : undefined;
    const micros = toInteger(BigInt(whole) * 1000n + BigInt(Math.round((value - whole) * 1000)));
    return fits(micros) && remainderExact(micros, step) === 0 ? micros : undefined;
  };
}

function isValidDate(value: unknown): value is Date {
  return isDate(value) && !Number.isNaN(+value);
}

export function isList(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || isTypedArray(value) || isSet(value);
}

/** Whether `value` is an object whose fields are its content, unlike an array, a map or a date. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** Reads a field, or a getter of the record's class, but never a member of `Object.prototype`. */
export function getField(record: Record<string, unknown>, name: string): unknown {
  return name in Object.prototype && !Object.hasOwn(record, name) ? undefined : record[name];
}

export function convertElements(items: Iterable<unknown>, convert: FromJs): Value[] {
  const values: Value[] = [];
  try {
    for (const item of items) values.push(convert(item));
  } catch (error) {
    throw inside(`[${values.length}]`, error);
  }
  return values;
}

export function convertEntries(
  entries: Iterable<[unknown, unknown]>,
  convertKey: FromJs,
  convertItem: FromJs,
): Value[] {
  return Array.from(entries, ([key, item]) => {
    try {
      return [convertKey(key), convertItem(item)];
    } catch (error) {
      throw inside(`[${describeValue(key)}]`, error);
    }
  });
}

/** Converts the named fields of a record. A field outside `names` is a misfit, not a loss. */
export function convertFields(
  record: Record<string, unknown>,
  names: readonly string[],
  converters: readonly FromJs[],
): Value[] {
  const keys = Object.keys(record);
  const extra = keys.find(
    (k, i) => k !== names[i] && !names.includes(k) && record[k] !== undefined,
  );
  if (extra !== undefined) {
    const known = names.join(", ");
    throw new Misfit(`has a field ${JSON.stringify(extra)}, but only these are declared: ${known}`);
  }
  return names.map((name, i) => {
    try {
      return converters[i](getField(record, name));
    } catch (error) {
      throw inside(`.${name}`, error);
    }
  });
}

export function convertPositions(
  items: readonly unknown[],
  converters: readonly FromJs[],
): Value[] {
  if (items.length !== converters.length) {
    throw Misfit.of(items, `an array of ${converters.length} values`);
  }
  let next = 0;
  return convertElements(items, (item) => converters[next++](item));
}

function mapConverter(type: MapDataType): Attempt {
  const key = fromJsConverter(type.keyType, false);
  const item = fromJsConverter(type.valueType, type.valueContainsNull);
  return (value) => {
    if (isMap(value)) return convertEntries(value, key, item);
    const keyedByText = type.keyType.kind === "string" && isRecord(value);
    return keyedByText ? convertEntries(Object.entries(value), key, item) : undefined;
  };
}

function structConverter(fields: readonly Field[]): Attempt {
  const names = fields.map((field) => field.name);
  const converters = fields.map((field) => fromJsConverter(field.dataType, field.nullable));
  return (value) => {
    if (Array.isArray(value)) return convertPositions(value, converters);
    return isRecord(value) ? convertFields(value, names, converters) : undefined;
  };
}
