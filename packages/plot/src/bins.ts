import { floor, month, year, type Column } from "@foldframe/core/api";
import type { Source } from "./source";

/** Numbered intervals of an axis, each of which holds its start and not its end. */
export interface Bins {
  /** The number of the bin that a row is in, or null. */
  readonly ofRow: Column;
  startOf(bin: number): number;
}

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
const CLOCK_WIDTHS = [
  ...[1, 10, 100],
  ...[SECOND, MINUTE].flatMap((unit) => [1, 2, 5, 10, 15, 30].map((n) => n * unit)),
  ...[1, 2, 3, 6, 12].map((n) => n * HOUR),
  ...[1, 2, 7, 14].map((n) => n * DAY),
];
const SHORTEST_MONTH = 28 * DAY;
/** Keeps 0.3 out of the bin that ends there, though 0.3 / 0.1 is just under 3. */
const NUDGE = 1e-9;

/** The narrowest bins with round edges of which `count` cover the range, wherever it starts. */
export function binsFor(source: Source, least: number, most: number, count: number): Bins {
  const needed = most / (count - 1) - least / (count - 1);
  if (source.measure === "number") {
    return evenBins(source, roundUp(needed || Math.abs(most) / 10 || 1), NUDGE);
  }
  if (source.measure === "integer") {
    return evenBins(source, roundUp(Math.max(1, needed || Math.abs(most) / 1e12)));
  }
  const narrowest = Math.max(needed, source.type.kind === "date" ? DAY : 1);
  const width = CLOCK_WIDTHS.find((candidate) => candidate >= narrowest);
  if (width !== undefined) return evenBins(source, width);
  const months = needed / SHORTEST_MONTH;
  return calendarBins(
    source,
    [1, 2, 3, 6, 12].find((n) => n >= months) ?? 12 * roundUp(months / 12),
  );
}

function evenBins({ position }: Source, width: number, nudge = 0): Bins {
  return { ofRow: floor(position.divide(width).plus(nudge)), startOf: (bin) => bin * width };
}

/** Bins of a fixed number of days would catch monthly data now three times and now four. */
function calendarBins({ column }: Source, months: number): Bins {
  const sinceYearZero: Column = year(column).multiply(12).plus(month(column)).minus(1);
  return {
    ofRow: floor(sinceYearZero.divide(months)),
    startOf: (bin) => Date.UTC(2000, bin * months - 2000 * 12),
  };
}

/** The next of 1, 2 or 5 times a power of ten. */
function roundUp(value: number): number {
  const exponent = Math.floor(Math.log10(value));
  const steps = [1, 2, 5, 10].map((digit) => Number(`${digit}e${exponent}`));
  return steps.find((step) => step >= value && step < Infinity) ?? value;
}
