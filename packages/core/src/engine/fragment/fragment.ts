import type { Batch } from "../../data";
import type { Attribute, FileScan, Filter, Project, Range, Slice, TableScan } from "../../plan";
import type { ExplodeStep } from "../explode/explode-batch";
import type { Probe } from "../join/probe";

/** A fragment that reads one other. */
export interface Step {
  readonly input: Fragment;
}

/** What an earlier stage of the query computed. */
export interface Computed {
  readonly kind: "computed";
  readonly batches: readonly Batch[];
  readonly output: readonly Attribute[];
}

/**
 * Each row once for every grouping set, with the keys outside the set made null. The keys are the
 * first `keyCount` columns, and the position of the set is inserted after them.
 */
export interface Expand extends Step {
  readonly kind: "expand";
  readonly keyCount: number;
  readonly sets: readonly (readonly number[])[];
  readonly output: readonly Attribute[];
}

/**
 * The part of a query that works a batch at a time. Whatever needs all its input first has already
 * run, so a fragment can be cut into slices, and each slice read on any thread without waiting.
 */
export type Fragment =
  | TableScan
  | (FileScan & { readonly slice: Slice })
  | Range
  | Computed
  | (Omit<Filter, "input"> & Step)
  | (Omit<Project, "input"> & Step)
  | Expand
  | ExplodeStep
  | Probe
  | {
      readonly kind: "union";
      readonly inputs: readonly Fragment[];
      readonly output: readonly Attribute[];
    };

export function computed(batches: readonly Batch[], output: readonly Attribute[]): Computed {
  return { kind: "computed", batches, output };
}
