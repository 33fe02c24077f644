import { FoldframeError } from "../../../base";
import {
  DateType,
  divideExact,
  formatDecimal,
  IntegerType,
  isFloating,
  isIntegral,
  LongType,
  MICROS_PER_SECOND,
  multiplyExact,
  rescale,
  TimestampType,
  type Integer,
  type Value,
} from "../../../data";
import { scaleOf, truncateToLong } from "../../cast/from-number";
import type { ScalarFunction } from "../../definition";
import { rowFunction, scalar } from "../define";
import { checkedTimestamp } from "./inputs";

function fromCount(name: string, unit: string, micros: number): ScalarFunction {
  return scalar({
    name,
    parameters: unit,
    summary: `The timestamp a number of ${unit} after the start of 1970.`,
    bind(call) {
      if (!isIntegral(call.types[0]) && call.types[0].kind !== "null")
        throw call.refuse(0, "an integer");
      const row = (count: Integer): Integer => checkedTimestamp(multiplyExact(count, micros));
      return call.lift([LongType], TimestampType, row);
    },
  });
}

function toCount(name: string, unit: string, micros: number): ScalarFunction {
  return rowFunction({
    name,
    parameters: "timestamp",
    summary: `Whole ${unit} since the start of 1970.`,
    takes: [TimestampType],
    returns: LongType,
    row: (instant: Integer) => divideExact(instant, micros, "floor"),
  });
}

export const EPOCH: readonly ScalarFunction[] = [
  scalar({
    name: "timestamp_seconds",
    parameters: "seconds",
    summary: "The timestamp a number of seconds, whole or not, after the start of 1970.",
    bind(call) {
      const type = call.numeric(0);
      const floating = (seconds: number): Value =>
        Number.isFinite(seconds) ? truncateToLong(seconds * MICROS_PER_SECOND) : null;
      if (isFloating(type)) return call.lift([type], TimestampType, floating, { nullable: true });
      const scale = scaleOf(type);
      const exact = (seconds: Integer): Integer => {
        const micros = rescale(seconds, scale, 6);
        if (rescale(micros, 6, scale) === seconds) return checkedTimestamp(micros);
        throw new FoldframeError(
          "INVALID_PARAMETER_VALUE",
          `timestamp_seconds got ${formatDecimal(seconds, scale)}, but a timestamp has 6 decimals. Round it first.`,
        );
      };
      return call.lift([type], TimestampType, exact);
    },
  }),
  fromCount("timestamp_millis", "milliseconds", 1000),
  fromCount("timestamp_micros", "microseconds", 1),
  toCount("unix_seconds", "seconds", MICROS_PER_SECOND),
  toCount("unix_millis", "milliseconds", 1000),
  toCount("unix_micros", "microseconds", 1),
  rowFunction({
    name: "unix_date",
    parameters: "date",
    summary: "Days since 1970-01-01.",
    takes: [DateType],
    returns: IntegerType,
    row: (days: number) => days,
  }),
  rowFunction({
    name: "date_from_unix_date",
    parameters: "days",
    summary: "The date a number of days after 1970-01-01.",
    takes: [IntegerType],
    returns: DateType,
    row: (days: number) => days,
  }),
];
