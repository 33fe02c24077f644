import { isPause, TICK, type Settings, type Stream } from "../../base";
import { batchBytes, concatBatches, postable, rowsIn, splitBatch, type Batch } from "../../data";
import type { Slice, Task } from "../../plan";
import type { Coordinator } from "../threads/coordinator";
import { threadsAfterTrial, threadsBySize } from "../trial";
import { mapFlowFunctions, typesOf, type Flow } from "./flow";
import { isFree, quickBatchRows, workOf } from "./properties";
import { openFlow, openSteps } from "./read-flow";
import { evenSlice, WHOLE } from "./slices";
import { splitFlow } from "./split-flow";

interface Read {
  readonly flow: Flow;
  /** Piece `i` is slice `first + i` of `count` even ones. */
  readonly first: number;
  readonly count: number;
  /** Who asked for the rows, and is named if they do not fit. */
  readonly operator: string;
  readonly batchRows?: number;
}

/** What the consumer of a flow does: it may stop `early`, or it keeps `all` the rows. */
type Appetite = "early" | "some" | "all";

/** For each thread. Rows that are all kept need no small slices, which each cost a message. */
const PIECES_OF_ALL = 4;

/** Reads a slice into memory. */
export const readTask: Task<Read, Batch[]> = {
  name: "read",
  mapFunctions: (input, replace) => ({ ...input, flow: mapFlowFunctions(input.flow, replace) }),
  start({ flow, first, count, operator, batchRows }, context) {
    const { settings } = context;
    const read = openFlow(flow, context, { batchRows });
    return function* (piece) {
      const memory = context.account(operator);
      const batches: Batch[] = [];
      for (const batch of read(evenSlice(first + piece, count))) {
        memory.add(batchBytes(batch));
        if (batch.length > 0) batches.push(batch);
        yield TICK;
      }
      // Small batches are joined, since each array costs something to post.
      const areSmall = rowsIn(batches) < 4 * settings.tuning.batchRows * batches.length;
      return (areSmall ? [concatBatches(batches, typesOf(flow))] : batches).map(postable);
    };
  },
};

/** Pieces are numbered in 32 bits. */
const MOST_PIECES = 2 ** 30;

/**
 * The rows of `flow` in order, in bounded memory. Threads read slices a little ahead of the consumer.
 * For one that may stop early, this thread reads the first slice alone.
 */
export function* streamFlow(
  flow: Flow,
  query: Coordinator,
  operator: string,
  appetite: Appetite = "some",
): Stream<Batch> {
  if (isFree(flow))
    return yield* readHere(flow, WHOLE, query, flow.steps.length > 0 ? undefined : Infinity);
  const threads =
    appetite === "all" && isBrief(flow, query.settings) ? 1 : threadsAfterTrial(flow, query);
  const batchRowsFor = (shared: boolean): number | undefined =>
    appetite === "all" || (shared && flow.source.kind === "file")
      ? quickBatchRows(flow, shared, query.settings)
      : undefined;
  if (threads === 1) {
    const fed = feedingPart(flow, query);
    if (fed === undefined) return yield* readHere(flow, WHOLE, query, batchRowsFor(false));
    const { shared, rest } = fed;
    const through = openSteps(
      { ...shared, steps: [...shared.steps, ...rest] },
      query,
      {},
      shared.steps.length,
    );
    for (const item of streamFlow(shared, query, operator, appetite)) {
      if (isPause(item)) yield item;
      else
        for (const batch of through(splitBatch(item, query.settings.tuning.batchRows)))
          yield batch.length > 0 ? batch : TICK;
    }
    return;
  }
  const count = Math.min(
    morselCount(flow, threads, query),
    appetite === "all" ? PIECES_OF_ALL * threads : Infinity,
  );
  const first = Number(appetite === "early");
  if (first > 0) yield* readHere(flow, evenSlice(0, count), query);
  const input = { flow, first, count, operator, batchRows: batchRowsFor(true) };
  for (const item of query.stream(
    readTask,
    input,
    count - first,
    threads,
    appetite === "all" ? count : undefined,
  )) {
    if (isPause(item)) yield item;
    else yield* item.output;
  }
}

/** Whether sending its rows back from a worker would cost about as much as making them. */
function isBrief(flow: Flow, settings: Settings): boolean {
  const { parallelRows, batchRows } = settings.tuning;
  return (
    flow.source.kind === "memory" &&
    workOf(flow) < 3 * parallelRows &&
    quickBatchRows(flow, false, settings) > batchRows
  );
}

/** Into how many even slices a streamed flow is cut. */
export function morselCount(flow: Flow, threads: number, { settings }: Coordinator): number {
  return Math.min(
    MOST_PIECES,
    Math.max(threads, Math.ceil(workOf(flow) / settings.tuning.morselRows)),
  );
}

/** For a flow with a function that stays on this thread: its two parts, if workers have a share. */
export function feedingPart(
  flow: Flow,
  query: Coordinator,
): ReturnType<typeof splitFlow<Flow>> | undefined {
  if (threadsBySize(flow, query) === 1) return undefined;
  const parts = splitFlow(flow, query.placement.stays);
  return parts.rest.length > 0 && !isFree(parts.shared) ? parts : undefined;
}

function* readHere(
  flow: Flow,
  slice: Slice,
  query: Coordinator,
  batchRows?: number,
): Stream<Batch> {
  for (const batch of openFlow(flow, query, { batchRows })(slice))
    yield batch.length > 0 ? batch : TICK;
}
