import { FoldframeError, type Settings } from "@foldframe/core/base";
import { describePlace, type TextFile } from "@foldframe/io";

// Past these a read is refused, in every mode.
export const MAX_RECORD_BYTES = 64 * 1024 * 1024;
/** Spark's default for the option `maxColumns`. */
export const DEFAULT_MAX_COLUMNS = 20_480;

/** How many bytes of CSV cost about as much as one row of `FileSource.work`. */
export const BYTES_PER_WORK = 16;

/** How much text is in memory at a time: by default 256 KiB, which stays in the CPU's cache. */
export function windowBytes({ tuning }: Settings): number {
  return tuning.batchRows * 32;
}

/** `fault` completes "The record at line 3". */
export function limitExceeded(file: TextFile, offset: number, fault: string): FoldframeError {
  const detail = `The record at ${describePlace(file, offset)} ${fault}`;
  return new FoldframeError("CSV_LIMIT_EXCEEDED", detail);
}
