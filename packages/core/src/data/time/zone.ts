import { describeValue, FoldframeError } from "../../base";

export const SECONDS_PER_DAY = 86_400;

export interface Zone {
  readonly id: string;
  /** Set when the zone's offset never changes. */
  readonly fixedOffset?: number;
  /** Seconds ahead of UTC at an instant, which is given in seconds since 1970. */
  offsetAt(seconds: number): number;
}

export function fixedZone(id: string, offset: number): Zone {
  return { id, fixedOffset: offset, offsetAt: () => offset };
}

export const UTC = fixedZone("UTC", 0);

const OFFSET = /^(?:UTC|GMT|UT)?([+-])(?:(\d\d?)(?::(\d\d?)(?::(\d\d))?)?|(\d\d)(\d\d)(\d\d)?)$/;
const UTC_NAMES = ["UTC", "Z", "GMT", "UT", "Etc/UTC", "Etc/GMT"];

/** Ids come from data too, so what is remembered about them has a bound. */
const CACHE_ENTRIES = 100_000;
const zones = new Map<string, Zone | undefined>();

/** The zone for an IANA name or an offset such as `+02:00`. Only a name needs `Intl`. */
export function findZone(id: string): Zone | undefined {
  if (!zones.has(id)) {
    if (zones.size === CACHE_ENTRIES) zones.clear();
    const offset = UTC_NAMES.includes(id) ? 0 : parseOffset(id);
    zones.set(id, offset === undefined ? regionZone(id) : fixedZone(id, offset));
  }
  return zones.get(id);
}

export function requireZone(id: string): Zone {
  const zone = findZone(id);
  if (zone !== undefined) return zone;
  throw new FoldframeError(
    "INVALID_TIMEZONE",
    `${describeValue(id)} is not a time zone. Use a region such as "Europe/Paris", or an ` +
      'offset from "-18:00" to "+18:00".',
  );
}

function parseOffset(text: string): number | undefined {
  const match = OFFSET.exec(text);
  if (match === null) return undefined;
  const [hours, minutes, seconds] = [2, 3, 4].map((i) => Number(match[i] ?? match[i + 3] ?? 0));
  const size = hours * 3600 + minutes * 60 + seconds;
  if (minutes > 59 || seconds > 59 || size > 18 * 3600) return undefined;
  return match[1] === "-" ? 0 - size : size;
}

/** The offsets of one UTC day, in which a zone changes at most once. */
interface DayOffsets {
  readonly day: number;
  readonly before: number;
  readonly change: number;
  readonly after: number;
}

/** This many days are found by their low bits, which is faster than a `Map`. */
const RECENT_DAYS = 4096;

/** The range of a `Date`. */
const MAX_SECONDS = 8.64e12;

function regionZone(id: string): Zone | undefined {
  if (!/^[A-Za-z]/.test(id)) return undefined;
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat("en-US", { timeZone: id, timeZoneName: "longOffset" });
  } catch {
    return undefined;
  }
  const ask = (seconds: number): number => {
    const text = format.format(Math.max(-MAX_SECONDS, Math.min(MAX_SECONDS, seconds)) * 1000);
    return parseOffset(text.slice(text.indexOf("GMT"))) ?? 0;
  };
  // Intl takes microseconds for each answer, so it is asked once about a day, not once a row.
  const days = new Map<number, DayOffsets>();
  const offsetsOn = (day: number): DayOffsets => {
    if (days.size === CACHE_ENTRIES) days.clear();
    if (!days.has(day)) days.set(day, surveyDay(day, ask));
    return days.get(day)!;
  };
  const recent = new Array<DayOffsets | undefined>(RECENT_DAYS).fill(undefined);
  const offsetAt = (seconds: number): number => {
    const day = Math.floor(seconds / SECONDS_PER_DAY);
    let offsets = recent[day & (RECENT_DAYS - 1)];
    if (offsets?.day !== day) offsets = recent[day & (RECENT_DAYS - 1)] = offsetsOn(day);
    return seconds < offsets.change ? offsets.before : offsets.after;
  };
  return { id, offsetAt };
}

function surveyDay(day: number, ask: (seconds: number) => number): DayOffsets {
  let [low, high] = [day * SECONDS_PER_DAY, (day + 1) * SECONDS_PER_DAY];
  const [before, after] = [ask(low), ask(high)];
  while (before !== after && high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (ask(middle) === before) low = middle;
    else high = middle;
  }
  return { day, before, change: high, after };
}
