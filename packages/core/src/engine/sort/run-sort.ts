import type { Job } from "../../base";
import { batchBytes, type Batch } from "../../data";
import type { Sort, SortKey } from "../../plan";
import { computed, type Fragment } from "../fragment/fragment";
import { materialize } from "../fragment/materialize";
import { Operands } from "../fragment/operands";
import { project } from "../fragment/project";
import { workOf } from "../fragment/properties";
import { splitFragment } from "../fragment/slice-fragment";
import { runLimit } from "../limit";
import type { Coordinator } from "../threads/coordinator";
import { threadsAfterTrial } from "../trial";
import type { SortColumn } from "./order-key";
import { sortTable } from "./sort-table";
import { OPERATOR, topTask } from "./top-rows";

export function* runSort(plan: Sort, input: Fragment, query: Coordinator): Job<Fragment> {
  const { limit = Infinity, output } = plan;
  const operands = new Operands(input.output);
  const keys = plan.keys.map((key) => sortColumn(key, operands));
  let sorted = input;
  if (keys.length > 0 && limit > 0) {
    const few = limit <= Math.max(query.settings.tuning.morselRows, workOf(input) / 16);
    const batches = few
      ? yield* topRows(project(input, operands.expressions), keys, limit, query)
      : yield* allRows(input, operands, keys, query);
    const narrowed = batches.map((b) => ({ ...b, columns: b.columns.slice(0, output.length) }));
    sorted = computed(narrowed, output);
  }
  return limit === Infinity ? sorted : yield* runLimit({ offset: 0, limit, output }, sorted, query);
}

export function sortColumn({ expression, ...direction }: SortKey, operands: Operands): SortColumn {
  return { ...direction, column: operands.place(expression), type: expression.type };
}

function* allRows(
  input: Fragment,
  operands: Operands,
  keys: readonly SortColumn[],
  query: Coordinator,
): Job<Batch[]> {
  const memory = query.account(OPERATOR);
  const table = yield* materialize(input, operands.expressions, query, memory);
  const columns = table.columns.slice(0, input.output.length);
  const batches = yield* sortTable({ operator: OPERATOR, table, keys, columns }, query);
  memory.set(0);
  return batches;
}

function* topRows(
  fragment: Fragment,
  keys: readonly SortColumn[],
  limit: number,
  query: Coordinator,
): Job<Batch[]> {
  const threads = threadsAfterTrial(fragment, query);
  const slices = [...splitFragment(fragment, threads)].map((f) => ({ fragment: f, keys, limit }));
  const tops = yield* query.runAll(topTask, slices, threads);
  if (threads === 1) return tops;
  const memory = query.account(OPERATOR);
  memory.set(tops.reduce((sum, top) => sum + batchBytes(top), 0));
  const last = { fragment: computed(tops, fragment.output), keys, limit };
  const top = yield* query.runAll(topTask, [last], 1);
  memory.set(0);
  return top;
}
