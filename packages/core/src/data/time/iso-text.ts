import { fitsLong, type Integer } from "../values/value";
import { civilFromDays, validDate } from "./calendar";
import { MICROS_PER_SECOND, toInstant, toLocal, validClock } from "./local-time";
import { now } from "./query-clock";
import { findZone, UTC, type Zone } from "./zone";

export function padded(value: number, width: number): string {
  return String(value).padStart(width, "0");
}

/** `2024-01-31`. A year outside 0 to 9999 has a sign. */
export function formatDate(days: number): string {
  const { year, month, day } = civilFromDays(days);
  const sign = year < 0 ? "-" : year > 9999 ? "+" : "";
  return `${sign}${padded(Math.abs(year), 4)}-${padded(month, 2)}-${padded(day, 2)}`;
}

/** `2024-01-31 10:00:00`, with a fraction only if there is one. */
export function formatTimestamp(instant: Integer, zone: Zone): string {
  const { days, micros } = toLocal(instant, zone);
  const seconds = Math.floor(micros / MICROS_PER_SECOND);
  const clock = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  const fraction = `.${padded(micros % MICROS_PER_SECOND, 6)}`.replace(/\.?0*$/, "");
  return `${formatDate(days)} ${clock.map((field) => padded(field, 2)).join(":")}${fraction}`;
}

/** Drops the spaces and control characters that Spark ignores around text that it casts. */
export function trimControls(text: string): string {
  const blank = (code: number): boolean => code <= 0x20 || code === 0x7f;
  let [start, end] = [0, text.length];
  while (start < end && blank(text.charCodeAt(start))) start++;
  while (end > start && blank(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

const DATE = /^([+-]?\d{4,7})(?:$|-(\d\d?)(?:$|-(\d\d?)(?:$|[ T])))/;
const DATE_AND_REST = /^([+-]?\d{4,6})(?:-(\d\d?)(?:-(\d\d?)(?:[ T](.+))?)?)?$/;
const CLOCK = /^(\d\d?)(?::(\d\d?)(?::(\d\d?)(?:\.(\d*))?(\D.*)?)?)?$/;

/** Reads a date as `CAST` does: `2024`, `2024-1` or `2024-01-31`, whatever time follows it. */
export function parseDate(text: string): number | undefined {
  const match = DATE.exec(trimControls(text));
  return match === null ? undefined : dateOf(match);
}

function dateOf([, year, month = "1", day = "1"]: RegExpExecArray): number | undefined {
  return validDate(Number(year), Number(month), Number(day));
}

/**
 * Reads a timestamp as `CAST` does, in `zone` unless the text names its own; a time alone is
 * today's. With a `zone` of null it reads a timestamp_ntz, and ignores a zone in the text.
 */
export function parseTimestamp(text: string, zone: Zone | null): Integer | undefined {
  const trimmed = trimControls(text);
  const date = DATE_AND_REST.exec(trimmed);
  if (date === null && (zone === null || !/^T|:/.test(trimmed))) return undefined;
  const clock = CLOCK.exec(date === null ? trimmed.replace(/^T/, "") : (date[4] ?? "0"));
  if (clock === null) return undefined;
  const [, hour, minute = "0", second = "0", fraction = "", zoneId] = clock;
  const named = zoneId === undefined ? (zone ?? UTC) : findZone(zoneId.trim());
  if (named === undefined) return undefined;
  const days = date === null ? toLocal(now(), named).days : dateOf(date);
  const ofMinute = Number(second + fraction.slice(0, 6).padEnd(6, "0"));
  const micros = validClock(Number(hour), Number(minute), ofMinute);
  if (days === undefined || micros === undefined) return undefined;
  const instant = toInstant(days, micros, zone === null ? UTC : named);
  return typeof instant === "number" || fitsLong(instant) ? instant : undefined;
}
