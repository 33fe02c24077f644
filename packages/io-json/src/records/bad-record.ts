import { FoldframeError, lineAt, type BadRecords, type TextFile } from "@foldframe/core";
import type { ReadOptions } from "../read-options";

/** Why a record is bad, or cannot be read at all. */
export interface Fault {
  readonly kind: "syntax" | "encoding" | "not-object" | "mismatch";
  /** A clause such as `"," or "}" was expected`. */
  readonly reason: string;
  /** Where in the file's text. */
  readonly offset: number;
}

/** What a scan reports as `BadRecords.first`. */
export interface FirstBadRecord {
  readonly file: TextFile;
  readonly fault: Fault;
  readonly outcome: string;
}

export function describePlace(file: TextFile, offset: number): string {
  return `line ${lineAt(file, offset)} of ${file.name}`;
}

/** The error of the mode FAILFAST. */
export function malformedRecord(file: TextFile, fault: Fault): FoldframeError {
  return new FoldframeError(
    fault.kind === "not-object" ? "INVALID_JSON_RECORD_TYPE" : "MALFORMED_RECORD_IN_PARSING",
    `There is a bad record at ${describePlace(file, fault.offset)}: ${fault.reason}. ` +
      'Correct it, or set the option mode to "PERMISSIVE" or "DROPMALFORMED".',
  );
}

/** The sentence of the warning that says what became of the bad records. */
export function describeOutcome({ mode, corruptColumn }: ReadOptions, hasColumn: boolean): string {
  if (mode === "DROPMALFORMED") return "Bad records were dropped.";
  const advice = hasColumn ? "see the column" : "to keep its text, declare a string column";
  return `What could not be read is null; ${advice} ${corruptColumn}.`;
}

export function describeBadRecords({ count, first }: BadRecords): string {
  const { file, fault, outcome } = first as FirstBadRecord;
  const tally = count === 1 ? "1 bad record, at" : `${count} bad records, the first at`;
  return `The JSON has ${tally} ${describePlace(file, fault.offset)}: ${fault.reason}. ${outcome}`;
}
