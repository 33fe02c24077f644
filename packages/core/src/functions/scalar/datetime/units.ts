import { describeValue, FoldframeError } from "../../../base";
import {
  BooleanType,
  civilFromDays,
  DateType,
  daysInMonth,
  divideExact,
  DoubleType,
  IntegerType,
  LongType,
  MICROS_PER_DAY,
  MICROS_PER_SECOND,
  multiplyExact,
  SECONDS_PER_DAY,
  StringType,
  subtractExact,
  TimestampType,
  toInstant,
  toLocal,
  UTC,
  type Integer,
  type LocalTime,
} from "../../../data";
import type { ScalarFunction } from "../../definition";
import type { CallSite } from "../call-site";
import { rowFunction, scalar } from "../define";
import { checkedDate, checkedTimestamp, sessionZone, timeInput } from "./inputs";
import { shiftInstant } from "./shift";
import { CLOCK_UNITS } from "./truncate";

type Unit = readonly [months: number, days: number, micros: number];

const UNITS = new Map<string, Unit>([
  ["year", [12, 0, 0]],
  ["quarter", [3, 0, 0]],
  ["month", [1, 0, 0]],
  ["week", [0, 7, 0]],
  ["day", [0, 1, 0]],
  ["dayofyear", [0, 1, 0]],
  ...[...CLOCK_UNITS].map(([name, micros]): [string, Unit] => [name, [0, 0, micros]]),
]);

function unitOf(call: CallSite): Unit {
  const name = call.constant(0, StringType) as string | null;
  const unit = UNITS.get(name?.toLowerCase() ?? "");
  if (unit !== undefined) return unit;
  throw new FoldframeError(
    "INVALID_PARAMETER_VALUE.DATETIME_UNIT",
    `${call.name} knows no unit ${describeValue(name)}. The units are: ${[...UNITS.keys()].join(", ")}.`,
  );
}

function wholeMonths(start: LocalTime, end: LocalTime): number {
  // A last day that is not complete does not count.
  let last = end.days;
  if (last > start.days && end.micros < start.micros) last--;
  else if (last < start.days && end.micros > start.micros) last++;
  const [from, to] = [start.days, last].map(civilFromDays);
  const months = (to.year - from.year) * 12 + to.month - from.month;
  return Math.trunc((months * 32 + to.day - from.day) / 32);
}

function monthsBetween(end: LocalTime, start: LocalTime, round: boolean): number {
  const [to, from] = [end.days, start.days].map(civilFromDays);
  const months = (to.year - from.year) * 12 + to.month - from.month;
  const bothLast = [to, from].every(({ year, month, day }) => day === daysInMonth(year, month));
  if (to.day === from.day || bothLast) return months;
  const [late, early] = [end, start].map(({ micros }) => Math.floor(micros / MICROS_PER_SECOND));
  const seconds = (to.day - from.day) * SECONDS_PER_DAY + late - early;
  const exact = months + seconds / (31 * SECONDS_PER_DAY);
  return round ? Math.round(exact * 1e8) / 1e8 + 0 : exact;
}

export const UNIT_ARITHMETIC: readonly ScalarFunction[] = [
  rowFunction({
    name: "datediff",
    infallible: "but for overflow",
    aliases: ["date_diff"],
    parameters: "end, start",
    summary: "The number of days from `start` to `end`.",
    takes: [DateType],
    returns: IntegerType,
    row: (end: number, start: number) => checkedDate(end - start),
  }),
  scalar({
    name: "months_between",
    parameters: "end, start[, roundOff]",
    defaults: ["true"],
    summary: "The months from `start` to `end`, with a part of one in 31sts, to 8 decimals.",
    bind(call) {
      const zone = sessionZone(call);
      // Spark counts the time that has passed in each day, which the clock does not always show.
      const sinceMidnight = (instant: Integer): LocalTime => {
        const { days } = toLocal(instant, zone);
        return { days, micros: Number(subtractExact(instant, toInstant(days, 0, zone))) };
      };
      const row = (end: Integer, start: Integer, round: boolean = true): number =>
        monthsBetween(sinceMidnight(end), sinceMidnight(start), round);
      return call.lift(call.inputs(TimestampType, TimestampType, BooleanType), DoubleType, row);
    },
  }),
  scalar({
    name: "timestampadd",
    parameters: "unit, quantity, timestamp",
    summary: "The timestamp a number of units later, from `YEAR` down to `MICROSECOND`.",
    bind(call) {
      const [months, days, micros] = unitOf(call);
      const { type, zone } = timeInput(call, 2);
      const row = (_: string, quantity: Integer, start: Integer): Integer => {
        const count = Number(quantity);
        checkedTimestamp(multiplyExact(quantity, (months * 14 + days) * (MICROS_PER_DAY / 2)));
        return checkedTimestamp(
          shiftInstant(start, months * count, days * count, multiplyExact(quantity, micros), zone),
        );
      };
      return call.lift([StringType, call.input(1, LongType), type], type, row);
    },
  }),
  scalar({
    name: "timestampdiff",
    parameters: "unit, start, end",
    summary: "The number of whole units from `start` to `end`, as calendar and clock show them.",
    bind(call) {
      const [months, days, micros] = unitOf(call);
      const zone = sessionZone(call);
      const row = (_: string, start: Integer, end: Integer): Integer => {
        const [from, to] = [toLocal(start, zone), toLocal(end, zone)];
        if (months > 0) return divideExact(wholeMonths(from, to), months, "down");
        const span = subtractExact(
          toInstant(to.days, to.micros, UTC),
          toInstant(from.days, from.micros, UTC),
        );
        return checkedTimestamp(divideExact(span, days * MICROS_PER_DAY + micros, "down"));
      };
      return call.lift(call.inputs(StringType, TimestampType), LongType, row);
    },
  }),
];
