import type { Job } from "../../base";
import { batchBytes, concatBatches, valueReader, type Batch } from "../../data";
import { flowOver, typesOf, withColumns, type Flow } from "../flow/flow";
import { materialize } from "../flow/materialize";
import { workOf } from "../flow/properties";
import { taperedSlices, WHOLE } from "../flow/slices";
import { runLimit } from "../limit";
import { outputOf, type SortSink } from "../physical/physical-plan";
import type { Coordinator } from "../threads/coordinator";
import { threadsAfterTrial } from "../trial";
import { keyFlow } from "./key-flow";
import type { SortColumn } from "./order-key";
import { sortTable } from "./sort-table";
import { OPERATOR, topTask, type TopInput } from "./top-rows";

/** A page of a file has about this many batches of rows. */
const PAGE_BATCHES = 8;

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
  const bound = yield* firstKeyBound(flow, keys[0], limit, query);
  const tops = yield* query.runAll(
    topTask,
    { flow, slices, keys, limit, bound },
    slices.length,
    threads,
  );
  if (threads === 1) return tops;
  const memory = query.account(OPERATOR);
  memory.set(tops.reduce((sum, top) => sum + batchBytes(top), 0));
  const all = flowOver([concatBatches(tops, typesOf(flow))], outputOf(flow));
  const top = yield* query.runAll(topTask, { flow: all, slices: [WHOLE], keys, limit }, 1, 1);
  memory.set(0);
  return top;
}

/**
 * Where few pages of a file can hold one of the first rows, it pays to find their first key before
 * the other columns are decoded.
 */
function* firstKeyBound(
  flow: Flow,
  key: SortColumn,
  limit: number,
  query: Coordinator,
): Job<TopInput["bound"]> {
  const few = limit * PAGE_BATCHES * query.settings.tuning.batchRows <= workOf(flow);
  const alone = few ? keyFlow(flow, key.column, query) : undefined;
  if (alone === undefined) return undefined;
  const [{ length, columns }] = yield* topRows(alone.flow, [{ ...key, column: 0 }], limit, query);
  const last = length === limit ? valueReader(columns[0], key.type)(limit - 1) : null;
  return typeof last === "number" ? { column: alone.column, last } : undefined;
}
