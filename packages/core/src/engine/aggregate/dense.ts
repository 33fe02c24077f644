import type { Settings, Tuning } from "../../base";
import { DenseGrouper, layOutKeys } from "../../data";
import { bindAggregate, type AggregationSpec } from "./aggregation";

/** More than most flat states take. */
const SLOT_BYTES = 64;

/** The CPU cache holds about this many flat states in the room of one object state. */
const FLAT_TO_OBJECTS = 16;

/** Groups past which flat states and their keys no longer fit the CPU's cache. */
export function cachedFlatGroups({ cachedGroups }: Tuning): number {
  return FLAT_TO_OBJECTS * cachedGroups;
}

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
  return new DenseGrouper(keys, states > cachedFlatGroups(tuning));
}
