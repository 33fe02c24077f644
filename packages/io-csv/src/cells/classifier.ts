import { type Integer, parseDate, parseTimestamp, patternParser, UTC } from "@foldframe/core/data";
import type { ReadOptions } from "../read-options";
import type { Cell } from "../records/cell";
import { booleanOf } from "./booleans";
import { type DatePattern, datePatterns, SHORT_PATTERNS } from "./date-patterns";
import { DATE_BYTES, isoClock, isoDay } from "./iso-cell";
import { dressedKinds, Kind, missingKind, numberKinds } from "./kinds";
import { endOfWholePart } from "./numbers";
import { remembered } from "./remembered";

const BOOLEAN = /^(true|false)$/i;

const ISO = /^\d{4}-\d\d?-\d\d?([ T]\d\d?:\d\d.*)?$/;
/** Anything longer is text. */
const MAX_VALUE_BYTES = 400;

type Parser = (text: string) => Integer | undefined;

/** The first microsecond of 2050. */
const FAR = Date.UTC(2050, 0) * 1000;

const parserOf = remembered((pattern) => patternParser(pattern, UTC));

export const ALL_PATTERNS = -1;

/** Tells what a cell could be. */
export class Classifier {
  /** After a call: which of the patterns that it was asked to try are still possible. */
  patterns = ALL_PATTERNS;
  private parsers: Parser[] | undefined;
  private shortParsers: Parser[] | undefined;
  private readonly judgeDate = remembered((text) => {
    return { kinds: this.kindsOfText(text), patterns: this.patterns };
  });

  constructor(private readonly options: ReadOptions) {}

  /** The kinds of `cell`, or 0 for null. `patterns` has a bit for each of `datePatterns` to try. */
  kindsOf(cell: Cell, patterns: number): number {
    this.patterns = patterns;
    if (!cell.trimToValue()) return 0;
    const { start, end } = cell;
    if (end - start > MAX_VALUE_BYTES) return Kind.TEXT;
    const isShort = end - start <= 9 && cell.window.bytes[start] > 0x30;
    if (isShort && endOfWholePart(cell, -1) === end) return Kind.INT;
    if (booleanOf(cell) !== undefined) return Kind.BOOLEAN;
    if (isoDay(cell) !== undefined && !this.hasGivenPattern()) {
      if (end - start === DATE_BYTES) return Kind.ISO;
      if (isoClock(cell) !== undefined) return Kind.ISO | Kind.CLOCK;
    }
    const text = cell.text();
    if (patterns === ALL_PATTERNS || text.includes(":")) return this.kindsOfText(text, patterns);
    const date = this.judgeDate(text);
    this.patterns = patterns & date.patterns;
    return date.kinds;
  }

  kindsOfText(text: string, patterns = ALL_PATTERNS): number {
    this.patterns = patterns;
    if (BOOLEAN.test(text)) return Kind.BOOLEAN;
    const number = numberKinds(text, this.options) || dressedKinds(text, this.options);
    if (number !== 0) return number;
    if (!/\d/.test(text)) return missingKind(text) || Kind.TEXT;
    const clock = text.includes(":") ? Kind.CLOCK : 0;
    const isIso = ISO.test(text) && (clock ? parseTimestamp(text, UTC) : parseDate(text));
    const iso = isIso === false || isIso === undefined ? 0 : Kind.ISO | clock;
    if (iso !== 0 && !this.hasGivenPattern()) return iso;
    const parsers = (spellings: DatePattern[]): Parser[] =>
      spellings.map(({ pattern }) => parserOf(pattern));
    if (this.matches(text, (this.parsers ??= parsers(datePatterns(this.options.datetime))))) {
      return Kind.PATTERN | clock | (this.isFar(text) ? Kind.FAR_YEAR : 0);
    }
    if (iso !== 0) return iso;
    return this.matches(text, (this.shortParsers ??= parsers(SHORT_PATTERNS)))
      ? Kind.SHORT_DATE | clock
      : Kind.TEXT;
  }

  hasGivenPattern(): boolean {
    const { date, timestamp, timestamp_ntz } = this.options.datetime.patterns;
    return (date ?? timestamp ?? timestamp_ntz) !== undefined;
  }

  /** Whether any of `parsers` reads `text`. If so, only those that do stay possible. */
  private matches(text: string, parsers: readonly Parser[]): boolean {
    const among = (patterns: number): number => {
      let matching = 0;
      for (let i = 0; i < parsers.length; i++) {
        if (patterns & (1 << i) && parsers[i](text) !== undefined) matching |= 1 << i;
      }
      return matching;
    };
    const matching = among(this.patterns);
    // Whether a cell is a date must not depend on the cells before it.
    if (matching === 0 && among(~this.patterns) === 0) return false;
    this.patterns = matching;
    return true;
  }

  private isFar(text: string): boolean {
    if (!this.hasGivenPattern() || this.options.datetime.firstYear !== undefined) return false;
    return datePatterns(this.options.datetime).some(
      ({ pattern }, i) => /(?<!y)yy(?!y)/.test(pattern) && (this.parsers![i](text) ?? 0) >= FAR,
    );
  }
}
