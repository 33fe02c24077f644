import { TICK, type Job } from "../../base";
import {
  batchBytes,
  concatBatches,
  createTable,
  postable,
  takeBatch,
  type Batch,
  type DataType,
  type Vector,
} from "../../data";
import type { Slice, Task, TaskContext } from "../../plan";
import { mapFlowFunctions, typesOf, type Flow } from "../flow/flow";
import { quickBatchRows } from "../flow/properties";
import { openFlow } from "../flow/read-flow";
import { Contenders, notAfter } from "./contenders";
import { orderKeys, type SortColumn } from "./order-key";
import { recordWidth, sortedOrder } from "./records";

export const OPERATOR = "Sort";

export interface TopInput {
  readonly flow: Flow;
  readonly slices: readonly Slice[];
  readonly keys: readonly SortColumn[];
  /** At least 1. */
  readonly limit: number;
  /** For a file: the first key of the last row that is wanted, and its column in the scan. */
  readonly bound?: { readonly column: number; readonly last: number };
}

/**
 * The first `limit` rows of a slice once sorted, without those that lose to rows which this thread
 * has met before. It holds about twice that many at a time.
 */
export const topTask: Task<TopInput, Batch> = {
  name: "sort top",
  mapFunctions: (input, replace) => ({ ...input, flow: mapFlowFunctions(input.flow, replace) }),
  start(input, context) {
    const { flow, slices, keys, limit, bound } = input;
    const types = typesOf(flow);
    const read = openFlow(flow, context, {
      reuse: () => true,
      batchRows: quickBatchRows(flow, slices.length > 1, context.settings),
      filter: bound && { reads: [bound.column], keep: notAfter(bound.column, bound.last, keys[0]) },
    });
    const contenders = new Contenders(keys, limit);
    return function* (piece) {
      const memory = context.account(OPERATOR);
      let held: Batch[] = [];
      let rows = 0;
      for (const batch of read(slices[piece])) {
        const some = contenders.among(batch);
        if (some !== undefined) {
          held.push(some);
          memory.add(batchBytes(some));
          rows += some.length;
        }
        if (rows >= 2 * limit) {
          const best = yield* firstRows(held, types, input, context);
          [held, rows] = [[best], limit];
          contenders.mustBeat(best);
          memory.set(batchBytes(best));
        }
        yield TICK;
      }
      return postable(yield* firstRows(held, types, input, context));
    };
  },
};

function* firstRows(
  batches: readonly Batch[],
  types: readonly DataType[],
  { keys: columns, limit }: TopInput,
  context: TaskContext,
): Job<Batch> {
  const all = concatBatches(batches, types);
  const table = createTable(
    {
      length: all.length,
      columns: columns.map(({ column }) => withOwnStrings(all.columns[column])),
    },
    columns.map(({ type }) => type),
  );
  const keys = yield* orderKeys(
    table,
    columns.map((key, column) => ({ ...key, column })),
  );
  const width = recordWidth(keys);
  const memory = context.account(OPERATOR);
  memory.set(batchBytes(all) + all.length * 4 * (width + 4));
  const order = yield* sortedOrder(keys, all.length);
  memory.set(0);
  return takeBatch(all, order.subarray(0, Math.min(limit, all.length)));
}

/** Has `createTable` make a dictionary of just these rows, rather than rank a larger one again. */
function withOwnStrings(vector: Vector): Vector {
  if (vector.kind !== "string" || vector.dictionary.size <= vector.length) return vector;
  return { ...vector, dictionary: { ...vector.dictionary, distinct: false } };
}
