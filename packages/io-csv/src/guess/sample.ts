import type { TextFile } from "@foldframe/io";
import { BARE } from "../records/cell";
import type { Syntax } from "../records/record-cursor";
import { openRecords } from "../records/rows";

/** One of the first records of a file. */
export interface SampleRecord {
  /** Trimmed, unless they were quoted. */
  readonly cells: readonly string[];
  /** Those that are neither quoted nor empty. */
  readonly bare: readonly string[];
  /** The cells up to the last that is not blank, and how many of them are not. */
  readonly used: number;
  readonly filled: number;
  /** Whether an empty line stands above it. */
  readonly afterGap: boolean;
  /** Whether its quotes are amiss, or stand inside a bare cell. */
  readonly strayQuotes: boolean;
  readonly isValidText: boolean;
  /** Of the bare cells that are not empty: how many follow a delimiter, and how many have spaces. */
  readonly spacing: { later: number; leading: number; trailing: number };
  readonly start: number;
  readonly end: number;
}

const SAMPLE_RECORDS = 200;
const SAMPLE_BYTES = 64 * 1024;
/** However long the records are, a title, a header and a row are looked at. */
const LEAST_RECORDS = 4;
export const HEAD_WINDOW_BYTES = 16 * 1024;

/** The first records from the offset `from` that are not empty. */
export function sampleOf(
  file: TextFile,
  syntax: Syntax,
  from: number,
  most = SAMPLE_RECORDS,
): SampleRecord[] {
  const { quote } = syntax.dialect;
  // A wrong delimiter makes long cells. The survey enforces this limit, with the right one.
  const options = { ...syntax.options, maxCharsPerColumn: undefined };
  const cursor = openRecords(file, { ...syntax, options }, from, Infinity, HEAD_WINDOW_BYTES);
  const records: SampleRecord[] = [];
  const wantsMore = (): boolean =>
    records.length < Math.min(most, cursor.offset - from < SAMPLE_BYTES ? most : LEAST_RECORDS);
  try {
    for (let afterGap = false; wantsMore() && cursor.next(); afterGap = cursor.isBlankFrom(0)) {
      if (cursor.isBlankFrom(0)) continue;
      const spacing = { later: 0, leading: 0, trailing: 0 };
      let strayQuotes = cursor.quoteFault !== undefined;
      let [used, filled] = [0, 0];
      const bare: string[] = [];
      const cells = Array.from({ length: cursor.count }, (_, i) => {
        const cell = cursor.cellAt(i);
        const text = cell.text();
        const kept = cell.quoting === BARE ? text.trim() : text;
        if (kept !== "" || cell.quoting !== BARE) [used, filled] = [i + 1, filled + 1];
        if (cell.quoting !== BARE || text === "") return kept;
        bare.push(kept);
        strayQuotes ||= quote !== "" && text.includes(quote);
        if (i > 0) spacing.later++;
        if (i > 0 && text.startsWith(" ")) spacing.leading++;
        if (text.endsWith(" ")) spacing.trailing++;
        return kept;
      });
      const place = { start: cursor.recordOffset, end: cursor.offset };
      const isValidText = cursor.isValidText();
      records.push({
        cells,
        bare,
        used,
        filled,
        afterGap,
        strayQuotes,
        isValidText,
        spacing,
        ...place,
      });
    }
    return records;
  } finally {
    cursor.close();
  }
}

/** The texts that stand without quotes anywhere in `records`. */
export function bareCells(records: readonly SampleRecord[]): Set<string> {
  return new Set(records.flatMap(({ bare }) => bare));
}
