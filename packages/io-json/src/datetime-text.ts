import {
  formatDate,
  formatTimestamp,
  epochSeconds,
  padded,
  parseDate,
  parseTimestamp,
  requireZone,
  UTC,
  type DataType,
  type Integer,
  type OptionReader,
  type Settings,
  type Value,
} from "@foldframe/core";

export interface DatetimeOptions {
  readonly timeZone: string;
  /** By the kind of type. */
  readonly patterns: Readonly<Partial<Record<DataType["kind"], string>>>;
}

export function datetimeOptions(reader: OptionReader, settings: Settings): DatetimeOptions {
  const timeZone = reader.text("timeZone") ?? settings.timeZone;
  if (timeZone !== settings.timeZone) requireZone(timeZone);
  reader.choice("locale", ["en-US", "en"]);
  return { timeZone, patterns: {} };
}

/** Reads a date or a timestamp of either kind, or gives `undefined`. */
export function datetimeParser(
  type: DataType,
  options: DatetimeOptions,
): (text: string) => Integer | undefined {
  if (type.kind === "date") return parseDate;
  const zone = type.kind === "timestamp" ? requireZone(options.timeZone) : null;
  return (text) => parseTimestamp(text, zone);
}

/** Without a pattern it writes ISO 8601, with microseconds where Spark would cut them off. */
export function datetimeFormatter(
  type: DataType,
  options: DatetimeOptions,
): (value: Value) => string {
  if (type.kind === "date") return (value) => formatDate(value as number);
  const zone = type.kind === "timestamp" ? requireZone(options.timeZone) : undefined;
  return (value) => {
    const [clock, fraction = ""] = formatTimestamp(value as Integer, zone ?? UTC).split(".");
    const local = `${clock.replace(" ", "T")}.${fraction.padEnd(fraction.length > 3 ? 6 : 3, "0")}`;
    return zone ? local + offsetText(zone.offsetAt(epochSeconds(value as Integer))) : local;
  };
}

function offsetText(offset: number): string {
  if (offset === 0) return "Z";
  const size = Math.abs(offset);
  const fields = [Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60];
  const text = fields.map((field) => padded(field, 2)).join(":");
  return (offset < 0 ? "-" : "+") + text.replace(/:00$/, "");
}
