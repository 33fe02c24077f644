import type { Vector } from "../vector/vector";

/**
 * The distinct keys so far, each with a slot for its state. Null is a key like any other, all NaNs
 * are one key, and −0.0 is 0.0.
 */
export interface Groups {
  readonly size: number;
  /** Above every slot that `assign` has given. */
  readonly slotCount: number;
  readonly bytes: number;
  /** The slot of each row. The next call may overwrite them, and they may be a key's own memory. */
  assign(keys: readonly Vector[], length: number): Int32Array;
  /** The slot of each group. */
  slots(): Int32Array;
  /** The key columns, with one row for each group, in the order of `slots`. */
  keys(): Vector[];
}
