import { columnFunction, type Constant, type NullIfArgumentIs } from "../column/column-function";

type DateOrNull = Date | NullIfArgumentIs;
type NumberOrNull = number | NullIfArgumentIs;
type TextOrNull = string | NullIfArgumentIs;

/** The year. */
export const year = columnFunction<[unknown], NumberOrNull>("year");
/** The quarter, from 1 to 4. */
export const quarter = columnFunction<[unknown], NumberOrNull>("quarter");
/** The month, from 1 to 12. */
export const month = columnFunction<[unknown], NumberOrNull>("month");
/** The day of the month. */
export const day = columnFunction<[unknown], NumberOrNull>("day");
/** The day of the month. */
export const dayofmonth = columnFunction<[unknown], NumberOrNull>("dayofmonth");
/** The day of the year, from 1. */
export const dayofyear = columnFunction<[unknown], NumberOrNull>("dayofyear");
/** 1 for Sunday, up to 7 for Saturday. */
export const dayofweek = columnFunction<[unknown], NumberOrNull>("dayofweek");
/** 0 for Monday, up to 6 for Sunday. */
export const weekday = columnFunction<[unknown], NumberOrNull>("weekday");
/** The number of the ISO week. */
export const weekofyear = columnFunction<[unknown], NumberOrNull>("weekofyear");
/** The hour on the clock, in the session's time zone. */
export const hour = columnFunction<[unknown], NumberOrNull>("hour");
/** The minute on the clock, in the session's time zone. */
export const minute = columnFunction<[unknown], NumberOrNull>("minute");
/** The second on the clock, in the session's time zone. */
export const second = columnFunction<[unknown], NumberOrNull>("second");
/** `Mon` to `Sun`. */
export const dayname = columnFunction<[unknown], TextOrNull>("dayname");
/** `Jan` to `Dec`. */
export const monthname = columnFunction<[unknown], TextOrNull>("monthname");
/**
 * `(field, source)`: a field by its name, such as `year`, `week`, `dow`, `doy`, `hour` or `second`.
 */
export const datePart = columnFunction<[Constant<string>, unknown], unknown>("date_part", {
  constants: [0],
});
/** `(field, source)`: the same as `datePart`. */
export const extract = columnFunction<[Constant<string>, unknown], unknown>("extract", {
  constants: [0],
});
/** `(start, days)`: the date a number of days later. */
export const dateAdd = columnFunction<[unknown, number], DateOrNull>("date_add");
/** `(start, days)`: the date a number of days earlier. */
export const dateSub = columnFunction<[unknown, number], DateOrNull>("date_sub");
/** `(start, months)`: the same day a number of months later, or that month's last day. */
export const addMonths = columnFunction<[unknown, number], DateOrNull>("add_months");
/** The last day of the date's month. */
export const lastDay = columnFunction<[unknown], DateOrNull>("last_day");
/** `(start, dayOfWeek)`: the first date after `start` that is the named day, such as `Mon`. */
export const nextDay = columnFunction<[unknown, Constant<string>], DateOrNull>("next_day", {
  constants: [1],
});
/** `(end, start)`: the number of days from `start` to `end`. */
export const datediff = columnFunction<[unknown, unknown], NumberOrNull>("datediff");
/** `(end, start)`: the number of days from `start` to `end`. */
export const dateDiff = columnFunction<[unknown, unknown], NumberOrNull>("date_diff");
/**
 * `(end, start[, roundOff])`: the months from `start` to `end`, with a part of one in 31sts, to 8
 * decimals.
 */
export const monthsBetween = columnFunction<[unknown, unknown, boolean?], NumberOrNull>(
  "months_between",
);
/**
 * `(unit, quantity, timestamp)`: the timestamp a number of units later, from `YEAR` down to
 * `MICROSECOND`.
 */
export const timestampAdd = columnFunction<[Constant<string>, number, unknown], DateOrNull>(
  "timestampadd",
  { constants: [0] },
);
/**
 * `(unit, start, end)`: the number of whole units from `start` to `end`, as calendar and clock show
 * them.
 */
export const timestampDiff = columnFunction<[Constant<string>, unknown, unknown], NumberOrNull>(
  "timestampdiff",
  { constants: [0] },
);
/** `(date, unit)`: the first day of the date's `year`, `quarter`, `month` or `week`; else null. */
export const trunc = columnFunction<[unknown, Constant<string>], Date | null>("trunc", {
  constants: [1],
});
/**
 * `(unit, timestamp)`: the start of a unit of `trunc`, or of the `day`, `hour`, down to
 * `microsecond`.
 */
export const dateTrunc = columnFunction<[Constant<string>, unknown], Date | null>("date_trunc", {
  constants: [0],
});
/** `(value[, pattern])`: reads a date by a pattern, or as a cast does. */
export const toDate = columnFunction<[unknown, Constant<string>?], DateOrNull>("to_date", {
  constants: [1],
});
/** `(value[, pattern])`: reads a timestamp by a pattern, or as a cast does. */
export const toTimestamp = columnFunction<[unknown, Constant<string>?], DateOrNull>(
  "to_timestamp",
  { constants: [1] },
);
/** `(value[, pattern])`: `toTimestamp` for a time in no zone. */
export const toTimestampNtz = columnFunction<[unknown, Constant<string>?], DateOrNull>(
  "to_timestamp_ntz",
  { constants: [1] },
);
/** `(value[, pattern])`: `toDate`, with null for text that it cannot read. */
export const tryToDate = columnFunction<[unknown, Constant<string>?], Date | null>("try_to_date", {
  constants: [1],
});
/** `(value[, pattern])`: `toTimestamp`, with null for text that it cannot read. */
export const tryToTimestamp = columnFunction<[unknown, Constant<string>?], Date | null>(
  "try_to_timestamp",
  { constants: [1] },
);
/** `(timestamp, pattern)`: prints a date or a timestamp by a pattern such as `yyyy-MM-dd HH:mm`. */
export const dateFormat = columnFunction<[unknown, Constant<string>], TextOrNull>("date_format", {
  constants: [1],
});
/**
 * `([value, pattern])`: seconds since 1970 at a time, by default now. Text is read as `yyyy-MM-dd
 * HH:mm:ss`.
 */
export const unixTimestamp = columnFunction<[unknown?, Constant<string>?], NumberOrNull>(
  "unix_timestamp",
  { constants: [1] },
);
/**
 * `(seconds[, pattern])`: prints a time given in seconds since 1970, by default as `yyyy-MM-dd
 * HH:mm:ss`.
 */
export const fromUnixtime = columnFunction<[number, Constant<string>?], TextOrNull>(
  "from_unixtime",
  { constants: [1] },
);
/** The timestamp a number of seconds, whole or not, after the start of 1970. */
export const timestampSeconds = columnFunction<[number], DateOrNull>("timestamp_seconds");
/** The timestamp a number of milliseconds after the start of 1970. */
export const timestampMillis = columnFunction<[number], DateOrNull>("timestamp_millis");
/** The timestamp a number of microseconds after the start of 1970. */
export const timestampMicros = columnFunction<[number], DateOrNull>("timestamp_micros");
/** The date a number of days after 1970-01-01. */
export const dateFromUnixDate = columnFunction<[number], DateOrNull>("date_from_unix_date");
/** Whole seconds since the start of 1970. */
export const unixSeconds = columnFunction<[unknown], NumberOrNull>("unix_seconds");
/** Whole milliseconds since the start of 1970. */
export const unixMillis = columnFunction<[unknown], NumberOrNull>("unix_millis");
/** Whole microseconds since the start of 1970. */
export const unixMicros = columnFunction<[unknown], NumberOrNull>("unix_micros");
/** Days since 1970-01-01. */
export const unixDate = columnFunction<[unknown], NumberOrNull>("unix_date");
/** `(year, month, day)`: the date with these fields. */
export const makeDate = columnFunction<[number, number, number], DateOrNull>("make_date");
/**
 * `(year, month, day, hour, minute, second[, zone])`: the timestamp with these fields, by default
 * in the session's zone.
 */
export const makeTimestamp = columnFunction<
  [number, number, number, number, number, number, Constant<string>?],
  DateOrNull
>("make_timestamp", { constants: [6] });
/** `(year, month, day, hour, minute, second)`: the time in no zone with these fields. */
export const makeTimestampNtz = columnFunction<
  [number, number, number, number, number, number],
  DateOrNull
>("make_timestamp_ntz");
/** `(timestamp, zone)`: the timestamp moved forward by the zone's offset from UTC. */
export const fromUtcTimestamp = columnFunction<[unknown, Constant<string>], DateOrNull>(
  "from_utc_timestamp",
  { constants: [1] },
);
/** `(timestamp, zone)`: the timestamp moved back by the zone's offset from UTC. */
export const toUtcTimestamp = columnFunction<[unknown, Constant<string>], DateOrNull>(
  "to_utc_timestamp",
  { constants: [1] },
);
/** The date on which the query starts. */
export const currentDate = columnFunction<[], Date>("current_date");
/** The time at which the query starts. */
export const currentTimestamp = columnFunction<[], Date>("current_timestamp");
/** What the session's clock shows as the query starts. */
export const localtimestamp = columnFunction<[], Date>("localtimestamp");
/** The session's time zone. */
export const currentTimezone = columnFunction<[], string>("current_timezone");
/** The same as `toTimestamp`. */
export const toTimestampLtz = toTimestamp;
/** The same as `unixTimestamp`. */
export const toUnixTimestamp = unixTimestamp;
/** The same as `currentTimestamp`. */
export const now = currentTimestamp;
/** The same as `currentDate`. */
export const curdate = currentDate;
/** `([from,] to, time)`: a time in no zone, moved from one zone, by default the session's, to another. Zones are columns. */
export const convertTimezone = columnFunction<[unknown, unknown, unknown?], DateOrNull>(
  "convert_timezone",
);
/** `([days, hours, minutes, seconds])`: the day-time interval that is their sum. */
export const makeDtInterval = columnFunction<[number?, number?, number?, number?], NumberOrNull>(
  "make_dt_interval",
);
/** `([years, months])`: the year-month interval that is their sum. */
export const makeYmInterval = columnFunction<[number?, number?], NumberOrNull>("make_ym_interval");
