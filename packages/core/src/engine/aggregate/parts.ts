// What the phases of an aggregation hand to each other.

import { batchBytes, postable, type Batch, type Partitioner } from "../../data";
import type { AggregationSpec, Content } from "./aggregation";

export const OPERATOR = "Aggregation";

/** Some of a partial phase's output. Parts are folded in order, which keeps rows in input order. */
export interface Part {
  readonly content: Content;
  readonly batch: Batch;
  /** Set once the batch is arranged by partition. */
  readonly offsets?: Int32Array;
  /** The positions of the calls that it is for, if not all. Its states are only theirs. */
  readonly calls?: readonly number[];
}

export function partitioned(part: Part, partitioner: Partitioner): Part {
  const { batch, offsets } = partitioner.partition(part.batch);
  return { ...part, batch: postable(batch), offsets };
}

export function bytesOfParts(parts: readonly Part[]): number {
  return parts.reduce((sum, { batch }) => sum + batchBytes(batch), 0);
}

/** Moves the states of a part that is for only some calls to the columns of those calls. */
export function withStatesInPlace(
  run: Batch,
  { content, calls }: Omit<Part, "batch">,
  { keys }: AggregationSpec,
): Batch {
  if (calls === undefined || content === "rows") return run;
  const columns = run.columns.slice(0, keys.length);
  calls.forEach((call, i) => (columns[keys.length + call] = run.columns[keys.length + i]));
  return { length: run.length, columns };
}
