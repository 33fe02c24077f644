import type { Integer } from "../values/value";
import { civilFromDays, dayOfYear, weekday, type CivilDate } from "./calendar";
import { padded } from "./iso-text";
import {
  epochSeconds,
  MICROS_PER_DAY,
  MICROS_PER_HOUR,
  MICROS_PER_MINUTE,
  MICROS_PER_SECOND,
  toLocal,
  type LocalTime,
} from "./local-time";
import { DAY_NAMES, MONTH_NAMES } from "./names";
import { patternParts } from "./pattern";
import type { Zone } from "./zone";

interface Moment extends CivilDate, LocalTime {
  readonly instant: Integer;
  /** Counted within its era, if the pattern has one. */
  readonly shownYear: number;
}

type Writer = (moment: Moment) => string;

/** Prints instants in `zone` by one of Spark's datetime patterns, in American English. */
export function patternFormatter(pattern: string, zone: Zone): (instant: Integer) => string {
  const parts = patternParts(pattern);
  const byEra = parts.some((part) => part.kind === "field" && part.letter === "G");
  const writers = parts.map((part): Writer => {
    if (part.kind === "field") return fieldWriter(part.letter, part.count, zone);
    return () => (part.kind === "text" ? part.text : "");
  });
  const print = (instant: Integer, { days, micros }: LocalTime): string => {
    const { year, month, day } = civilFromDays(days);
    const shownYear = byEra && year < 1 ? 1 - year : year;
    const moment = { instant, days, micros, year, shownYear, month, day };
    let text = "";
    for (const write of writers) text += write(moment);
    return text;
  };
  const grain = Math.min(
    ...parts.map((part) => (part.kind === "field" ? grainOf(part.letter) : MICROS_PER_DAY)),
  );
  if (grain === 0) return (instant) => print(instant, toLocal(instant, zone));
  const [spans, texts]: [number[], string[]] = [
    new Array<number>(KEPT_TEXTS).fill(NaN),
    new Array<string>(KEPT_TEXTS),
  ];
  return (instant) => {
    const local = toLocal(instant, zone);
    const span = local.days * (MICROS_PER_DAY / grain) + Math.floor(local.micros / grain);
    const at = span & (KEPT_TEXTS - 1);
    if (spans[at] !== span) [spans[at], texts[at]] = [span, print(instant, local)];
    return texts[at];
  };
}

/** The texts of this many days, hours or minutes are kept, and found by their low bits. */
const KEPT_TEXTS = 1024;

/** The microseconds on the clock for which a field prints the same, or 0 if that is no long time. */
function grainOf(letter: string): number {
  if ("GyQqMLdDEFV".includes(letter)) return MICROS_PER_DAY;
  return "ahHkK".includes(letter) ? MICROS_PER_HOUR : letter === "m" ? MICROS_PER_MINUTE : 0;
}

const hour = (moment: Moment): number => Math.floor(moment.micros / MICROS_PER_HOUR);
const month = (moment: Moment): number => moment.month;
const quarter = (moment: Moment): number => Math.ceil(moment.month / 3);

const NUMBERS: Record<string, (moment: Moment) => number> = {
  M: month,
  L: month,
  Q: quarter,
  q: quarter,
  d: ({ day }) => day,
  D: ({ days }) => dayOfYear(days),
  F: ({ day }) => ((day - 1) % 7) + 1,
  H: hour,
  k: (moment) => hour(moment) || 24,
  K: (moment) => hour(moment) % 12,
  h: (moment) => hour(moment) % 12 || 12,
  m: ({ micros }) => Math.floor(micros / MICROS_PER_MINUTE) % 60,
  s: ({ micros }) => Math.floor(micros / MICROS_PER_SECOND) % 60,
};

function fieldWriter(letter: string, count: number, zone: Zone): Writer {
  const name = (full: string): string => (count === 4 ? full : full.slice(0, 3));
  if (count > 2 && "ML".includes(letter)) return (moment) => name(MONTH_NAMES[moment.month - 1]);
  if (count > 2 && "Qq".includes(letter)) {
    const ordinals = ["1st", "2nd", "3rd", "4th"];
    const names = ordinals.map((nth, i) => (count === 3 ? `Q${i + 1}` : `${nth} quarter`));
    return (moment) => names[quarter(moment) - 1];
  }
  switch (letter) {
    case "y":
      return ({ shownYear }) => yearText(shownYear, count);
    case "G": {
      const eras = count === 4 ? ["Before Christ", "Anno Domini"] : ["BC", "AD"];
      return ({ year }) => eras[Number(year > 0)];
    }
    case "E":
      return ({ days }) => name(DAY_NAMES[weekday(days)]);
    case "a":
      return (moment) => (hour(moment) < 12 ? "AM" : "PM");
    case "S":
      return ({ micros }) => `${padded(micros % MICROS_PER_SECOND, 6)}000`.slice(0, count);
    case "V":
      return () => zone.id;
    case "z":
      return zoneNameWriter(zone, count === 4 ? "long" : "short");
    case "O":
    case "X":
    case "x":
    case "Z":
      return ({ instant }) => offsetText(zone.offsetAt(epochSeconds(instant)), letter, count);
    default:
      return (moment) => padded(NUMBERS[letter](moment), count);
  }
}

function yearText(year: number, count: number): string {
  if (count === 2) return padded(Math.abs(year) % 100, 2);
  const digits = padded(Math.abs(year), count);
  return (year < 0 ? "-" : count >= 4 && digits.length > count ? "+" : "") + digits;
}

function offsetText(offset: number, letter: string, count: number): string {
  if (letter === "Z") {
    return count < 4
      ? offsetText(offset, "x", 2)
      : offsetText(offset, count === 4 ? "O" : "X", count);
  }
  if (offset === 0 && letter !== "x") return letter === "X" ? "Z" : "GMT";
  const size = Math.abs(offset);
  const fields = [Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60];
  const withSeconds = fields[2] > 0 && (count > 3 || letter === "O");
  const shown = fields.slice(0, withSeconds ? 3 : count > 1 || fields[1] > 0 ? 2 : 1);
  const digits = shown.map((field, i) => padded(field, letter === "O" && count + i === 1 ? 1 : 2));
  const separator = letter === "O" || count === 3 || count === 5 ? ":" : "";
  return `${letter === "O" ? "GMT" : ""}${offset < 0 ? "-" : "+"}${digits.join(separator)}`;
}

function zoneNameWriter(zone: Zone, timeZoneName: "short" | "long"): Writer {
  if (zone.fixedOffset !== undefined && zone.id !== "UTC") return () => zone.id;
  const format = new Intl.DateTimeFormat("en-US", { timeZone: zone.id, timeZoneName });
  return ({ instant }) => {
    const millis = Math.max(-8.64e15, Math.min(8.64e15, epochSeconds(instant) * 1000));
    return (
      format.formatToParts(millis).find(({ type }) => type === "timeZoneName")?.value ?? zone.id
    );
  };
}
