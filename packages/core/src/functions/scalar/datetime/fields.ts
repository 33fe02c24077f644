import { describeValue, FoldframeError } from "../../../base";
import {
  DateType,
  DAY_NAMES,
  dayOfMonth,
  dayOfYear,
  DecimalType,
  DoubleType,
  IntegerType,
  isInterval,
  MICROS_PER_DAY,
  MICROS_PER_HOUR,
  MICROS_PER_MINUTE,
  MICROS_PER_SECOND,
  MONTH_NAMES,
  monthOf,
  StringType,
  toLocal,
  weekday,
  yearOf,
  type DataType,
  type Integer,
} from "../../../data";
import type { BoundScalar, ScalarFunction } from "../../definition";
import type { CallSite } from "../call-site";
import { rowFunction, scalar } from "../define";
import { timeInput } from "./inputs";
import { bindIntervalField } from "./intervals";
import { onWallClock } from "./wall-clock";

/** One part of a date, from its days, or of a time of day, from its microseconds. */
interface Part {
  readonly of: (value: number) => number;
  readonly range?: BoundScalar["range"];
}

/** An ISO week belongs to the year of its Thursday. */
const thursday = (days: number): number => days - weekday(days) + 3;

const YEAR: Part = { of: yearOf, range: (days) => days && [yearOf(days[0]), yearOf(days[1])] };
const QUARTER: Part = { of: (days) => ((monthOf(days) + 2) / 3) | 0, range: () => [1, 4] };
const MONTH: Part = { of: monthOf, range: () => [1, 12] };
const WEEK: Part = { of: (days) => Math.ceil(dayOfYear(thursday(days)) / 7), range: () => [1, 53] };
const DAY: Part = { of: dayOfMonth, range: () => [1, 31] };
const DAY_OF_WEEK: Part = { of: (days) => weekday(days + 1) + 1, range: () => [1, 7] };
const DAY_OF_YEAR: Part = { of: dayOfYear, range: () => [1, 366] };
const HOUR: Part = { of: (micros) => (micros / MICROS_PER_HOUR) | 0, range: () => [0, 23] };
const MINUTE: Part = {
  of: (micros) => ((micros / MICROS_PER_MINUTE) | 0) % 60,
  range: () => [0, 59],
};
const SECOND: Part = {
  of: (micros) => ((micros / MICROS_PER_SECOND) | 0) % 60,
  range: () => [0, 59],
};

function dateField(names: string, summary: string, { of, range }: Part): ScalarFunction {
  const [name, ...aliases] = names.split(" ");
  const heading = { name, aliases, parameters: "date", summary, infallible: true } as const;
  return rowFunction({ ...heading, takes: [DateType], returns: IntegerType, row: of, range });
}

function dateName(name: string, summary: string, full: (days: number) => string): ScalarFunction {
  const row = (days: number): string => full(days).slice(0, 3);
  return rowFunction({
    name,
    parameters: "date",
    summary,
    takes: [DateType],
    returns: StringType,
    row,
  });
}

function bindClock(
  call: CallSite,
  index: number,
  { of, range }: Part,
  returns: DataType = IntegerType,
): BoundScalar {
  const { type, zone } = timeInput(call, index);
  const inputs = call.types.map((given, i) => (i === index ? type : given));
  const row = (...args: Integer[]): number => of(toLocal(args[index], zone).micros);
  const value = `q(w - Math.floor(w / ${MICROS_PER_DAY}) * ${MICROS_PER_DAY})`;
  const formula = { ...onWallClock(zone, index === 0 ? "x" : "y", value, of), owner: String(of) };
  return call.lift(inputs, returns, row, { formula, range });
}

function clockField(name: string, part: Part): ScalarFunction {
  const summary = `The ${name} on the clock, in the session's time zone.`;
  const bind = (call: CallSite): BoundScalar => bindClock(call, 0, part);
  return scalar({ name, parameters: "timestamp", summary, infallible: true, bind });
}

const ofDate =
  ({ of, range }: Part) =>
  (call: CallSite) =>
    call.lift(
      [StringType, call.input(1, DateType)],
      IntegerType,
      (_: string, days: number) => of(days),
      {
        formula: { value: "p(y)", p: of, owner: String(of) },
        range,
      },
    );

const PARTS: Record<string, (call: CallSite) => BoundScalar> = {
  "year y years yr yrs": ofDate(YEAR),
  yearofweek: ofDate({ of: (days) => yearOf(thursday(days)) }),
  "quarter qtr": ofDate(QUARTER),
  "month mon mons months": ofDate(MONTH),
  "week w weeks": ofDate(WEEK),
  "day d days": ofDate(DAY),
  "dayofweek dow": ofDate(DAY_OF_WEEK),
  "dayofweek_iso dow_iso": ofDate({ of: (days) => weekday(days) + 1, range: () => [1, 7] }),
  doy: ofDate(DAY_OF_YEAR),
  "hour h hours hr hrs": (call) => bindClock(call, 1, HOUR),
  "minute m min mins minutes": (call) => bindClock(call, 1, MINUTE),
  "second s sec seconds secs": (call) =>
    bindClock(call, 1, { of: (micros) => micros % MICROS_PER_MINUTE }, DecimalType(8, 6)),
};

function bindPart(call: CallSite): BoundScalar {
  const name = call.constant(0, StringType) as string | null;
  if (name === null) return call.lift([StringType, call.types[1]], DoubleType, () => null);
  const parts = Object.entries(PARTS).map(([names, bind]) => ({ names: names.split(" "), bind }));
  const part = parts.find(({ names }) => names.includes(name.toLowerCase()));
  const [, source] = call.types;
  if (part !== undefined)
    return isInterval(source) ? bindIntervalField(call, source, part.names[0]) : part.bind(call);
  throw new FoldframeError(
    "INVALID_EXTRACT_FIELD",
    `${call.name} knows no field ${describeValue(name)}. The fields are: ` +
      `${parts.map(({ names }) => names[0]).join(", ")}.`,
  );
}

export const FIELDS: readonly ScalarFunction[] = [
  dateField("year", "The year.", YEAR),
  dateField("quarter", "The quarter, from 1 to 4.", QUARTER),
  dateField("month", "The month, from 1 to 12.", MONTH),
  dateField("dayofmonth day", "The day of the month.", DAY),
  dateField("dayofyear", "The day of the year, from 1.", DAY_OF_YEAR),
  dateField("dayofweek", "1 for Sunday, up to 7 for Saturday.", DAY_OF_WEEK),
  dateField("weekday", "0 for Monday, up to 6 for Sunday.", { of: weekday, range: () => [0, 6] }),
  dateField("weekofyear", "The number of the ISO week.", WEEK),
  dateName("dayname", "`Mon` to `Sun`.", (days) => DAY_NAMES[weekday(days)]),
  dateName("monthname", "`Jan` to `Dec`.", (days) => MONTH_NAMES[monthOf(days) - 1]),
  clockField("hour", HOUR),
  clockField("minute", MINUTE),
  clockField("second", SECOND),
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
