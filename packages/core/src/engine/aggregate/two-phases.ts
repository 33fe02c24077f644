import type { Job } from "../../base";
import { batchBytes, Partitioner, sliceBatch, type Batch } from "../../data";
import type { Fragment } from "../fragment/fragment";
import { workOf } from "../fragment/properties";
import { splitFragment } from "../fragment/slice-fragment";
import type { Coordinator } from "../threads/coordinator";
import type { AggregationSpec, Content } from "./aggregation";
import { denseTask, isDense } from "./dense-phase";
import { finalTask } from "./final-phase";
import { partialTask } from "./partial-phase";
import { OPERATOR, partitioned, type Phases, type Piece } from "./phases";

export interface Pass {
  readonly spec: AggregationSpec;
  readonly fragment: Fragment;
  readonly takes: Content;
  readonly gives: Content;
}

/** A partial phase over one slice for each thread, then a final phase over what they give. */
export function* runPhases(pass: Pass, threads: number, query: Coordinator): Job<Batch[]> {
  const { fragment, ...rest } = pass;
  const partitionBits = partitionBitsFor(workOf(fragment), threads, query);
  const phases: Phases = { ...rest, partitionBits, parallel: threads > 1 };
  const slices = [...splitFragment(fragment, threads)].map((f) => ({ ...phases, fragment: f }));
  const dense = isDense(pass.spec, workOf(fragment), threads, query.settings);
  const pieces = (yield* query.runAll(dense ? denseTask : partialTask, slices, threads)).flat();
  const memory = query.account(OPERATOR);
  memory.set(pieces.reduce((sum, { batch }) => sum + batchBytes(batch), 0));
  if (threads === 1 && pieces[0].offsets === undefined) return [pieces[0].batch];
  const results = yield* runFinalPhase(pieces, phases, dense, threads, query);
  memory.set(results.reduce((sum, batch) => sum + batchBytes(batch), 0));
  return results;
}

/** Enough partitions to keep each in the cache and every thread busy, but no tiny ones. */
function partitionBitsFor(work: number, threads: number, { settings }: Coordinator): number {
  const wanted = Math.max(threads * 4, work / (settings.tuning.batchRows * 16));
  return Math.min(8, Math.ceil(Math.log2(wanted)));
}

function* runFinalPhase(
  given: readonly Piece[],
  phases: Phases,
  dense: boolean,
  threads: number,
  query: Coordinator,
): Job<Batch[]> {
  const states = given.reduce((sum, { batch }) => sum + batch.length, 0) * phases.spec.calls.length;
  // Another round of tasks costs about as much as merging so many dense states here.
  const few = dense && states <= 2 * query.settings.tuning.partitionGroups;
  if (few || given.every(({ offsets }) => offsets === undefined)) {
    const input = { ...phases, parallel: false, dense, pieces: given.map(asOnePartition) };
    return (yield* query.runAll(finalTask, [input], 1)).flat();
  }
  const partitioner = new Partitioner(phases.spec.keys, phases.partitionBits);
  const pieces = given.map((p) => (p.offsets ? p : partitioned(p.content, p.batch, partitioner)));
  const partitions = 2 ** phases.partitionBits;
  const tasks = Math.min(partitions, threads);
  const inputs = Array.from({ length: tasks }, (_, task) => {
    const [first, end] = [task, task + 1].map((t) => Math.floor((t * partitions) / tasks));
    const own = pieces.map((piece) => partitionsOf(piece, first, end));
    // Ranges of slots are read in sequence, so folding them one by one would gain nothing.
    return { ...phases, dense: false, pieces: dense ? own.map(asOnePartition) : own };
  });
  return (yield* query.runAll(finalTask, inputs, threads)).flat();
}

function asOnePartition({ content, batch }: Piece): Piece {
  return { content, batch };
}

function partitionsOf({ content, batch, offsets: all }: Piece, first: number, end: number): Piece {
  const offsets = all!.slice(first, end + 1).map((offset) => offset - all![first]);
  return { content, batch: sliceBatch(batch, all![first], all![end]), offsets };
}
