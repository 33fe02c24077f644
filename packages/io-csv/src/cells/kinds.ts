import { fitsLong, MAX_DECIMAL_PRECISION } from "@foldframe/core/data";
import { EXACT_DIGITS } from "@foldframe/io";
import type { ReadOptions } from "../read-options";
import { amountOf, numeralOf, type Numeral } from "./numbers";

/** Words that often stand for null. */
export const MISSING_WORDS = ["NA", "N/A", "n/a", "#N/A", "NULL", "null", "None", "\\N", "-"];
const FIRST_WORD_BIT = 21;

/** What a cell shows about its column, as bits. A column's kinds are the union of its cells'. */
export const Kind = {
  TEXT: 1 << 0,
  BOOLEAN: 1 << 1,
  /** `$5`, `12%` or `(1.50)`, with the kinds of the number inside. */
  DRESSED: 1 << 2,

  INT: 1 << 3,
  /** Past 32 bits, but exact as a double. */
  LONG: 1 << 4,
  /** Within 64 bits. */
  WIDE: 1 << 5,
  /** Within 38 digits. */
  HUGE: 1 << 6,
  FRACTION: 1 << 7,
  /** A number only if the decimal mark is a point. */
  POINT: 1 << 8,
  /** A number only if it is a comma. */
  COMMA: 1 << 9,
  /** `1.234`: a number either way, but not the same. */
  EITHER_POINT: 1 << 10,
  /** `1,234`. */
  EITHER_COMMA: 1 << 11,
  GROUPED: 1 << 12,
  /** `123 456 789`, which may as well be a telephone number. */
  SPACED: 1 << 13,

  ISO: 1 << 14,
  /** A date by one of the patterns that are tried. */
  PATTERN: 1 << 15,
  /** With either of the last two: it has a time of day. */
  CLOCK: 1 << 16,
  /** `01/02/03`: a date by one of those patterns, if it had `yy`. */
  SHORT_DATE: 1 << 17,
  /** A date whose two-digit year is put in 2050 or later, which the user may not mean. */
  FAR_YEAR: 1 << 18,
  /** A bit for each of `MISSING_WORDS`. */
  MISSING: (2 ** MISSING_WORDS.length - 1) << FIRST_WORD_BIT,
} as const;

export const NUMBER_KINDS = Kind.ISO - Kind.DRESSED;
export const DATE_KINDS = Kind.ISO | Kind.PATTERN | Kind.CLOCK | Kind.SHORT_DATE | Kind.FAR_YEAR;

/** The bit of a word of `MISSING_WORDS`, or 0. */
export function missingKind(text: string): number {
  const at = MISSING_WORDS.indexOf(text);
  return at < 0 ? 0 : 1 << (FIRST_WORD_BIT + at);
}

/** The kinds of a number as a spreadsheet shows it, or 0 if `text` is none. */
export function dressedKinds(text: string, options: ReadOptions): number {
  const amount = amountOf(text);
  let kinds = amount ? numberKinds(amount.numeral, options) : 0;
  if (kinds === 0) return 0;
  // Those who put these signs first write a decimal point.
  if (/[$£¥₹] ?[-(]?\d/.test(text) && !/R\$/.test(text) && options.decimalMark === undefined) {
    if (kinds === Kind.EITHER_COMMA) kinds = Kind.INT | Kind.POINT | Kind.GROUPED;
    if (kinds === Kind.EITHER_POINT) kinds = Kind.FRACTION | Kind.POINT;
  }
  return kinds | Kind.DRESSED | (amount!.isPercent ? Kind.FRACTION : 0);
}

const NON_FINITE = /^(NaN|nan|[-+]?([Ii]nf|Infinity))$/;

/** The value of NaN or an infinity by the options' spellings. */
export function namedNumber(text: string, options: ReadOptions): number | undefined {
  if (text === options.nanValue) return NaN;
  if (text === options.positiveInf) return Infinity;
  return text === options.negativeInf ? -Infinity : undefined;
}

/** The kinds of a number, or 0 if `text` is none. A code that a number would alter is none. */
export function numberKinds(text: string, options: ReadOptions): number {
  if (NON_FINITE.test(text) || namedNumber(text, options) !== undefined) return Kind.FRACTION;
  const [byPoint, byComma] = [numeralOf(text, "."), numeralOf(text, ",")];
  const numeral = byPoint ?? byComma;
  if (numeral === undefined || isCode(text, numeral)) return 0;
  if (byPoint && byComma && byPoint.plain !== byComma.plain) {
    return text.includes(".") ? Kind.EITHER_POINT : Kind.EITHER_COMMA;
  }
  const size = numeral.isInteger ? sizeOf(numeral) : Kind.FRACTION;
  const mark = byPoint && byComma ? 0 : byPoint ? Kind.POINT : Kind.COMMA;
  const spaced = numeral.grouping === " " && numeral.isInteger ? Kind.SPACED : 0;
  return size && size | mark | spaced | (numeral.grouping === undefined ? 0 : Kind.GROUPED);
}

/** `007`, `+4930123456`, `192.168.100.200`, or `12E999`, which no double holds. */
function isCode(text: string, { whole, plain, grouping, isInteger }: Numeral): boolean {
  if (whole.length > 1 && whole[0] === "0") return true;
  if (!isInteger) return !Number.isFinite(Number(plain));
  if (grouping === ".") return whole.length > 9 && whole.length <= 12;
  return text[0] === "+" && whole.length >= 7;
}

function sizeOf({ plain, whole }: Numeral): number {
  const value = Number(plain);
  if ((value | 0) === value) return Kind.INT;
  if (whole.length <= EXACT_DIGITS || Number.isSafeInteger(value)) return Kind.LONG;
  if (whole.length > MAX_DECIMAL_PRECISION) return 0;
  return fitsLong(BigInt(plain)) ? Kind.WIDE : Kind.HUGE;
}
