// An aggregation in which some user's function must run on the calling thread, and costs only itself.

import { checkHeap, isPause, TICK, type Job } from "../../base";
import {
  concatBatches,
  firstSlotOnly,
  Grouper,
  IntegerType,
  numberVector,
  postable,
  splitBatch,
  takeArray,
  type Batch,
  type NumberVector,
  type Vector,
} from "../../data";
import type { Task } from "../../plan";
import { mapFlowFunctions, type Flow } from "../flow/flow";
import { openFlow } from "../flow/read-flow";
import { evenSlice } from "../flow/slices";
import { morselCount, streamFlow } from "../flow/stream-flow";
import { outputOf, type AggregateSink } from "../physical/physical-plan";
import type { Coordinator } from "../threads/coordinator";
import { Aggregation, bindAggregate, mapSpecFunctions, type AggregationSpec } from "./aggregation";
import { OPERATOR, withStatesInPlace } from "./parts";
import { requirePortable } from "./portable-state";

/** For each thread, where there are that many morsels; and the most of those in a piece. */
const [LEAST_PIECES, MOST_MORSELS] = [8, 8];

interface Numbering {
  readonly flow: Flow;
  /** Each of this many even slices is a piece. */
  readonly count: number;
  /** The keys, and the calls that workers can compute. */
  readonly spec: AggregationSpec;
  /** Where those calls stand among all. */
  readonly calls: readonly number[];
  /** The columns that the other calls read. */
  readonly columns: readonly number[];
}

interface Numbered {
  /** The keys of the piece's groups, and the states of the workers' calls. */
  readonly groups: Batch;
  /** For each row, its position in `groups` and then its `columns`. */
  readonly rows: readonly Batch[];
}

export const numberingTask: Task<Numbering, Numbered> = {
  name: "aggregate numbering",
  mapFunctions: (input, replace) => ({
    ...input,
    flow: mapFlowFunctions(input.flow, replace),
    spec: mapSpecFunctions(input.spec, replace),
  }),
  start({ flow, count, spec, calls, columns }, context) {
    const read = openFlow(flow, context);
    const aggregates = spec.calls.map((call) => bindAggregate(call, context.settings));
    const grouper = new Grouper(spec.keys, {
      directLimit: 4096 + 4 * context.settings.tuning.morselRows,
    });
    const types = [IntegerType, ...columns.map((column) => outputOf(flow)[column].type)];
    return function* (piece) {
      grouper.clear();
      const aggregation = new Aggregation(spec, aggregates, grouper);
      const rows: Batch[] = [];
      for (const batch of read(evenSlice(piece, count))) {
        yield TICK;
        if (batch.length === 0) continue;
        const slots = aggregation.group(batch);
        aggregation.fold(batch, "rows", slots);
        const numbers = numberVector(slots.slice(0, batch.length));
        rows.push({
          length: batch.length,
          columns: [numbers, ...columns.map((column) => batch.columns[column])],
        });
      }
      const groups = aggregation.output("states");
      requirePortable(spec, groups, calls);
      return {
        groups: postable(groups),
        rows: rows.length > 0 ? [postable(concatBatches(rows, types))] : [],
      };
    };
  },
};

/** Folds on this thread what must be folded here, as the pieces come in, in order. */
export function* fedAggregate(
  { spec, gives }: AggregateSink,
  flow: Flow,
  threads: number,
  query: Coordinator,
): Job<Batch[]> {
  const { settings, placement } = query;
  const aggregation = new Aggregation(
    spec,
    spec.calls.map((call) => bindAggregate(call, settings)),
  );
  const memory = query.account(OPERATOR);
  function* folded(): Job<void> {
    memory.set(aggregation.bytes);
    checkHeap(OPERATOR);
    yield TICK;
  }
  if (threads === 1) {
    // The flow itself has a function that stays, so only the steps before that are shared.
    for (const item of streamFlow(flow, query, OPERATOR)) {
      if (isPause(item)) yield item;
      else yield* (aggregation.fold(item, "rows"), folded());
    }
    return [aggregation.output(gives)];
  }
  const positions = [...spec.calls.keys()];
  const [own, calls] = [true, false].map((stays) =>
    positions.filter((i) => placement.stays(spec.calls[i].callee) === stays),
  );
  const columns = [
    ...new Set(own.flatMap((i) => [...spec.calls[i].args, ...[spec.calls[i].filter ?? []].flat()])),
  ];
  // This thread looks up each piece's groups again, so a long file is cut into larger pieces.
  const morsels = morselCount(flow, threads, query);
  const count = Math.max(
    Math.min(morsels, LEAST_PIECES * threads),
    Math.ceil(morsels / MOST_MORSELS),
  );
  const input = {
    flow,
    count,
    spec: { ...spec, calls: calls.map((i) => spec.calls[i]) },
    calls,
    columns,
  };
  for (const item of query.stream(numberingTask, input, count, threads)) {
    if (isPause(item)) {
      yield item;
      continue;
    }
    const { groups, rows } = item.output;
    if (rows.length === 0) continue;
    const slots = new Int32Array(groups.length);
    let known = 0;
    for (const run of splitBatch(groups, settings.tuning.batchRows)) {
      const found = aggregation.group(run);
      slots.set(found.subarray(0, run.length), known);
      known += run.length;
      aggregation.fold(
        withStatesInPlace(run, { content: "states", calls }, spec),
        "states",
        found,
        calls,
      );
      yield* folded();
    }
    for (const {
      length,
      columns: [numbers, ...values],
    } of splitBatch(rows[0], settings.tuning.batchRows)) {
      const placed: Vector[] = [];
      columns.forEach((column, i) => (placed[column] = values[i]));
      const rowSlots =
        spec.keys.length === 0
          ? firstSlotOnly(length)
          : takeArray(slots, (numbers as NumberVector).values as Int32Array);
      aggregation.fold({ length, columns: placed }, "rows", rowSlots, own);
      yield* folded();
    }
  }
  return [aggregation.output(gives)];
}
