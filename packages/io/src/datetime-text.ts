import type { Settings } from "@foldframe/core/base";
import {
  epochSeconds,
  formatDate,
  formatTimestamp,
  padded,
  parseDate,
  parseTimestamp,
  patternFormatter,
  patternParser,
  requireZone,
  toInstant,
  toLocal,
  UTC,
  type DataType,
  type Integer,
  type Value,
} from "@foldframe/core/data";
import type { OptionReader } from "./option-reader";

export interface DatetimeOptions {
  readonly timeZone: string;
  /** By the kind of type. */
  readonly patterns: Readonly<Partial<Record<DataType["kind"], string>>>;
  /** Whether text that does not match its pattern is tried as `CAST` would read it. */
  readonly fallback: boolean;
  /** The first of the hundred years that `yy` can stand for, if not 2000. */
  readonly firstYear?: number;
}

/** The option that holds the pattern for each kind of type. */
export const PATTERN_OPTIONS: Readonly<Partial<Record<DataType["kind"], string>>> = {
  date: "dateFormat",
  timestamp: "timestampFormat",
  timestamp_ntz: "timestampNTZFormat",
};

export function datetimeOptions(reader: OptionReader, settings: Settings): DatetimeOptions {
  const timeZone = reader.text("timeZone") ?? settings.timeZone;
  if (timeZone !== settings.timeZone) requireZone(timeZone);
  const patterns = Object.fromEntries(
    Object.entries(PATTERN_OPTIONS).map(([kind, name]) => [kind, reader.text(name)]),
  );
  // A bad pattern is refused now, and not at the first row.
  for (const pattern of Object.values(patterns))
    if (pattern !== undefined) patternFormatter(pattern, UTC);
  const firstYear = reader.count("twoDigitYearStart", 9900);
  return {
    timeZone,
    patterns,
    firstYear,
    fallback: reader.boolean("enableDateTimeParsingFallback") ?? false,
  };
}

/** Reads a date or a timestamp of either kind, or gives `undefined`. */
export function datetimeParser(
  type: DataType,
  options: DatetimeOptions,
): (text: string) => Integer | undefined {
  const zone = type.kind === "timestamp" ? requireZone(options.timeZone) : null;
  const lenient = type.kind === "date" ? parseDate : (text: string) => parseTimestamp(text, zone);
  const pattern = options.patterns[type.kind];
  if (pattern === undefined) return lenient;
  const parse = patternParser(pattern, zone, options.firstYear);
  return (text) => {
    const instant = parse(text);
    if (instant === undefined) return options.fallback ? lenient(text) : undefined;
    return type.kind === "date" ? toLocal(instant, UTC).days : instant;
  };
}

/** Without a pattern it writes ISO 8601, with microseconds where Spark would cut them off. */
export function datetimeFormatter(
  type: DataType,
  options: DatetimeOptions,
): (value: Value) => string {
  const zone = type.kind === "timestamp" ? requireZone(options.timeZone) : undefined;
  const pattern = options.patterns[type.kind];
  if (pattern !== undefined) {
    const format = patternFormatter(pattern, zone ?? UTC);
    return (value) =>
      format(type.kind === "date" ? toInstant(value as number, 0, UTC) : (value as Integer));
  }
  if (type.kind === "date") return (value) => formatDate(value as number);
  return (value) => {
    const [clock, fraction = ""] = formatTimestamp(value as Integer, zone ?? UTC).split(".");
    const local = `${clock.replace(" ", "T")}.${fraction.padEnd(fraction.length > 3 ? 6 : 3, "0")}`;
    return zone ? local + offsetText(zone.offsetAt(epochSeconds(value as Integer))) : local;
  };
}

export function offsetText(offset: number): string {
  if (offset === 0) return "Z";
  const size = Math.abs(offset);
  const fields = [Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60];
  const text = fields.map((field) => padded(field, 2)).join(":");
  return (offset < 0 ? "-" : "+") + text.replace(/:00$/, "");
}
