import { digitBits, digitRun, digitsValue, powerOfTen } from "./digits";

/** What the last reader here found: a day since 1970, or microseconds by the clock on the wall. */
export let found: i64 = 0;
/** The seconds by which that clock is ahead of UTC, if the text says. */
export let offset: i32 = 0;
export let hasOffset = false;

const DATE_BYTES: usize = 10;
const CLOCK_BYTES: usize = 19;

/** `2024-01-31`. */
export function readDate(start: usize, end: usize): bool {
  return end - start === DATE_BYTES && readDay(start);
}

/** A date, or with `[ T]10:00:00`, a fraction, and `Z`, `+02` or `+02:00`. Only years that a double holds. */
export function readTimestamp(start: usize, end: usize): bool {
  if (end - start < DATE_BYTES || !inline.always(readDay(start)) || abs<i64>(found) > 100_000)
    return false;
  found *= 86_400_000_000;
  hasOffset = false;
  if (end - start === DATE_BYTES) return true;
  const joint = load<u8>(start, 10);
  const isClock =
    (joint === 32 || joint === 84) &&
    (digitBits(start + 11) & 0xff) === 0xdb &&
    load<u8>(start, 13) === 58 &&
    load<u8>(start, 16) === 58;
  const hour = pair(start + 11),
    minute = pair(start + 14),
    second = pair(start + 17);
  if (end - start < CLOCK_BYTES || !isClock || hour > 23 || minute > 59 || second > 59)
    return false;
  found += i64((hour * 60 + minute) * 60 + second) * 1_000_000;
  let at = start + CLOCK_BYTES;
  if (at < end && load<u8>(at) === 46) {
    const run = inline.always(digitRun(++at));
    if (run === 0) return false;
    const kept = min<usize>(run, 6);
    found += i64(inline.always(digitsValue(at, kept))) * i64(i32(powerOfTen(6 - kept)));
    at += run;
  }
  hasOffset = at !== end;
  offset = 0;
  return at === end || (end - at === 1 ? load<u8>(at) === 90 : readOffset(at, end));
}

function readOffset(at: usize, end: usize): bool {
  const sign = load<u8>(at);
  const bits = digitBits(at + 1);
  const hasMinutes = end - at === 6 && load<u8>(at, 3) === 58 && (bits & 0x18) === 0x18;
  if ((sign !== 43 && sign !== 45) || (bits & 3) !== 3 || (end - at !== 3 && !hasMinutes))
    return false;
  const hours = pair(at + 1),
    minutes = hasMinutes ? pair(at + 4) : 0;
  offset = (hours * 60 + minutes) * (sign === 45 ? -60 : 60);
  return hours < 18 && minutes < 60;
}

function readDay(at: usize): bool {
  if ((digitBits(at) & 0x3ff) !== 0x36f || load<u8>(at, 4) !== 45 || load<u8>(at, 7) !== 45)
    return false;
  const year = u32(pair(at) * 100 + pair(at + 2)),
    month = u32(pair(at + 5)),
    day = u32(pair(at + 8));
  if (year === 0 || month - 1 >= 12 || (day - 1 >= 28 && day - 1 >= daysIn(year, month)))
    return false;
  // Years that start in March end in their leap day.
  const years = month > 2 ? year : year - 1;
  const leapDays = (years >> 2) - years / 100 + years / 400;
  const ofYear = (153 * (month > 2 ? month - 3 : month + 9) + 2) / 5 + day - 1;
  found = i64(years * 365 + leapDays + ofYear) - 719_468;
  return true;
}

function daysIn(year: u32, month: u32): u32 {
  if (month !== 2) return 30 + ((month + (month >> 3)) & 1);
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

function pair(at: usize): i32 {
  return (i32(load<u8>(at)) & 15) * 10 + (i32(load<u8>(at, 1)) & 15);
}
