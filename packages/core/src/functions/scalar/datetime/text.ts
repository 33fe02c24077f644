import { describeValue, FoldframeError } from "../../../base";
import {
  canCast,
  castIsNullable,
  DateType,
  divideExact,
  epochSeconds,
  isDatetime,
  isNumeric,
  LongType,
  MICROS_PER_SECOND,
  multiplyExact,
  now,
  patternFormatter,
  patternParser,
  StringType,
  TimestampNTZType,
  TimestampType,
  zoneFor,
  type DataType,
  type Integer,
  type Value,
} from "../../../data";
import { valueCaster } from "../../cast/value-caster";
import type { BoundScalar, ScalarFunction } from "../../definition";
import type { CallSite } from "../call-site";
import { lastUsed, scalar } from "../define";
import { checkedTimestamp, sessionZone } from "./inputs";

const DEFAULT_PATTERN = "yyyy-MM-dd HH:mm:ss";

type Reader = (value: Value, pattern?: string) => Value;

/** Reads argument 1 as a `type`: text by the pattern if there is one, and all else by a cast. */
function reader(call: CallSite, type: DataType, orNull: boolean): Reader {
  const [from] = readerInputs(call, type);
  if (!canCast(from, type)) throw call.refuse(0, "text, a date or a timestamp");
  const cast = valueCaster(from, type, call.settings, orNull);
  if (from.kind !== "string") return cast;
  const zone = type.kind === "timestamp_ntz" ? null : zoneFor(TimestampType, call.settings);
  const parser = lastUsed((pattern) => patternParser(pattern, zone));
  const finish = valueCaster(zone === null ? type : TimestampType, type, call.settings);
  return (text, pattern) => {
    if (pattern === undefined) return cast(text);
    const instant = parser(pattern)(text as string);
    if (instant !== undefined || orNull) return finish(instant ?? null);
    throw new FoldframeError(
      "CANNOT_PARSE_TIMESTAMP",
      `${call.name} cannot read ${describeValue(text)} as ${describeValue(pattern)}. Correct the ` +
        "text or the pattern, or use try_to_timestamp to get null for it.",
    );
  };
}

/** A number such as 20200105 is read as its digits, unless it can stand for seconds since 1970. */
function readerInputs(call: CallSite, type: DataType): DataType[] {
  const [from] = call.types;
  const asText = isNumeric(from) && (type.kind !== "timestamp" || call.types.length > 1);
  return call.inputs(asText ? StringType : from, StringType);
}

function conversion(name: string, type: DataType, summary: string): ScalarFunction {
  const orNull = name.startsWith("try_");
  return scalar({
    name,
    parameters: "value[, pattern]",
    summary,
    bind(call) {
      const byCast = call.types.length === 1 && castIsNullable(readerInputs(call, type)[0], type);
      const nullable = orNull || byCast || undefined;
      return call.lift(readerInputs(call, type), type, reader(call, type, orNull), { nullable });
    },
  });
}

function bindUnixTimestamp(call: CallSite): BoundScalar {
  if (call.types.length === 0) return call.lift([], LongType, () => epochSeconds(now()));
  const [from] = call.types;
  if (!isDatetime(from) && from.kind !== "string" && from.kind !== "null") {
    throw call.refuse(0, "text, a date or a timestamp");
  }
  const read = reader(call, from.kind === "timestamp_ntz" ? from : TimestampType, false);
  const row = (value: Value, pattern: string = DEFAULT_PATTERN): Integer =>
    divideExact(read(value, pattern) as Integer, MICROS_PER_SECOND, "down");
  return call.lift(call.inputs(from, StringType), LongType, row);
}

function formatter(call: CallSite): (instant: Integer, pattern: string) => string {
  const zone = sessionZone(call);
  const formatterFor = lastUsed((pattern) => patternFormatter(pattern, zone));
  return (instant, pattern) => formatterFor(pattern)(instant);
}

export const DATETIME_TEXT: readonly ScalarFunction[] = [
  conversion("to_date", DateType, "Reads a date by a pattern, or as a cast does."),
  conversion("try_to_date", DateType, "`to_date`, with null for text that it cannot read."),
  conversion("to_timestamp", TimestampType, "Reads a timestamp by a pattern, or as a cast does."),
  conversion("to_timestamp_ltz", TimestampType, "The same as `to_timestamp`."),
  conversion("to_timestamp_ntz", TimestampNTZType, "`to_timestamp` for a time in no zone."),
  conversion(
    "try_to_timestamp",
    TimestampType,
    "`to_timestamp`, with null for text that it cannot read.",
  ),
  scalar({
    name: "unix_timestamp",
    parameters: "[value, pattern]",
    summary: `Seconds since 1970 at a time, by default now. Text is read as \`${DEFAULT_PATTERN}\`.`,
    defaults: ["current_timestamp()", DEFAULT_PATTERN],
    bind: bindUnixTimestamp,
  }),
  scalar({
    name: "to_unix_timestamp",
    parameters: "value[, pattern]",
    summary: "The same as `unix_timestamp`.",
    defaults: [DEFAULT_PATTERN],
    bind: bindUnixTimestamp,
  }),
  scalar({
    name: "date_format",
    parameters: "timestamp, pattern",
    summary: "Prints a date or a timestamp by a pattern such as `yyyy-MM-dd HH:mm`.",
    bind: (call) => call.lift(call.inputs(TimestampType, StringType), StringType, formatter(call)),
  }),
  scalar({
    name: "from_unixtime",
    parameters: "seconds[, pattern]",
    defaults: [DEFAULT_PATTERN],
    summary: `Prints a time given in seconds since 1970, by default as \`${DEFAULT_PATTERN}\`.`,
    bind(call) {
      const format = formatter(call);
      const row = (seconds: Integer, pattern: string = DEFAULT_PATTERN): string =>
        format(checkedTimestamp(multiplyExact(seconds, MICROS_PER_SECOND)), pattern);
      return call.lift(call.inputs(LongType, StringType), StringType, row, { nullable: true });
    },
  }),
];
