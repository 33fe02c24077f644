import type { Settings } from "../../base";
import { bindAggregate, type AggregationSpec } from "./aggregation";

/**
 * DISTINCT calls that share their arguments and their filter. Their rows are first grouped by the
 * keys and those arguments together, so that threads share the work even when there is one group.
 */
export interface DistinctSet {
  readonly args: readonly number[];
  readonly filter?: number;
  /** Their positions in the aggregation. */
  readonly calls: number[];
}

/** Grouping loses the order of the values, so a call that depends on it keeps a set in its state. */
export function distinctSets({ calls }: AggregationSpec, settings: Settings): DistinctSet[] {
  const sets = new Map<string, DistinctSet>();
  calls.forEach(({ distinct, ...call }, position) => {
    if (!distinct || call.args.length === 0) return;
    if (!bindAggregate({ ...call, distinct: false }, settings).orderFree) return;
    const { args, filter } = call;
    const key = `${args.join()} ${filter}`;
    if (!sets.has(key)) sets.set(key, { args, filter, calls: [] });
    sets.get(key)!.calls.push(position);
  });
  return [...sets.values()];
}
