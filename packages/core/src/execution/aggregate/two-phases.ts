import { Partitioner } from "../../grouping/partitioner";
import type { Coordinator } from "../../threads/coordinator";
import { batchBytes } from "../../vector/byte-size";
import { sliceBatch } from "../../vector/slice";
import type { Batch } from "../../vector/vector";
import type { Fragment } from "../fragment/fragment";
import { workOf } from "../fragment/properties";
import { splitFragment } from "../fragment/slice-fragment";
import type { Job } from "../job";
import type { AggregationSpec, Content } from "./aggregation";
import { finalTask } from "./final-phase";
import { OPERATOR, partialTask, partitioned, type Phases, type Piece } from "./partial-phase";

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
  const pieces = (yield* query.runAll(partialTask, slices, threads)).flat();
  const memory = query.account(OPERATOR);
  memory.set(pieces.reduce((sum, { batch }) => sum + batchBytes(batch), 0));
  if (threads === 1 && pieces[0].offsets === undefined) return [pieces[0].batch];
  const results = yield* runFinalPhase(pieces, phases, threads, query);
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
  threads: number,
  query: Coordinator,
): Job<Batch[]> {
  if (given.every(({ offsets }) => offsets === undefined)) {
    const input = { ...phases, parallel: false, pieces: given };
    return (yield* query.runAll(finalTask, [input], 1)).flat();
  }
  const partitioner = new Partitioner(phases.spec.keys, phases.partitionBits);
  const pieces = given.map((p) => (p.offsets ? p : partitioned(p.content, p.batch, partitioner)));
  const partitions = 2 ** phases.partitionBits;
  const tasks = Math.min(partitions, threads);
  const inputs = Array.from({ length: tasks }, (_, task) => {
    const [first, end] = [task, task + 1].map((t) => Math.floor((t * partitions) / tasks));
    return { ...phases, pieces: pieces.map((piece) => partitionsOf(piece, first, end)) };
  });
  return (yield* query.runAll(finalTask, inputs, threads)).flat();
}

function partitionsOf({ content, batch, offsets: all }: Piece, first: number, end: number): Piece {
  const offsets = all!.slice(first, end + 1).map((offset) => offset - all![first]);
  return { content, batch: sliceBatch(batch, all![first], all![end]), offsets };
}
