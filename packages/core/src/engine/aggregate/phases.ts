// What the phases of an aggregation are told, and what they hand to each other.
import type { Tuning } from "../../base";
import { postable, type Batch, type Partitioner } from "../../data";
import type { Fragment } from "../fragment/fragment";
import type { Aggregation, AggregationSpec, Content } from "./aggregation";
import { requirePortable } from "./portable-state";

export const OPERATOR = "Aggregation";

export interface Phases {
  readonly spec: AggregationSpec;
  readonly takes: Content;
  readonly gives: Content;
  readonly partitionBits: number;
  /** Whether the phases run on workers, so that what they give is posted. */
  readonly parallel: boolean;
}

export interface PartialInput extends Phases {
  /** One slice of the input. */
  readonly fragment: Fragment;
}

/** Some of a partial phase's output. Pieces are folded in order, which keeps rows in input order. */
export interface Piece {
  readonly content: Content;
  readonly batch: Batch;
  /** Set once the batch is arranged by partition. */
  readonly offsets?: Int32Array;
}

/**
 * Rows in a batch for flat states, where batches are views that cost nothing to make. Few batches
 * keep the code around the loops too cold to be compiled, which would take a core from the workers.
 * On the calling thread they are smaller, since each holds the event loop.
 */
export function largeBatchRows({ batchRows }: Tuning, onWorker: boolean): number {
  return batchRows * (onWorker ? 32 : 8);
}

/** The output of `aggregation`, checked to survive posting if it will be posted. */
export function exported(aggregation: Aggregation, content: Content, phases: Phases): Batch {
  const batch = aggregation.output(content);
  const values = batch.columns.slice(phases.spec.keys.length);
  if (content === "states" && phases.parallel) requirePortable(values);
  return batch;
}

export function partitioned(content: Content, whole: Batch, partitioner: Partitioner): Piece {
  const { batch, offsets } = partitioner.partition(whole);
  return { content, batch: postable(batch), offsets };
}
