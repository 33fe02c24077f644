import { DEFAULT_TUNING } from "../../base";
import { Grouper, layOutKeys, sliceVector, valuesOf, vectorBytes, type Batch } from "../../data";
import { listFunctions, type UserFunction } from "../../functions";
import type { TaskContext } from "../../plan";
import { mapFlowFunctions, type Flow } from "../flow/flow";
import { isFree, workOf } from "../flow/properties";
import { feedingPart } from "../flow/stream-flow";
import type { AggregateSink } from "../physical/physical-plan";
import type { Coordinator } from "../threads/coordinator";
import { firstRows, threadsAfterTrial, threadsBySize } from "../trial";
import { Aggregation, bindAggregate, type AggregationSpec, type CallSpec } from "./aggregation";
import {
  canMoveRows,
  hasPortableState,
  keepUnportable,
  NOT_PLAIN,
  noteUnportable,
} from "./portable-state";

/**
 * How threads share an aggregation that has users' functions.
 *
 * - `states`: each piece of the input gets its own states, which are merged.
 * - `rows`: each group's rows go to one thread. They are all held meanwhile, so it is for rows in memory.
 * - `fed`: workers read, filter and number the rows, and the calling thread folds them.
 */
export interface Route {
  readonly kind: "states" | "rows" | "fed";
  readonly threads: number;
}

const SAMPLE_ROWS = 8192;
const PROBED_ROWS = 1024;

/** Moving a state costs about as much as moving this many rows, and one more for each of its bytes. */
const STATE_COST = 50;

/** About how many pieces each thread gets. */
const PIECES = 4;

/** The choice goes by sizes and never by time, so that every run rounds alike. */
export function chooseRoute(sink: AggregateSink, flow: Flow, query: Coordinator): Route {
  const { placement, settings } = query;
  const { spec } = sink;
  if (threadsBySize(flow, query) === 1) return { kind: "states", threads: 1 };
  keepUnportable(sink, flow, query);
  const travelling = (): CallSpec[] => spec.calls.filter(({ callee }) => !placement.stays(callee));
  let [threads, tried] = [1, Infinity];
  // A copy that fails its trial stays, and the others are tried again without it.
  while (threads === 1 && travelling().length < tried) {
    tried = travelling().length;
    threads = threadsAfterTrial(flow, query, { spec: { ...spec, calls: travelling() }, tryOut });
  }
  if (threads === 1) return { kind: feedingPart(flow, query) ? "fed" : "states", threads };

  const live = travelling().filter(
    (call) =>
      typeof call.callee !== "string" && bindAggregate(call, settings).stateKind === "object",
  );
  const sample = live.length > 0 ? sampleOf(spec, flow, query) : undefined;
  const rowsPerState = workOf(flow) / (PIECES * threads * (sample?.groups ?? 1));
  const costly = live.filter(
    (call) =>
      !hasPortableState(call, settings) ||
      (sample && isCostly(call, sample.rows, rowsPerState, workOf(flow), query)),
  );
  const spreads = (sample?.groups ?? Infinity) >= 2 * threads;
  const unportable = travelling().filter((call) => call.flat && !hasPortableState(call, settings));
  const staying = [...costly, ...unportable];
  if (travelling().length === spec.calls.length) {
    if (staying.length === 0) return { kind: "states", threads };
    if (spreads && canMoveRows(sink, flow)) return { kind: "rows", threads };
  }
  for (const call of staying) {
    placement.keep(
      call.callee as UserFunction,
      hasPortableState(call, settings) ? "its states cost more to move than its rows." : NOT_PLAIN,
    );
  }
  return isFree(flow) && travelling().length === 0
    ? { kind: "states", threads: 1 }
    : { kind: "fed", threads };
}

/** The first rows, and how many groups there may be in all, by how often those rows share one. */
function sampleOf(
  spec: AggregationSpec,
  flow: Flow,
  query: Coordinator,
): { rows: Batch; groups: number } | undefined {
  const functions = listFunctions((note) => mapFlowFunctions(flow, note));
  if (!functions.every((fn) => query.placement.copyOf(fn))) return undefined;
  const rows = attempt(() =>
    firstRows(
      mapFlowFunctions(flow, (fn) => query.placement.copyOf(fn)!),
      SAMPLE_ROWS,
      query,
    ),
  );
  if (rows === undefined) return undefined;
  const grouper = new Grouper(spec.keys);
  grouper.assign(rows.columns.slice(0, spec.keys.length), rows.length);
  const [seen, { length }] = [Math.max(1, grouper.size), rows];
  // Rows that come sorted by their key show only the first groups.
  const { limit = 0 } = layOutKeys(spec.keys);
  const groups =
    seen < length / 2
      ? seen < 4 && limit < workOf(flow)
        ? Math.max(seen, limit)
        : seen
      : length ** 2 / (2 * (length - seen) + 1);
  return { rows, groups: Math.min(groups, workOf(flow)) };
}

/** Whether moving the states of `call` would cost more than moving its rows. A copy folds some to see. */
function isCostly(
  call: CallSpec,
  sample: Batch,
  rowsPerState: number,
  work: number,
  query: Coordinator,
): boolean {
  const callee = query.placement.copyOf(call.callee as UserFunction);
  const bytesAfter = (length: number): number => {
    const accumulator = bindAggregate({ ...call, callee: callee! }, query.settings).start();
    accumulator.grow(1);
    accumulator.update(
      new Int32Array(length),
      call.args.map((column) => sliceVector(sample.columns[column], 0, length)),
    );
    const states = accumulator.exportStates(new Int32Array(1));
    if (states.kind === "boxed") noteUnportable(call.callee);
    return vectorBytes(states);
  };
  const rows = Math.ceil(Math.min(rowsPerState, PROBED_ROWS, sample.length));
  const [some, all] = (callee && attempt(() => [Math.ceil(rows / 4), rows].map(bytesAfter))) ?? [
    0, 0,
  ];
  // A state that has kept pace with its rows so far is taken to go on growing.
  const bytes = all > 3 * some ? (all * Math.max(rows, rowsPerState)) / rows : all;
  const cost = ((STATE_COST + bytes) * work) / Math.max(1, rowsPerState);
  return (
    cost > Math.max(work, DEFAULT_TUNING.parallelRows) || !hasPortableState(call, query.settings)
  );
}

/** A fault is left for the run to report. */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Takes each aggregate through all its phases, with the rows as one group, and then by key. */
function tryOut(spec: AggregationSpec, rows: Batch, { settings }: TaskContext): unknown {
  const aggregates = spec.calls.map((call) => bindAggregate(call, settings));
  return [{ ...spec, keys: [] }, spec].map((variant) => {
    const final = new Aggregation(variant, aggregates);
    for (let round = 0; round < 2; round++) {
      const partial = new Aggregation(variant, aggregates);
      partial.fold(rows, "rows");
      final.fold(partial.output("states"), "states");
    }
    const results = final.output("results").columns.slice(variant.keys.length);
    return results.map((column, i) => valuesOf(column, aggregates[i].type));
  });
}
