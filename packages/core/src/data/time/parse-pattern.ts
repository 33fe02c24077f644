import { fitsLong, type Integer } from "../values/value";
import { civilFromDays, daysFromCivil, validDate } from "./calendar";
import { toInstant, validClock } from "./local-time";
import { MONTH_NAMES } from "./names";
import { invalidPattern, patternParts } from "./pattern";
import { findZone, UTC, type Zone } from "./zone";

interface Fields {
  beforeChrist?: boolean;
  year?: number;
  month?: number;
  day?: number;
  dayOfYear?: number;
  hour?: number;
  hourOfHalfDay?: number;
  afternoon?: boolean;
  minute?: number;
  second?: number;
  fraction?: number;
  zoneId?: string;
}

/** The text that a field matches, and what it means. A number out of its range reads as NaN. */
type FieldReader = readonly [source: string, read: (text: string) => Fields];

/**
 * Reads text by one of Spark's datetime patterns, in `zone` unless the text names its own. With a
 * `zone` of null it reads a timestamp_ntz. Missing fields are those of 1970-01-01 00:00:00.
 */
export function patternParser(
  pattern: string,
  zone: Zone | null,
  firstYear = 2000,
): (text: string) => Integer | undefined {
  const readers: FieldReader[1][] = [];
  const sources = patternParts(pattern).map((part) => {
    if (part.kind === "text") return part.text.replace(/\W/g, "\\$&");
    if (part.kind !== "field") return part.kind === "open" ? "(?:" : ")?";
    if ("EFQq".includes(part.letter)) {
      throw invalidPattern(pattern, `${part.letter} serves for printing only, not for reading.`);
    }
    const [source, read] = fieldReader(part.letter, part.count, firstYear);
    readers.push(read);
    return `(${source})`;
  });
  const regex = new RegExp(`^${sources.join("")}$`, "i");
  return (text) => {
    const match = regex.exec(text);
    if (match === null) return undefined;
    const fields: Record<string, unknown> = {};
    for (let i = 0; i < readers.length; i++) {
      if (match[i + 1] === undefined) continue;
      for (const [name, value] of Object.entries(readers[i](match[i + 1]))) {
        if ((fields[name] ??= value) !== value) return undefined;
      }
    }
    return instantOf(fields, zone);
  };
}

const OFFSETS = ["(?:\\d\\d)?", "\\d\\d", ":\\d\\d", "\\d\\d(?:\\d\\d)?", ":\\d\\d(?::\\d\\d)?"];

/** A year of two digits is one of the hundred from `firstYear` on. */
function fieldReader(letter: string, count: number, firstYear: number): FieldReader {
  const digits = count === 1 ? "\\d{1,9}" : letter === "D" ? `\\d{${count},3}` : `\\d{${count}}`;
  const number = (name: keyof Fields, least = 0, most = 366, cycle = Infinity): FieldReader => [
    digits,
    (text) => ({ [name]: +text >= least && +text <= most ? +text % cycle : NaN }),
  ];
  const zoneId = (source: string): FieldReader => [source, (text) => ({ zoneId: text })];
  switch (letter) {
    case "G": {
      const eras = count === 4 ? "Before Christ|Anno Domini" : "BC|AD";
      return [eras, (text) => ({ beforeChrist: /^b/i.test(text) })];
    }
    case "y": {
      if (count === 2)
        return [
          digits,
          (text) => ({ year: firstYear + ((Number(text) + 100 - (firstYear % 100)) % 100) }),
        ];
      const source =
        count < 4 ? `-?\\d{${count},9}` : `${digits}|-\\d{${count},9}|\\+\\d{${count + 1},9}`;
      return [source, (text) => ({ year: Number(text) })];
    }
    case "M":
    case "L": {
      if (count < 3) return number("month");
      const names = MONTH_NAMES.map((name) =>
        (count === 3 ? name.slice(0, 3) : name).toLowerCase(),
      );
      return [names.join("|"), (text) => ({ month: names.indexOf(text.toLowerCase()) + 1 })];
    }
    case "d":
      return number("day");
    case "D":
      return number("dayOfYear");
    case "H":
      return number("hour");
    case "k":
      return number("hour", 1, 24, 24);
    case "K":
      return number("hourOfHalfDay", 0, 11);
    case "h":
      return number("hourOfHalfDay", 1, 12, 12);
    case "a":
      return ["[AP]M", (text) => ({ afternoon: /^p/i.test(text) })];
    case "m":
      return number("minute");
    case "s":
      return number("second");
    case "S":
      return [`\\d{1,${count}}`, (text) => ({ fraction: Number(text.padEnd(6, "0").slice(0, 6)) })];
    case "X":
    case "x":
      return zoneId(`${letter === "X" ? "Z|" : ""}[+-]\\d\\d${OFFSETS[count - 1]}`);
    case "Z":
      return count < 4
        ? fieldReader("x", 2, firstYear)
        : fieldReader(count === 4 ? "O" : "X", count, firstYear);
    case "O":
      return zoneId("GMT(?:[+-]\\d\\d?(?::\\d\\d){0,2})?");
    default:
      return zoneId("[\\w/+:-]+");
  }
}

function instantOf(fields: Fields, zone: Zone | null): Integer | undefined {
  const { afternoon, hourOfHalfDay, minute = 0, second = 0, fraction = 0, zoneId } = fields;
  const hour = fields.hour ?? (hourOfHalfDay ?? 0) + (afternoon ? 12 : 0);
  if ((afternoon ?? hour >= 12) !== hour >= 12 || (hourOfHalfDay ?? hour % 12) !== hour % 12) {
    return undefined;
  }
  const days = dateOf(fields);
  const micros = validClock(hour, minute, second * 1e6 + fraction);
  const named = zoneId === undefined ? (zone ?? UTC) : findZone(zoneId);
  if (days === undefined || micros === undefined || named === undefined) return undefined;
  const instant = toInstant(days, micros, zone === null ? UTC : named);
  return fitsLong(instant) ? instant : undefined;
}

function dateOf({
  beforeChrist,
  year: written = 1970,
  month,
  day,
  dayOfYear,
}: Fields): number | undefined {
  const year = beforeChrist ? 1 - written : written;
  if (dayOfYear === undefined) return validDate(year, month ?? 1, day ?? 1);
  const date = civilFromDays(daysFromCivil(year, 1, dayOfYear));
  const agrees =
    date.year === year && (month ?? date.month) === date.month && (day ?? date.day) === date.day;
  return agrees ? validDate(year, date.month, date.day) : undefined;
}
