import type { Job } from "../../base";
import { batchBytes, concatBatches, type Batch } from "../../data";
import { flowOver, typesOf, withColumns, type Flow } from "../flow/flow";
import { materialize } from "../flow/materialize";
import { workOf } from "../flow/properties";
import { taperedSlices, WHOLE } from "../flow/slices";
import { runLimit } from "../limit";
import { outputOf, type SortSink } from "../physical/physical-plan";
import type { Coordinator } from "../threads/coordinator";
import { threadsAfterTrial } from "../trial";
import type { SortColumn } from "./order-key";
import { sortTable } from "./sort-table";
import { OPERATOR, topTask } from "./top-rows";

/** The first `width` columns of `input`, in order. */
export function* runSort(
  { keys, limit }: SortSink,
  width: number,
  input: Flow,
  query: Coordinator,
): Job<Batch[]> {
  const output = outputOf(input).slice(0, width);
  let sorted = withColumns(input, output);
  if (keys.length > 0 && limit > 0) {
    const few = limit <= Math.max(query.settings.tuning.morselRows, workOf(input) / 16);
    const batches = few
      ? yield* topRows(input, keys, limit, query)
      : yield* allRows(input, width, keys, query);
    const narrowed = batches.map(({ length, columns }) => ({
      length,
      columns: columns.slice(0, width),
    }));
    if (limit === Infinity) return narrowed;
    sorted = flowOver(narrowed, output);
  }
  return yield* runLimit({ offset: 0, limit }, sorted, query);
}

function* allRows(
  input: Flow,
  width: number,
  keys: readonly SortColumn[],
  query: Coordinator,
): Job<Batch[]> {
  const memory = query.account(OPERATOR);
  const table = yield* materialize(input, query, memory);
  const columns = table.columns.slice(0, width);
  const batches = yield* sortTable({ operator: OPERATOR, table, keys, columns }, query);
  memory.set(0);
  return batches;
}

function* topRows(
  flow: Flow,
  keys: readonly SortColumn[],
  limit: number,
  query: Coordinator,
): Job<Batch[]> {
  const threads = threadsAfterTrial(flow, query);
  const slices = taperedSlices(
    workOf(flow),
    threads,
    Math.max(query.settings.tuning.morselRows, 64 * limit),
  );
  const tops = yield* query.runAll(topTask, { flow, slices, keys, limit }, slices.length, threads);
  if (threads === 1) return tops;
  const memory = query.account(OPERATOR);
  memory.set(tops.reduce((sum, top) => sum + batchBytes(top), 0));
  const all = flowOver([concatBatches(tops, typesOf(flow))], outputOf(flow));
  const top = yield* query.runAll(topTask, { flow: all, slices: [WHOLE], keys, limit }, 1, 1);
  memory.set(0);
  return top;
}
