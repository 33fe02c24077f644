// The proleptic Gregorian calendar, on days since 1970-01-01. Year 0 is 1 BC.

export interface CivilDate {
  readonly year: number;
  /** From 1. */
  readonly month: number;
  readonly day: number;
}

/** The calendar repeats every 400 years. Years here start in March, so a leap day comes last. */
const DAYS_PER_ERA = 146_097;
const DAYS_FROM_ERA_TO_EPOCH = 719_468;

function daysBeforeYearOfEra(year: number): number {
  return year * 365 + (year >> 2) - ((year / 100) | 0);
}

export function daysFromCivil(year: number, month: number, day: number): number {
  const marchYear = month <= 2 ? year - 1 : year;
  const era = Math.floor(marchYear / 400);
  const dayOfYear = (((153 * ((month + 9) % 12) + 2) / 5) | 0) + day - 1;
  const dayOfEra = daysBeforeYearOfEra(marchYear - era * 400) + dayOfYear;
  return era * DAYS_PER_ERA + dayOfEra - DAYS_FROM_ERA_TO_EPOCH;
}

export function civilFromDays(days: number): CivilDate {
  const era = Math.floor((days + DAYS_FROM_ERA_TO_EPOCH) / DAYS_PER_ERA);
  const dayOfEra = days + DAYS_FROM_ERA_TO_EPOCH - era * DAYS_PER_ERA;
  const leapDays = ((dayOfEra / 1460) | 0) - ((dayOfEra / 36_524) | 0) + ((dayOfEra / 146_096) | 0);
  const yearOfEra = ((dayOfEra - leapDays) / 365) | 0;
  const dayOfYear = dayOfEra - daysBeforeYearOfEra(yearOfEra);
  const marchMonth = ((5 * dayOfYear + 2) / 153) | 0;
  const month = ((marchMonth + 2) % 12) + 1;
  const day = dayOfYear - (((153 * marchMonth + 2) / 5) | 0) + 1;
  return { year: era * 400 + yearOfEra + (month <= 2 ? 1 : 0), month, day };
}

/** For each day from 1970 to 2149 that has been asked for, its year, month and day as bit fields. */
const packedDates = new Int32Array(2 ** 16);

/** `civilFromDays` as `year << 9 | month << 5 | day`, for a loop over rows. It is 0 outside its table. */
function packedDate(days: number): number {
  if (days < 0 || days >= packedDates.length) return 0;
  return packedDates[days] || packDate(days);
}

function packDate(days: number): number {
  const { year, month, day } = civilFromDays(days);
  return (packedDates[days] = (year << 9) | (month << 5) | day);
}

export function yearOf(days: number): number {
  return packedDate(days) >> 9 || civilFromDays(days).year;
}

export function monthOf(days: number): number {
  return (packedDate(days) >> 5) & 15 || civilFromDays(days).month;
}

export function dayOfMonth(days: number): number {
  return packedDate(days) & 31 || civilFromDays(days).day;
}

const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export function daysInMonth(year: number, month: number): number {
  const leapDay = month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return leapDay ? 29 : MONTH_LENGTHS[month - 1];
}

/** The day with these fields, if there is one and a date column can hold it. */
export function validDate(year: number, month: number, day: number): number | undefined {
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return undefined;
  const days = daysFromCivil(year, month, day);
  return days === (days | 0) ? days : undefined;
}

/** 0 for Monday, up to 6 for Sunday. */
export function weekday(days: number): number {
  return (((days + 3) % 7) + 7) % 7;
}

export function dayOfYear(days: number): number {
  return days - daysFromCivil(yearOf(days), 1, 1) + 1;
}

/** The same day of another month, or that month's last day if it is too short. */
export function addMonths(days: number, months: number): number {
  const date = civilFromDays(days);
  const total = date.year * 12 + date.month - 1 + months;
  const year = Math.floor(total / 12);
  const month = total - year * 12 + 1;
  return daysFromCivil(year, month, Math.min(date.day, daysInMonth(year, month)));
}
