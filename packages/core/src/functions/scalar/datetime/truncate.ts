import {
  civilFromDays,
  DateType,
  daysFromCivil,
  MICROS_PER_HOUR,
  MICROS_PER_MINUTE,
  MICROS_PER_SECOND,
  StringType,
  subtractExact,
  TimestampType,
  toInstant,
  toLocal,
  weekday,
  type Integer,
  type Value,
} from "../../../data";
import type { ScalarFunction } from "../../definition";
import { lastUsed, scalar } from "../define";
import { checkedDate, checkedTimestamp, sessionZone } from "./inputs";

function firstOfMonths(months: number): (days: number) => number {
  return (days) => {
    const { year, month } = civilFromDays(days);
    return daysFromCivil(year, month - ((month - 1) % months), 1);
  };
}

const PERIODS = new Map([
  ...["year", "yyyy", "yy"].map((name) => [name, firstOfMonths(12)] as const),
  ...["month", "mon", "mm"].map((name) => [name, firstOfMonths(1)] as const),
  ["quarter", firstOfMonths(3)],
  ["week", (days) => days - weekday(days)],
]);

export const CLOCK_UNITS = new Map([
  ["hour", MICROS_PER_HOUR],
  ["minute", MICROS_PER_MINUTE],
  ["second", MICROS_PER_SECOND],
  ["millisecond", 1000],
  ["microsecond", 1],
]);

export const TRUNCATION: readonly ScalarFunction[] = [
  scalar({
    name: "trunc",
    parameters: "date, unit",
    summary: "The first day of the date's `year`, `quarter`, `month` or `week`; else null.",
    bind(call) {
      const period = lastUsed((unit) => PERIODS.get(unit.toLowerCase()));
      const row = (days: number, unit: string): Value => {
        const first = period(unit)?.(days);
        return first === undefined ? null : checkedDate(first);
      };
      return call.lift(call.inputs(DateType, StringType), DateType, row, { nullable: true });
    },
  }),
  scalar({
    name: "date_trunc",
    parameters: "unit, timestamp",
    summary: "The start of a unit of `trunc`, or of the `day`, `hour`, down to `microsecond`.",
    bind(call) {
      const zone = sessionZone(call);
      const truncator = lastUsed((text): ((instant: Integer) => Integer) | undefined => {
        const unit = text.toLowerCase();
        const size = CLOCK_UNITS.get(unit);
        if (size) return (instant) => subtractExact(instant, toLocal(instant, zone).micros % size);
        const first = unit === "day" || unit === "dd" ? (days: number) => days : PERIODS.get(unit);
        return first && ((instant) => toInstant(first(toLocal(instant, zone).days), 0, zone));
      });
      const row = (unit: string, instant: Integer): Value => {
        const start = truncator(unit)?.(instant);
        return start === undefined ? null : checkedTimestamp(start);
      };
      const inputs = call.inputs(StringType, TimestampType);
      return call.lift(inputs, TimestampType, row, { nullable: true });
    },
  }),
];
