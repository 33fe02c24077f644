import { FoldframeError } from "@foldframe/core/base";
import { typeName, type Field } from "@foldframe/core/data";
import type { BadRecords } from "@foldframe/core/plan";
import { lineAt, type TextFile } from "./text-file";

export type ParseMode = "PERMISSIVE" | "DROPMALFORMED" | "FAILFAST";

export interface BadRecordOptions {
  readonly mode: ParseMode;
  /** The name of the column that takes the text of bad records. */
  readonly corruptColumn: string;
}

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
export function describeOutcome(options: BadRecordOptions, column: Field | undefined): string {
  if (options.mode === "DROPMALFORMED") return "Bad records were dropped.";
  const advice = column ? "see the column" : "to keep its text, declare a string column";
  return `What could not be read is null; ${advice} ${column?.name ?? options.corruptColumn}.`;
}

export function requireCorruptColumn({ name, dataType }: Field): void {
  if (dataType.kind === "string") return;
  throw new FoldframeError(
    "INVALID_CORRUPT_RECORD_TYPE",
    `The column ${name} takes the text of bad records, so it cannot be ` +
      `${typeName(dataType)}. Name another in the option columnNameOfCorruptRecord.`,
  );
}

export function describeBadRecords({ format, count, first }: BadRecords): string {
  const { file, fault, outcome } = first as FirstBadRecord;
  const tally = count === 1 ? "1 bad record, at" : `${count} bad records, the first at`;
  return `The ${format.toUpperCase()} has ${tally} ${describePlace(file, fault.offset)}: ${fault.reason}. ${outcome}`;
}
