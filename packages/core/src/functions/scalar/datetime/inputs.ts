import { FoldframeError } from "../../../base";
import {
  fitsLong,
  TimestampType,
  zoneFor,
  type DataType,
  type Integer,
  type Zone,
} from "../../../data";
import type { CallSite } from "../call-site";

/** The type and zone in which to read a time: a timestamp_ntz stays one, all else is a timestamp. */
export function timeInput(call: CallSite, index: number): { type: DataType; zone: Zone } {
  const given = call.types[index];
  const type = given.kind === "timestamp_ntz" ? given : call.input(index, TimestampType);
  return { type, zone: zoneFor(type, call.settings) };
}

export function sessionZone(call: CallSite): Zone {
  return zoneFor(TimestampType, call.settings);
}

export function checkedDate(days: number): number {
  if (days === (days | 0)) return days;
  throw outOfRange("date", "5.8 million");
}

export function checkedTimestamp(micros: Integer): Integer {
  if (typeof micros === "number" || fitsLong(micros)) return micros;
  throw outOfRange("timestamp", "292,000");
}

function outOfRange(type: string, years: string): FoldframeError {
  return new FoldframeError(
    "DATETIME_OVERFLOW",
    `The result is past the range of a ${type}, about ${years} years either side of 1970. ` +
      "Check the amount and its unit.",
  );
}
