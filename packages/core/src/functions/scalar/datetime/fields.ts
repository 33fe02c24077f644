import { describeValue, FoldframeError } from "../../../base";
import {
  civilFromDays,
  DateType,
  DAY_NAMES,
  dayOfYear,
  DecimalType,
  DoubleType,
  IntegerType,
  MICROS_PER_HOUR,
  MICROS_PER_MINUTE,
  MICROS_PER_SECOND,
  MONTH_NAMES,
  StringType,
  toLocal,
  weekday,
  type DataType,
  type Integer,
} from "../../../data";
import type { BoundScalar, ScalarFunction } from "../../definition";
import type { CallSite } from "../call-site";
import { rowFunction, scalar } from "../define";
import { timeInput } from "./inputs";

const year = (days: number): number => civilFromDays(days).year;
const month = (days: number): number => civilFromDays(days).month;
const day = (days: number): number => civilFromDays(days).day;
const quarter = (days: number): number => Math.ceil(month(days) / 3);
const dayOfWeek = (days: number): number => weekday(days + 1) + 1;
/** An ISO week belongs to the year of its Thursday. */
const thursday = (days: number): number => days - weekday(days) + 3;
const week = (days: number): number => Math.ceil(dayOfYear(thursday(days)) / 7);

const hour = (micros: number): number => Math.floor(micros / MICROS_PER_HOUR);
const minute = (micros: number): number => Math.floor(micros / MICROS_PER_MINUTE) % 60;
const second = (micros: number): number => Math.floor(micros / MICROS_PER_SECOND) % 60;

function dateField(
  names: string,
  summary: string,
  row: (days: number) => number | string,
  returns: DataType = IntegerType,
): ScalarFunction {
  const [name, ...aliases] = names.split(" ");
  return rowFunction({
    name,
    aliases,
    parameters: "date",
    summary,
    takes: [DateType],
    returns,
    row,
  });
}

function bindClock(
  call: CallSite,
  index: number,
  field: (micros: number) => number,
  returns: DataType = IntegerType,
): BoundScalar {
  const { type, zone } = timeInput(call, index);
  const inputs = call.types.map((given, i) => (i === index ? type : given));
  return call.lift(inputs, returns, (...args: Integer[]) =>
    field(toLocal(args[index], zone).micros),
  );
}

function clockField(name: string, field: (micros: number) => number): ScalarFunction {
  const summary = `The ${name} on the clock, in the session's time zone.`;
  return scalar({
    name,
    parameters: "timestamp",
    summary,
    bind: (call) => bindClock(call, 0, field),
  });
}

const ofDate = (field: (days: number) => number) => (call: CallSite) =>
  call.lift([StringType, call.input(1, DateType)], IntegerType, (_: string, days: number) =>
    field(days),
  );

const PARTS: Record<string, (call: CallSite) => BoundScalar> = {
  "year y years yr yrs": ofDate(year),
  yearofweek: ofDate((days) => year(thursday(days))),
  "quarter qtr": ofDate(quarter),
  "month mon mons months": ofDate(month),
  "week w weeks": ofDate(week),
  "day d days": ofDate(day),
  "dayofweek dow": ofDate(dayOfWeek),
  "dayofweek_iso dow_iso": ofDate((days) => weekday(days) + 1),
  doy: ofDate(dayOfYear),
  "hour h hours hr hrs": (call) => bindClock(call, 1, hour),
  "minute m min mins minutes": (call) => bindClock(call, 1, minute),
  "second s sec seconds secs": (call) =>
    bindClock(call, 1, (micros) => micros % MICROS_PER_MINUTE, DecimalType(8, 6)),
};

function bindPart(call: CallSite): BoundScalar {
  const name = call.constant(0, StringType) as string | null;
  if (name === null) return call.lift([StringType, call.types[1]], DoubleType, () => null);
  const parts = Object.entries(PARTS).map(([names, bind]) => ({ names: names.split(" "), bind }));
  const part = parts.find(({ names }) => names.includes(name.toLowerCase()));
  if (part !== undefined) return part.bind(call);
  throw new FoldframeError(
    "INVALID_EXTRACT_FIELD",
    `${call.name} knows no field ${describeValue(name)}. The fields are: ` +
      `${parts.map(({ names }) => names[0]).join(", ")}.`,
  );
}

export const FIELDS: readonly ScalarFunction[] = [
  dateField("year", "The year.", year),
  dateField("quarter", "The quarter, from 1 to 4.", quarter),
  dateField("month", "The month, from 1 to 12.", month),
  dateField("dayofmonth day", "The day of the month.", day),
  dateField("dayofyear", "The day of the year, from 1.", dayOfYear),
  dateField("dayofweek", "1 for Sunday, up to 7 for Saturday.", dayOfWeek),
  dateField("weekday", "0 for Monday, up to 6 for Sunday.", weekday),
  dateField("weekofyear", "The number of the ISO week.", week),
  dateField(
    "dayname",
    "`Mon` to `Sun`.",
    (days) => DAY_NAMES[weekday(days)].slice(0, 3),
    StringType,
  ),
  dateField(
    "monthname",
    "`Jan` to `Dec`.",
    (days) => MONTH_NAMES[month(days) - 1].slice(0, 3),
    StringType,
  ),
  clockField("hour", hour),
  clockField("minute", minute),
  clockField("second", second),
  scalar({
    name: "date_part",
    aliases: ["datepart"],
    parameters: "field, source",
    summary: "A field by its name, such as `year`, `week`, `dow`, `doy`, `hour` or `second`.",
    bind: bindPart,
  }),
  scalar({
    name: "extract",
    parameters: "field, source",
    summary: "`date_part`, written `EXTRACT(field FROM source)`.",
    label: ([field, source]) => `extract(${field} FROM ${source})`,
    bind: bindPart,
  }),
];
