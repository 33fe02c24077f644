import { PATTERN_OPTIONS } from "@foldframe/io";
import { isNumeric, MAX_DECIMAL_PRECISION, type DataType } from "@foldframe/core/data";
import { datePatterns, SHORT_PATTERNS } from "../cells/date-patterns";
import { DATE_KINDS, Kind, MISSING_WORDS, missingKind, NUMBER_KINDS } from "../cells/kinds";
import { PLAIN_STYLE, type ColumnStyle, type DecimalMark } from "../details";
import type { Syntax } from "../records/record-cursor";
import type { Tally } from "./tally";

export interface Verdict {
  readonly type: DataType;
  readonly style: ColumnStyle;
  readonly doubt?: Doubt;
}

/** Something about a column that the user must be told. */
export interface Doubt {
  /** The kinds of the cells that show it. */
  readonly kinds: number;
  /** Follows the quoted cell. */
  readonly cause: string;
  readonly remedy: string;
}

const EITHER = Kind.EITHER_POINT | Kind.EITHER_COMMA;
const MARKED = Kind.POINT | Kind.COMMA;
const SET_MARK = 'Set the option decimalSeparator to "." or ",".';
const SET_CENTURY =
  "Years of two digits count from 2000, so 85 is 2085. For 1950 to 2049, set the option twoDigitYearStart to 1950.";
const TEXT: Verdict = { type: { kind: "string" }, style: PLAIN_STYLE };

const textBecause = (kinds: number, cause: string, remedy: string): Verdict => {
  return { ...TEXT, doubt: { kinds, cause, remedy } };
};

/**
 * The type and the spelling of each column. Where a type is `declared`, only the spelling is open.
 * `typed` marks the columns that look as if they were not text.
 */
export function judgeColumns(
  tallies: readonly Tally[],
  declared: readonly DataType[] | undefined,
  typed: readonly boolean[],
  syntax: Syntax,
): Verdict[] {
  const numeric = tallies.filter(({ kinds }) => (kinds & ~NUMBER_KINDS) === 0);
  const fileMarks = numeric.reduce((all, { kinds }) => all | (kinds & MARKED), 0);
  const verdicts = tallies.map((tally, i): Verdict => {
    const type = declared?.[i];
    if (type === undefined && typed[i] && tally.kinds & Kind.TEXT) return spoilt(tally, syntax);
    if (type === undefined) return inferred(tally, fileMarks, syntax);
    const given = syntax.options.datetime.patterns[type.kind];
    if (given !== undefined)
      return { type, style: { ...PLAIN_STYLE, pattern: given }, doubt: farYear(tally) };
    const kinds = tally.kinds & (isNumeric(type) ? NUMBER_KINDS : DATE_KINDS);
    if (kinds === 0) return { type, style: PLAIN_STYLE };
    if (!isNumeric(type)) return { ...dates({ ...tally, kinds }, syntax, type), type };
    // The declared type answers what the size of a number, or a space in it, would leave open.
    const spelling = (kinds & ~(Kind.WIDE | Kind.HUGE | Kind.SPACED | Kind.DRESSED)) | Kind.INT;
    const plain = numbers(spelling, fileMarks, syntax);
    const verdict = { ...plain, doubt: dressed(kinds, syntax)?.doubt ?? plain.doubt };
    const { decimalMark } = syntax.options;
    return { ...verdict, type, ...(decimalMark && { style: { decimalMark, grouped: true } }) };
  });
  // One value of the option must do for all the columns.
  const isWorded = ({ doubt }: Verdict): boolean => doubt?.kinds === Kind.MISSING;
  const seen = tallies.reduce(
    (all, { kinds }, i) => (isWorded(verdicts[i]) ? all | kinds : all),
    0,
  );
  if (seen === 0) return verdicts;
  const words = [
    ...(syntax.options.nullValues ?? []),
    ...MISSING_WORDS.filter((word) => seen & missingKind(word)),
  ];
  const remedy = `If so, set the option nullValue to ${JSON.stringify(words.length > 1 ? words : words[0])}.`;
  return verdicts.map((verdict) =>
    isWorded(verdict) ? { ...verdict, doubt: { ...verdict.doubt!, remedy } } : verdict,
  );
}

function farYear({ kinds }: Tally): Doubt | undefined {
  const cause = "is read as a date in 2050 or later";
  return kinds & Kind.FAR_YEAR ? { kinds: Kind.FAR_YEAR, cause, remedy: SET_CENTURY } : undefined;
}

/** A code is text by right, and needs no word. */
function spoilt({ examples }: Tally, { options: { nullValues: nulls = [] } }: Syntax): Verdict {
  const { text } = examples.find(({ kinds }) => kinds & Kind.TEXT)!;
  if (/^\+?\d[\d.eE]*$/.test(text)) return TEXT;
  const remedy =
    `If it stands for null, set the option nullValue to ${JSON.stringify(nulls.length > 0 ? [...nulls, text] : text)}. ` +
    "If the column is text, give a schema that says so.";
  return textBecause(Kind.TEXT, "is not a plain number, date or boolean", remedy);
}

function inferred(tally: Tally, fileMarks: number, syntax: Syntax): Verdict {
  const kinds = tally.kinds & ~Kind.MISSING;
  let verdict = TEXT;
  if (kinds === Kind.BOOLEAN) verdict = { ...TEXT, type: { kind: "boolean" } };
  else if (kinds === 0) return TEXT;
  else if ((kinds & ~NUMBER_KINDS) === 0)
    verdict = dressed(kinds, syntax) ?? numbers(kinds, fileMarks, syntax);
  else if ((kinds & ~DATE_KINDS) === 0) verdict = dates({ ...tally, kinds }, syntax);
  if (kinds === tally.kinds || verdict.type.kind === "string") return verdict;
  return textBecause(Kind.MISSING, "may stand for null", "");
}

function dressed(kinds: number, { options }: Syntax): Verdict | undefined {
  if (!(kinds & Kind.DRESSED) || options.spreadsheetNumbers) return undefined;
  const remedy =
    "To read currencies, 12% as 0.12 and (5) as -5, set the option spreadsheetNumbers to true.";
  return textBecause(
    Kind.DRESSED,
    "is not a plain number, but one as a spreadsheet shows it",
    remedy,
  );
}

function numbers(kinds: number, fileMarks: number, { dialect, options }: Syntax): Verdict {
  const given = options.decimalMark && (options.decimalMark === "." ? Kind.POINT : Kind.COMMA);
  const own = (kinds & MARKED) | (given ?? 0);
  if (own === MARKED) {
    const cause = `has another decimal mark than ${given ? "the options say" : "other cells"}`;
    return textBecause(given ? MARKED & ~given : Kind.COMMA, cause, "Correct the file.");
  }
  const marks = own || (kinds & EITHER ? fileMarks : Kind.POINT);
  const decimalMark: DecimalMark = marks === Kind.COMMA ? "," : ".";
  let doubt: Doubt | undefined;
  if (marks !== Kind.POINT && marks !== Kind.COMMA) {
    const cause = "may hold a decimal mark or a thousands separator";
    if (marks === MARKED || kinds & Kind.EITHER_COMMA || dialect.sep === ";") {
      return textBecause(EITHER, cause, SET_MARK);
    }
    // Those who write a decimal comma do not put commas between cells.
    if (dialect.sep !== ",") {
      doubt = { kinds: EITHER, cause: `${cause}, and is read as a fraction`, remedy: SET_MARK };
    }
  } else if (!given && decimalMark === "," && dialect.sep === ",") {
    const cause = "is read with a comma as the decimal mark";
    doubt = { kinds: Kind.COMMA | EITHER, cause, remedy: SET_MARK };
  }
  const asFraction = decimalMark === "." ? Kind.EITHER_POINT : Kind.EITHER_COMMA;
  const grouped = (kinds & (Kind.GROUPED | (EITHER & ~asFraction))) !== 0;
  const style = { decimalMark, grouped };
  if (kinds & (Kind.FRACTION | asFraction)) {
    const large = Kind.WIDE | Kind.HUGE;
    if ((kinds & large) === 0) return { type: { kind: "double" }, style, doubt };
    const remedy = "Give a schema that declares it as DECIMAL or DOUBLE.";
    return textBecause(large, "would be rounded among the column's fractions", remedy);
  }
  if (kinds & Kind.SPACED && !given) {
    return textBecause(Kind.SPACED, "may be a number or a code", `For a number: ${SET_MARK}`);
  }
  return { type: integerType(kinds), style, doubt };
}

function integerType(kinds: number): DataType {
  if (kinds & Kind.HUGE) return { kind: "decimal", precision: MAX_DECIMAL_PRECISION, scale: 0 };
  return { kind: kinds & (Kind.LONG | Kind.WIDE) ? "long" : "integer" };
}

function dates(tally: Tally, { options }: Syntax, declared?: DataType): Verdict {
  const { kinds, patterns } = tally;
  const hasClock = (kinds & Kind.CLOCK) !== 0;
  const kind = hasClock || !options.preferDate ? "timestamp" : "date";
  const option = PATTERN_OPTIONS[declared?.kind ?? (hasClock ? "timestamp" : "date")];
  if ((kinds & ~Kind.CLOCK) === Kind.ISO) return { type: { kind }, style: PLAIN_STYLE };
  const isShort = (kinds & Kind.SHORT_DATE) !== 0;
  const possible = (isShort ? SHORT_PATTERNS : datePatterns(options.datetime)).filter(
    (_, i) => patterns & (1 << i),
  );
  if (kinds & Kind.ISO || (isShort && kinds & Kind.PATTERN) || possible.length === 0) {
    const cause = "is a date, but no one pattern reads the whole column";
    return textBecause(
      Kind.PATTERN | Kind.SHORT_DATE,
      cause,
      "Correct the file, or read it with to_date.",
    );
  }
  const spellings = possible.map((one) => (hasClock || one.kind ? one.pattern : one.date));
  // "May" is both the short and the long name of its month.
  const rival = possible.findIndex(({ date }) => date[0] !== possible[0].date[0]);
  const choices = `"${spellings[0]}"${rival >= 0 ? ` or "${spellings[rival]}"` : ""}`;
  if (isShort) {
    const century = options.datetime.firstYear === undefined ? ` ${SET_CENTURY}` : "";
    const remedy = `If it is a date that ends in its year, set the option ${option} to ${choices}.${century}`;
    return textBecause(Kind.SHORT_DATE, "has no year of four digits", remedy);
  }
  if (rival >= 0) {
    return textBecause(
      Kind.PATTERN,
      "may have its day or its month first",
      `Set the option ${option} to ${choices}.`,
    );
  }
  const type = { kind: possible[0].kind ?? kind };
  return { type, style: { ...PLAIN_STYLE, pattern: spellings[0] }, doubt: farYear(tally) };
}
