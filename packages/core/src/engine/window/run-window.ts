import { drain, runBlocking, type Job } from "../../base";
import { batchBytes, concatBatches, valuesOf, type Batch } from "../../data";
import type { Attribute, TaskContext } from "../../plan";
import { flowOver, typesOf, type Flow } from "../flow/flow";
import { materialize } from "../flow/materialize";
import { outputOf, type WindowSink } from "../physical/physical-plan";
import type { SortedBy } from "../physical/plan-window";
import { sortTable } from "../sort/sort-table";
import type { Coordinator } from "../threads/coordinator";
import { threadsAfterTrial } from "../trial";
import { computeWindow, OPERATOR, windowTask, type WindowSpec } from "./window-task";

/** Sorts by partition and order, and then computes the calls over whole partitions at a time. */
export function* runWindow(
  { spec }: WindowSink,
  output: readonly Attribute[],
  input: Flow,
  query: Coordinator,
): Job<Batch[]> {
  const { partitionBy, orderBy }: SortedBy = spec;
  const passed = output.length - spec.calls.length;
  const [unsorted, results] = [query.account(OPERATOR), query.account(OPERATOR)];
  const table = yield* materialize(input, query, unsorted);
  if (table.length === 0) return [];

  const keys = [...partitionBy, ...orderBy];
  let batches: Batch[] = [{ length: table.length, columns: table.columns }];
  if (keys.length > 0) {
    const wholeKeys = partitionBy.length || undefined;
    const request = { operator: OPERATOR, table, keys, columns: table.columns, wholeKeys };
    batches = yield* sortTable(request, query);
    if (wholeKeys === undefined) batches = [concatBatches(batches, typesOf(input))];
    unsorted.set(0);
  }

  const tryOut = (tried: WindowSpec, batch: Batch, context: TaskContext): unknown =>
    runBlocking(computeWindow(tried, batch, context)).columns.map((column, i) =>
      valuesOf(column, output[passed + i].type),
    );
  const threads = threadsAfterTrial(flowOver(batches, outputOf(input)), query, { spec, tryOut });
  const given = { spec, batches, parallel: threads > 1 };
  const done: Batch[] = [];
  yield* drain(
    query.stream(windowTask, given, batches.length, threads, batches.length),
    ({ output: added }) => {
      results.add(batchBytes(added));
      const columns = [...batches[done.length].columns.slice(0, passed), ...added.columns];
      done.push({ length: added.length, columns });
    },
  );
  return done;
}
