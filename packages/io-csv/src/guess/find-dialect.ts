import { FoldframeError } from "@foldframe/core/base";
import type { Field } from "@foldframe/core/data";
import type { TextFile } from "@foldframe/io";
import { Classifier } from "../cells/classifier";
import { DELIMITERS, isTsvName, type Dialect } from "../dialect";
import type { ReadOptions } from "../read-options";
import { openRecords } from "../records/rows";
import { countTitles, namesFields, withRowNames } from "./heading";
import { HEAD_WINDOW_BYTES, sampleOf, type SampleRecord } from "./sample";
import { isValue } from "./first-line";

/** How one dialect reads the first records. */
interface Trial {
  readonly dialect: Dialect;
  /** Without the titles. */
  readonly records: readonly SampleRecord[];
  readonly width: number;
  /** The share of the records that are well formed and as wide as the first. */
  readonly fit: number;
}

/** The dialect of the options alone. */
export function givenDialect(options: ReadOptions, sep = options.sep ?? ","): Dialect {
  const { quote, comment, lineSep, multiLine } = options;
  return {
    sep,
    quote,
    escape: options.escape ?? quote,
    comment,
    lineSep,
    multiLine,
    ignoreLeadingWhiteSpace: options.ignoreLeadingWhiteSpace ?? false,
    ignoreTrailingWhiteSpace: options.ignoreTrailingWhiteSpace ?? false,
  };
}

/** Passes a first line such as `sep=;`, by which Excel names the delimiter, and `skipRows` lines. */
export function readPreamble(file: TextFile, options: ReadOptions): { sep?: string; end: number } {
  const syntax = { dialect: givenDialect(options), options };
  const cursor = openRecords(file, syntax, 0, Infinity, HEAD_WINDOW_BYTES);
  try {
    cursor.nextLine();
    const sep = /^("?)sep=([^"])\1\2*$/i.exec(cursor.recordText())?.[2];
    const { skipRows = 0 } = options;
    for (let line = 1; line < skipRows && cursor.nextLine();) line++;
    return { sep, end: sep !== undefined || skipRows > 0 ? cursor.offset : 0 };
  } finally {
    cursor.close();
  }
}

/** The dialect that reads the first records best, and another delimiter that does just as well. */
export function findDialect(
  file: TextFile,
  options: ReadOptions,
  fields: readonly Field[] | undefined,
): { dialect: Dialect; rival?: string } {
  const preamble = readPreamble(file, options);
  const classifier = new Classifier(options);
  const attempt = (dialect: Dialect): Trial => {
    const all = sampleOf(file, { dialect, options }, preamble.end);
    const titles = options.skipRows === undefined ? countTitles(all, classifier) : 0;
    const records = withRowNames(all.slice(titles));
    const width = records[0]?.cells.length ?? 0;
    const fitOf = ({ cells, used, strayQuotes }: SampleRecord): number =>
      cells.length < width || used > width ? 0 : strayQuotes ? 0.5 : 1;
    const sum = records.reduce((total, record) => total + fitOf(record), titles / 2);
    return { dialect, records, width, fit: sum / Math.max(all.length, 1) };
  };
  const refine = (sep: string): Trial => {
    let trial = attempt(givenDialect(options, sep));
    const spaces = guessSpaces(trial.records, options);
    if (spaces !== undefined) trial = attempt({ ...trial.dialect, ...spaces });
    const mayEscape = options.escape === undefined && options.quote !== "" && sep !== "\\";
    if (!mayEscape || !trial.records.some((record) => record.strayQuotes)) return trial;
    const escaped = attempt({ ...trial.dialect, escape: "\\" });
    return escaped.fit > trial.fit ? escaped : trial;
  };

  const given = options.sep ?? preamble.sep;
  const marks = [options.quote, options.escape, options.lineSep];
  const trials = tryEach(given ? [given] : DELIMITERS.filter((d) => !marks.includes(d)), refine);
  const named = fields && trials.filter(({ records: [r] }) => r && namesFields(r, fields));
  const tables = (named?.length ? named : trials).filter(({ width }) => width > 1);
  if (tables.length === 0) {
    // One column: take a delimiter that cuts no cell.
    const usual = isTsvName(file.name) ? "\t" : ",";
    const rank = ({ fit, dialect }: Trial): number => fit + (dialect.sep === usual ? 1e-6 : 0);
    return {
      dialect: (named?.length ? named : trials).sort((a, b) => rank(b) - rank(a))[0].dialect,
    };
  }
  const values = ({ records }: Trial): number => {
    const cells = records.slice(0, 20).flatMap((record) => record.cells);
    return cells.filter((cell) => isValue(cell, classifier)).length / cells.length;
  };
  const [best, second] = tables.sort((a, b) => b.fit - a.fit || values(b) - values(a));
  return {
    dialect: best.dialect,
    rival: second?.fit === best.fit ? second.dialect.sep : undefined,
  };
}

/** A wrong delimiter may run into a limit. That counts only if all of them do. */
function tryEach(delimiters: readonly string[], attempt: (sep: string) => Trial): Trial[] {
  const errors: FoldframeError[] = [];
  const trials = delimiters.flatMap((sep) => {
    try {
      return [attempt(sep)];
    } catch (error) {
      if (!(error instanceof FoldframeError) || error.code !== "CSV_LIMIT_EXCEEDED") throw error;
      errors.push(error);
      return [];
    }
  });
  if (errors.length > 0 && !trials.some(({ width }) => width > 1)) throw errors[0];
  return trials;
}

/** Spaces are layout if one follows every delimiter; those before one too, if the first record has any. */
function guessSpaces(
  records: readonly SampleRecord[],
  options: ReadOptions,
): Partial<Dialect> | undefined {
  const isSpaced = records.every(({ spacing }) => spacing.leading === spacing.later);
  if (!isSpaced || !(records[0]?.spacing.leading > 0)) return undefined;
  return {
    ignoreLeadingWhiteSpace: options.ignoreLeadingWhiteSpace ?? true,
    ignoreTrailingWhiteSpace: options.ignoreTrailingWhiteSpace ?? records[0].spacing.trailing > 0,
  };
}
