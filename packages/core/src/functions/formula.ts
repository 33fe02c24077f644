/**
 * A function's row logic as JavaScript over the stored numbers `x`, `y` and `z`, from which one loop
 * is written for a whole tree of calls. The sources are fixed text: whatever depends on a call goes
 * into `p`, `q` and `limit`. An argument that no source names must be a constant.
 */
export interface Formula {
  /** Computed first, and known to the other sources as `w`. */
  readonly local?: string;
  readonly value: string;
  /**
   * When the result `r` can be trusted. A row that fails this, or throws, sends its batch to the
   * kernel, which has the last word on every error.
   */
  readonly guard?: string;
  /** The result is never null, and the sources get 1 or 0 in `hasX`, `hasY` and `hasZ`. */
  readonly seesNulls?: boolean;
  readonly p?: unknown;
  readonly q?: unknown;
  readonly limit?: number;
  /** Formulas with equal sources share loops, and their type feedback, unless this differs. */
  readonly owner?: string;
}
