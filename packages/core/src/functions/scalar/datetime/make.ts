import { FoldframeError } from "../../../base";
import {
  DateType,
  DecimalType,
  formatDecimal,
  IntegerType,
  MICROS_PER_MINUTE,
  requireZone,
  StringType,
  TimestampNTZType,
  TimestampType,
  toInstant,
  validClock,
  validDate,
  zoneFor,
  type DataType,
  type Integer,
} from "../../../data";
import type { ScalarFunction } from "../../definition";
import { rowFunction, scalar } from "../define";
import { checkedTimestamp } from "./inputs";

function outOfBounds(what: string): never {
  throw new FoldframeError(
    "DATETIME_FIELD_OUT_OF_BOUNDS",
    `There is no ${what}. Correct the fields, or filter such rows out.`,
  );
}

function makeDate(year: number, month: number, day: number): number {
  return validDate(year, month, day) ?? outOfBounds(`day ${day} in month ${month} of ${year}`);
}

/** A second of exactly 60 is the start of the next minute. */
function makeClock(hour: number, minute: number, micros: number): number {
  const leap = micros === MICROS_PER_MINUTE ? micros : 0;
  const clock = validClock(hour, minute, micros - leap);
  return (clock ?? outOfBounds(`time ${hour}:${minute}:${formatDecimal(micros, 6)}`)) + leap;
}

function makeTimestamp(name: string, type: DataType, summary: string): ScalarFunction {
  return scalar({
    name,
    parameters: `year, month, day, hour, minute, second${type.kind === "timestamp" ? "[, zone]" : ""}`,
    summary,
    bind(call) {
      const whole = new Array<DataType>(5).fill(IntegerType);
      const usual = zoneFor(type, call.settings);
      type Fields = [number, number, number, number, number, number, string?];
      const row = (...[year, month, day, hour, minute, micros, id]: Fields): Integer => {
        const zone = id === undefined ? usual : requireZone(id);
        return checkedTimestamp(
          toInstant(makeDate(year, month, day), makeClock(hour, minute, micros), zone),
        );
      };
      return call.lift(call.inputs(...whole, DecimalType(16, 6), StringType), type, row);
    },
  });
}

export const MAKE: readonly ScalarFunction[] = [
  rowFunction({
    name: "make_date",
    parameters: "year, month, day",
    summary: "The date with these fields.",
    takes: [IntegerType],
    returns: DateType,
    row: makeDate,
  }),
  makeTimestamp(
    "make_timestamp",
    TimestampType,
    "The timestamp with these fields, by default in the session's zone.",
  ),
  makeTimestamp("make_timestamp_ntz", TimestampNTZType, "The time in no zone with these fields."),
];
