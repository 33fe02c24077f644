import {
  DateType,
  daysFromCivil,
  MICROS_PER_DAY,
  MICROS_PER_HOUR,
  MICROS_PER_MINUTE,
  MICROS_PER_SECOND,
  monthOf,
  StringType,
  subtractExact,
  TimestampType,
  toInstant,
  toLocal,
  weekday,
  yearOf,
  type Integer,
  type Value,
  type Zone,
} from "../../../data";
import type { ScalarFunction } from "../../definition";
import type { Formula } from "../../formula";
import { lastUsed, scalar } from "../define";
import { checkedDate, checkedTimestamp, sessionZone } from "./inputs";
import { onWallClock } from "./wall-clock";

function firstOfMonths(months: number): (days: number) => number {
  return (days) => {
    const month = monthOf(days);
    return daysFromCivil(yearOf(days), month - ((month - 1) % months), 1);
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

function firstDayOf(unit: string): ((days: number) => number) | undefined {
  return unit === "day" || unit === "dd" ? (days) => days : PERIODS.get(unit);
}

/** How many days' answers `date_trunc` keeps, found by their low bits. */
const KEPT_DAYS = 1024;

function truncation(unit: string, zone: Zone): Formula | undefined {
  const size = CLOCK_UNITS.get(unit);
  if (size) return onWallClock(zone, "y", "y - (w - Math.floor(w / q) * q)", size);
  const first = firstDayOf(unit);
  if (first === undefined) return undefined;
  const kept = new Float64Array(2 * KEPT_DAYS).fill(NaN);
  const startOf = (days: number): number => {
    const at = 2 * (days & (KEPT_DAYS - 1));
    if (kept[at] !== days) kept.set([days, Number(toInstant(first(days), 0, zone))], at);
    return kept[at + 1];
  };
  const formula = onWallClock(zone, "y", `q(Math.floor(w / ${MICROS_PER_DAY}))`, startOf);
  return { ...formula, guard: `${formula.guard} && Math.abs(r) < 2 ** 53` };
}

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
      const p = period(call.constantText(1) ?? "");
      const formula = p && { value: "p(x)", guard: "r === (r | 0)", p, owner: "trunc" };
      return call.lift(call.inputs(DateType, StringType), DateType, row, {
        nullable: true,
        formula,
      });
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
        const first = firstDayOf(unit);
        return first && ((instant) => toInstant(first(toLocal(instant, zone).days), 0, zone));
      });
      const row = (unit: string, instant: Integer): Value => {
        const start = truncator(unit)?.(instant);
        return start === undefined ? null : checkedTimestamp(start);
      };
      const inputs = call.inputs(StringType, TimestampType);
      const formula = truncation(call.constantText(0)?.toLowerCase() ?? "", zone);
      return call.lift(inputs, TimestampType, row, { nullable: true, formula });
    },
  }),
];
