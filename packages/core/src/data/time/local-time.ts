import type { Settings } from "../../base";
import type { DataType } from "../types/data-type";
import { addExact, divideExact, multiplyExact, subtractExact } from "../values/exact";
import type { Integer } from "../values/value";
import { requireZone, SECONDS_PER_DAY, UTC, type Zone } from "./zone";

export const MICROS_PER_SECOND = 1_000_000;
export const MICROS_PER_MINUTE = 60 * MICROS_PER_SECOND;
export const MICROS_PER_HOUR = 60 * MICROS_PER_MINUTE;
export const MICROS_PER_DAY = 24 * MICROS_PER_HOUR;

/** What a calendar and a clock on the wall show. */
export interface LocalTime {
  readonly days: number;
  /** Since midnight. */
  readonly micros: number;
}

/** The zone in which values of `type` are read: the session's for a timestamp, else none. */
export function zoneFor(type: DataType, settings: Settings): Zone {
  return type.kind === "timestamp" ? requireZone(settings.timeZone) : UTC;
}

export function epochSeconds(instant: Integer): number {
  return divideExact(instant, MICROS_PER_SECOND, "floor") as number;
}

export function toLocal(instant: Integer, zone: Zone): LocalTime {
  const offset = zone.fixedOffset ?? zone.offsetAt(epochSeconds(instant));
  const wall = addExact(instant, offset * MICROS_PER_SECOND);
  if (typeof wall === "number") {
    const days = Math.floor(wall / MICROS_PER_DAY) | 0;
    return { days, micros: wall - days * MICROS_PER_DAY };
  }
  const days = divideExact(wall, MICROS_PER_DAY, "floor") as number;
  return { days, micros: subtractExact(wall, multiplyExact(days, MICROS_PER_DAY)) as number };
}

/**
 * The instant at which clocks in `zone` show this time; it may not fit 64 bits. A time that they
 * skip moves forward by the gap. One that they show twice takes the `preferred` offset if that is
 * one of the two, and else is the earlier.
 */
export function toInstant(days: number, micros: number, zone: Zone, preferred?: number): Integer {
  const wall = days * SECONDS_PER_DAY + Math.floor(micros / MICROS_PER_SECOND);
  const offset = zone.fixedOffset ?? offsetOfWallTime(wall, zone, preferred);
  return addExact(multiplyExact(days, MICROS_PER_DAY), micros - offset * MICROS_PER_SECOND);
}

function offsetOfWallTime(wall: number, zone: Zone, preferred?: number): number {
  const holds = (offset: number): boolean => zone.offsetAt(wall - offset) === offset;
  if (preferred !== undefined && holds(preferred)) return preferred;
  const before = zone.offsetAt(wall - SECONDS_PER_DAY);
  const after = zone.offsetAt(wall + SECONDS_PER_DAY);
  return before === after || holds(before) || !holds(after) ? before : after;
}

/** Microseconds since midnight, if a clock can show these fields. */
export function validClock(hour: number, minute: number, micros: number): number | undefined {
  const valid = hour >= 0 && hour < 24 && minute >= 0 && minute < 60;
  if (!valid || micros < 0 || micros >= MICROS_PER_MINUTE) return undefined;
  return hour * MICROS_PER_HOUR + minute * MICROS_PER_MINUTE + micros;
}
