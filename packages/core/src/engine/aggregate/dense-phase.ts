import { TICK, type Job, type Settings, type Tuning } from "../../base";
import { DenseGrouper, layOutKeys, postable, type Batch } from "../../data";
import type { Task } from "../../plan";
import { isFree } from "../fragment/properties";
import { readFragment } from "../fragment/read-fragment";
import { Aggregation, bindAggregate, type AggregationSpec } from "./aggregation";
import { exported, largeBatchRows, OPERATOR, type PartialInput, type Piece } from "./phases";

/** More than most flat states take. */
const SLOT_BYTES = 64;

/** How many times more flat states than objects fit the CPU's cache. */
const FLAT_TO_OBJECTS = 16;

const BATCHES_IN_STRETCH = 32;

/**
 * Whether each of `threads` can keep a state for every key that the domains allow. Those of keys
 * that never come must cost little, beside the `work` and beside `memoryLimit`.
 */
export function isDense(
  { keys, calls }: AggregationSpec,
  work: number,
  threads: number,
  settings: Settings,
): boolean {
  const { limit = Infinity } = layOutKeys(keys);
  const affordable = settings.memoryLimit / (SLOT_BYTES * (calls.length + 1));
  return (
    limit <= settings.tuning.partitionGroups &&
    limit <= Math.min(work, affordable) / (4 * threads) &&
    calls.every((call) => bindAggregate(call, settings).stateKind === "flat")
  );
}

/**
 * States too many for the cache come out in the order of their slots. They are then read in
 * sequence, and a partition is a range of them, so nothing has to be moved.
 */
export function denseGrouper({ keys, calls }: AggregationSpec, tuning: Tuning): DenseGrouper {
  const states = layOutKeys(keys).limit! * Math.max(1, calls.length);
  return new DenseGrouper(keys, states > FLAT_TO_OBJECTS * tuning.cachedGroups);
}

/** The partial phase where `isDense` holds. */
export const denseTask: Task<PartialInput, Piece[]> = {
  name: "aggregate dense",
  *run(input, context) {
    const { spec, fragment, takes, gives } = input;
    const { tuning } = context.settings;
    const aggregates = spec.calls.map((call) => bindAggregate(call, context.settings));
    const grouper = denseGrouper(spec, tuning);
    const aggregation = new Aggregation(spec, aggregates, grouper);
    const memory = context.account(OPERATOR);
    function* fold(batch: Batch, only?: number): Job<void> {
      aggregation.fold(batch, takes, aggregation.group(batch), only);
      memory.set(aggregation.bytes);
      yield TICK;
    }

    const free = isFree(fragment);
    const batchRows = free ? largeBatchRows(tuning, input.parallel) : tuning.batchRows;
    const batches = readFragment(fragment, context, batchRows);
    if (grouper.bySlot && free) yield* foldCallByCall(batches, aggregates.length, fold);
    else for (const batch of batches) yield* fold(batch);

    if (!input.parallel) return [{ content: gives, batch: aggregation.output(gives) }];
    const batch = postable(exported(aggregation, "states", input));
    const offsets = grouper.bySlot ? grouper.ranges(2 ** input.partitionBits) : undefined;
    return [{ content: "states", batch, offsets }];
  },
};

/**
 * Gives each call a long stretch of rows before the next has its turn, so that the cache need hold
 * the states of only one. The batches must be views, which cost nothing to keep.
 */
function* foldCallByCall(
  batches: Iterable<Batch>,
  calls: number,
  fold: (batch: Batch, call: number) => Job<void>,
): Job<void> {
  const stretch: Batch[] = [];
  function* catchUp(): Job<void> {
    for (let call = 1; call < calls; call++) for (const batch of stretch) yield* fold(batch, call);
    stretch.length = 0;
  }
  for (const batch of batches) {
    yield* fold(batch, 0);
    if (stretch.push(batch) === BATCHES_IN_STRETCH) yield* catchUp();
  }
  yield* catchUp();
}
