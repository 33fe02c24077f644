import type { Settings } from "@foldframe/core/base";

// Past these a read is refused, in every mode.
export const MAX_DEPTH = 500;
export const MAX_RECORD_BYTES = 128 * 1024 * 1024;
export const MAX_NUMBER_LENGTH = 1000;
/** Counted at every depth. */
export const MAX_FIELDS = 50_000;

/** How many bytes of JSON cost about as much as one row of `FileSource.work`. */
export const BYTES_PER_WORK = 32;

/**
 * How much text is in memory at a time: by default 256 KiB, which stays in the CPU's cache between
 * the read and the scan. Less than one window is not worth starting kernels for.
 */
export function windowBytes({ tuning }: Settings): number {
  return tuning.batchRows * BYTES_PER_WORK;
}
