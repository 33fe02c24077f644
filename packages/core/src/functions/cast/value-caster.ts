import { describeValue, FoldframeError, type Settings } from "../../base";
import {
  innerTypes,
  isDatetime,
  isInterval,
  isNested,
  parseDecimal,
  rangeTest,
  sameType,
  textFormatter,
  toInstant,
  toLocal,
  trimControls,
  typeName,
  zoneFor,
  type DataType,
  type Integer,
  type Value,
} from "../../data";
import { numberConverter, type Attempt } from "./from-number";
import { textParser } from "./from-text";
import { intervalConverter } from "./intervals";

export type ValueCaster = (value: Value) => Value;

/**
 * The ANSI cast of one value, for a pair that `canCast` accepts. With `orNull`, a value that does
 * not convert gives null in place of an error; inside a container, only that part does.
 */
export function valueCaster(
  from: DataType,
  to: DataType,
  settings: Settings,
  orNull = false,
): ValueCaster {
  if (from.kind === "null" || sameType(from, to)) return (value) => value;
  const attempt = isNested(to)
    ? containerConverter(from, to, settings, orNull)
    : atomicConverter(from, to, settings);
  return (value) => {
    const result = value === null ? null : attempt(value);
    if (result !== undefined) return result;
    if (orNull) return null;
    throw castFailure(value, from, to, settings);
  };
}

function atomicConverter(from: DataType, to: DataType, settings: Settings): Attempt {
  if (to.kind === "string") return textFormatter(from, settings, "cast");
  if (from.kind === "string") return textParser(to, settings) as Attempt;
  if (isInterval(from) || isInterval(to)) return intervalConverter(from, to);
  if (!isDatetime(from) || !isDatetime(to)) return numberConverter(from, to);
  const [source, target, fits] = [zoneFor(from, settings), zoneFor(to, settings), rangeTest(to)];
  if (to.kind === "date") return (value) => toLocal(value as Integer, source).days;
  return (value) => {
    const { days, micros } =
      from.kind === "date"
        ? { days: value as number, micros: 0 }
        : toLocal(value as Integer, source);
    const instant = toInstant(days, micros, target);
    return fits(instant) ? instant : undefined;
  };
}

function containerConverter(
  from: DataType,
  to: DataType,
  settings: Settings,
  orNull: boolean,
): Attempt {
  const targets = innerTypes(to);
  const casts = innerTypes(from).map((type, i) => valueCaster(type, targets[i], settings, orNull));
  const castParts = (parts: Value): Value[] => (parts as Value[]).map((part, i) => casts[i](part));
  if (to.kind === "struct") return castParts;
  if (to.kind === "array") return (value) => (value as Value[]).map(casts[0]);
  return (value) => {
    const entries = (value as Value[]).map(castParts);
    return entries.some(([key]) => key === null) ? undefined : entries;
  };
}

function castFailure(value: Value, from: DataType, to: DataType, settings: Settings): Error {
  const isText = typeof value === "string";
  const shown = isText ? describeValue(value) : textFormatter(from, settings, "cast")(value);
  const malformed = isText
    ? to.kind !== "decimal" || parseDecimal(trimControls(value), 1, 0) === "malformed"
    : to.kind === "timestamp" && typeof value === "number" && !Number.isFinite(value);
  const overflow =
    to.kind === "decimal" ? "NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION" : "CAST_OVERFLOW";
  return new FoldframeError(
    malformed ? "CAST_INVALID_INPUT" : overflow,
    `The ${typeName(from)} ${shown} ${malformed ? "is not a valid" : "does not fit"} ` +
      `${typeName(to)}. Correct the value or the type, or use try_cast to get null for it.`,
  );
}
