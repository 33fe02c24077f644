import { parseDate, parseTimestamp, patternParser, UTC } from "@foldframe/core/data";
import type { ReadOptions } from "../read-options";
import type { Cell } from "../records/cell";
import { booleanOf } from "./booleans";
import { datePatterns } from "./date-patterns";
import { DATE_BYTES, isoClock, isoDay } from "./iso-cell";
import { Kind, numberKinds } from "./kinds";
import { endOfWholePart } from "./numbers";
import { remembered } from "./remembered";

const BOOLEAN = /^(true|false)$/i;
const MISSING = /^(NA|N\/A|n\/a|#N\/A|NULL|null|None|\\N|-)$/;
const ISO = /^\d{4}-\d\d?-\d\d?([ T]\d\d?:\d\d.*)?$/;
const SHORT_DATE = /^[0-3]?\d([/-][0-3]?\d[/-]|\.[01]\d\.)\d\d( \d.*)?$/;
/** Anything longer is text. */
const MAX_VALUE_BYTES = 400;

export const ALL_PATTERNS = -1;

/** Tells what a cell could be. */
export class Classifier {
  /** After a call: which of the patterns that it was asked to try are still possible. */
  patterns = ALL_PATTERNS;
  private parsers: ((text: string) => unknown)[] | undefined;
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
    const number = numberKinds(text, this.options);
    if (number !== 0) return number;
    if (!/\d/.test(text)) return MISSING.test(text) ? Kind.MISSING : Kind.TEXT;
    const clock = text.includes(":") ? Kind.CLOCK : 0;
    const isIso = ISO.test(text) && (clock ? parseTimestamp(text, UTC) : parseDate(text));
    const iso = isIso === false || isIso === undefined ? 0 : Kind.ISO | clock;
    if (iso !== 0 && !this.hasGivenPattern()) return iso;
    const matching = this.matching(text, patterns);
    // Whether a cell is a date must not depend on the cells before it.
    if (matching !== 0 || this.matching(text, ~patterns) !== 0) {
      this.patterns = matching;
      return Kind.PATTERN | clock;
    }
    return iso || (SHORT_DATE.test(text) ? Kind.SHORT_DATE : Kind.TEXT);
  }

  hasGivenPattern(): boolean {
    const { date, timestamp, timestamp_ntz } = this.options.datetime.patterns;
    return (date ?? timestamp ?? timestamp_ntz) !== undefined;
  }

  private matching(text: string, patterns: number): number {
    this.parsers ??= datePatterns(this.options.datetime).map((p) => patternParser(p.pattern, UTC));
    let matching = 0;
    for (let i = 0; i < this.parsers.length; i++) {
      if (patterns & (1 << i) && this.parsers[i](text) !== undefined) matching |= 1 << i;
    }
    return matching;
  }
}
