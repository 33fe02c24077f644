import { describeValue, FoldframeError } from "../../../base";
import {
  addExact,
  addMonths,
  civilFromDays,
  DateType,
  DAY_NAMES,
  daysInMonth,
  epochSeconds,
  IntegerType,
  StringType,
  toInstant,
  toLocal,
  weekday,
  type Integer,
  type Zone,
} from "../../../data";
import type { BoundScalar, ScalarFunction } from "../../definition";
import type { CallSite } from "../call-site";
import { rowFunction, scalar } from "../define";
import { checkedDate } from "./inputs";

/** A date, which is argument `date` of two, moved by the other argument's days. */
export function bindDayShift(call: CallSite, sign: 1 | -1, date = 0): BoundScalar {
  const { kind } = call.types[1 - date];
  if (!["byte", "short", "integer", "string", "null"].includes(kind)) {
    throw call.refuse(1 - date, "an int");
  }
  const inputs = call.types.map((_, i) => call.input(i, i === date ? DateType : IntegerType));
  const formula = { value: "x + p * y", guard: "r === (r | 0)", p: sign };
  return call.lift(inputs, DateType, (x: number, y: number) => checkedDate(x + sign * y), {
    formula,
  });
}

/** Months and days move the calendar and keep the clock; `micros` is time that passes. The result may not fit 64 bits. */
export function shiftInstant(
  instant: Integer,
  months: number,
  days: number,
  micros: Integer,
  zone: Zone,
): Integer {
  if (months === 0 && days === 0) return addExact(instant, micros);
  const local = toLocal(instant, zone);
  const day = (months === 0 ? local.days : addMonths(local.days, months)) + days;
  const moved = toInstant(day, local.micros, zone, zone.offsetAt(epochSeconds(instant)));
  return addExact(moved, micros);
}

function nextDay(start: number, name: string): number {
  const wanted = DAY_NAMES.findIndex((day) =>
    [2, 3, day.length].some((length) => day.slice(0, length).toLowerCase() === name.toLowerCase()),
  );
  if (wanted >= 0) return checkedDate(start + 1 + ((wanted - weekday(start) + 6) % 7));
  throw new FoldframeError(
    "ILLEGAL_DAY_OF_WEEK",
    `${describeValue(name)} is no day of the week. Write it like "Mo", "Mon" or "Monday".`,
  );
}

export const SHIFTS: readonly ScalarFunction[] = [
  scalar({
    name: "date_add",
    infallible: "but for overflow",
    aliases: ["dateadd"],
    parameters: "start, days",
    summary: "The date a number of days later.",
    bind: (call) => bindDayShift(call, 1),
  }),
  scalar({
    name: "date_sub",
    infallible: "but for overflow",
    parameters: "start, days",
    summary: "The date a number of days earlier.",
    bind: (call) => bindDayShift(call, -1),
  }),
  rowFunction({
    name: "add_months",
    infallible: "but for overflow",
    parameters: "start, months",
    summary: "The same day a number of months later, or that month's last day.",
    takes: [DateType, IntegerType],
    returns: DateType,
    row: (start: number, months: number) => checkedDate(addMonths(start, months)),
  }),
  rowFunction({
    name: "last_day",
    parameters: "date",
    summary: "The last day of the date's month.",
    takes: [DateType],
    returns: DateType,
    row(days: number) {
      const { year, month, day } = civilFromDays(days);
      return checkedDate(days - day + daysInMonth(year, month));
    },
  }),
  rowFunction({
    name: "next_day",
    parameters: "start, dayOfWeek",
    summary: "The first date after `start` that is the named day, such as `Mon`.",
    takes: [DateType, StringType],
    returns: DateType,
    nullable: true,
    row: nextDay,
  }),
];
