import { checkHeap, TICK, type Job, type Tuning } from "../../base";
import { batchBytes, concatBatches, Grouper, Partitioner, postable, type Batch } from "../../data";
import type { BoundAggregate } from "../../functions";
import type { Task, TaskContext } from "../../plan";
import type { Fragment } from "../fragment/fragment";
import { isFree, isResident, workOf } from "../fragment/properties";
import { readFragment } from "../fragment/read-fragment";
import { Aggregation, bindAggregate } from "./aggregation";
import {
  exported,
  largeBatchRows,
  OPERATOR,
  partitioned,
  type PartialInput,
  type Piece,
} from "./phases";

/** Rows are partitioned this many batches at a time, so that each partition gets a useful run. */
const BATCHES_IN_PIECE = 64;

/**
 * Aggregates one slice of the input. When that stops paying, it passes the remaining rows on,
 * partitioned by key, so that the final phase works on few groups at a time. It does so only for
 * input that is in memory anyway: over a file, memory must follow groups and not rows.
 */
export const partialTask: Task<PartialInput, Piece[]> = {
  name: "aggregate partial",
  *run(input, context) {
    const { spec, fragment, takes, gives, parallel } = input;
    const { tuning } = context.settings;
    const aggregates = spec.calls.map((call) => bindAggregate(call, context.settings));
    const flat = aggregates.every(({ stateKind }) => stateKind === "flat");
    const mayPassOn = takes === "rows" && isResident(fragment);
    const memory = context.account(OPERATOR);
    const directLimit = Math.min(2 ** 22, 4096 + 4 * workOf(fragment));
    const aggregation = new Aggregation(spec, aggregates, new Grouper(spec.keys, { directLimit }));
    const batchRows = flat && isFree(fragment) ? largeBatchRows(tuning, false) : tuning.batchRows;
    const batches = readFragment(fragment, context, batchRows);
    let rows = 0;
    for (const batch of batches) {
      const slots = aggregation.group(batch);
      rows += batch.length;
      if (mayPassOn && outgrown(aggregation.groups, rows, flat, tuning)) {
        const partitioner = new Partitioner(spec.keys, input.partitionBits);
        const states = partitioned("states", exported(aggregation, "states", input), partitioner);
        return [states, ...(yield* passOn(batch, batches, fragment, partitioner, context))];
      }
      aggregation.fold(batch, takes, slots);
      memory.set(aggregation.bytes);
      if (!flat) checkHeap(OPERATOR);
      yield TICK;
    }
    if (!parallel) return [{ content: gives, batch: aggregation.output(gives) }];
    const states = exported(aggregation, "states", input);
    if (!worthPartitioning(states.length, aggregates, tuning)) {
      return [{ content: "states", batch: postable(states) }];
    }
    return [partitioned("states", states, new Partitioner(spec.keys, input.partitionBits))];
  },
};

/** Flat states bear many groups, as long as rows do fall together. Others must stay in the cache. */
function outgrown(groups: number, rows: number, flat: boolean, tuning: Tuning): boolean {
  return flat ? groups > tuning.partitionGroups && groups > rows / 2 : groups > tuning.cachedGroups;
}

function worthPartitioning(
  groups: number,
  aggregates: readonly BoundAggregate[],
  { partitionGroups, cachedGroups }: Tuning,
): boolean {
  const kinds = aggregates.map(({ stateKind }) => stateKind);
  if (kinds.includes("rows")) return true;
  return groups > (kinds.includes("object") ? cachedGroups : partitionGroups);
}

function* passOn(
  first: Batch,
  rest: Iterable<Batch>,
  { output }: Fragment,
  partitioner: Partitioner,
  context: TaskContext,
): Job<Piece[]> {
  const types = output.map(({ type }) => type);
  const memory = context.account(OPERATOR);
  const pieces: Piece[] = [];
  const pieceRows = BATCHES_IN_PIECE * context.settings.tuning.batchRows;
  const waiting = [first];
  const flush = (): void => {
    pieces.push(partitioned("rows", concatBatches(waiting.splice(0), types), partitioner));
    memory.add(batchBytes(pieces[pieces.length - 1].batch));
  };
  for (const batch of rest) {
    if (waiting.reduce((rows, { length }) => rows + length, 0) >= pieceRows) flush();
    if (batch.length > 0) waiting.push(batch);
    yield TICK;
  }
  flush();
  return pieces;
}
