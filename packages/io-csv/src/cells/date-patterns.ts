import type { DatetimeOptions } from "@foldframe/io";

/** A spelling of dates that inference tries. */
export interface DatePattern {
  readonly pattern: string;
  /** The part that reads a date alone. Two patterns that agree in it never disagree on a cell. */
  readonly date: string;
  /** The type, where the user's option tells it. */
  readonly kind?: "date" | "timestamp" | "timestamp_ntz";
}

const DATES = [
  ...["/", ".", "-"].flatMap((by) => [`d${by}M${by}yyyy`, `M${by}d${by}yyyy`]),
  "yyyy/M/d",
  "d-MMM-yyyy",
  "d MMM yyyy",
  "d MMMM yyyy",
  "MMM d, yyyy",
  "MMMM d, yyyy",
];
const CLOCKS = ["[ H:mm[:ss[.SSSSSS]]]", "[ h:mm[:ss] a]"];

/** The user's patterns if there are any, or else the usual ones. At most 31, since each is a bit. */
export function datePatterns({ patterns }: DatetimeOptions): DatePattern[] {
  const given = (["date", "timestamp_ntz", "timestamp"] as const).flatMap((kind) => {
    const pattern = patterns[kind];
    return pattern === undefined ? [] : [{ pattern, date: "", kind }];
  });
  if (given.length > 0) return given;
  return withClocks(DATES);
}

/** Those with a year of two digits, which are only ever advised. */
export const SHORT_PATTERNS = withClocks(
  DATES.filter((date) => !date.startsWith("y")).map((date) =>
    // Without the zeros, `1.2.10` is more likely a version.
    date.replace("yyyy", "yy").replace("d.M", "d.MM").replace("M.d", "MM.dd"),
  ),
);

function withClocks(dates: readonly string[]): DatePattern[] {
  return dates.flatMap((date) => CLOCKS.map((clock) => ({ pattern: date + clock, date })));
}
