import { drain, runBlocking, type Job } from "../../base";
import { batchBytes, concatBatches, sameType, valuesOf, type Batch } from "../../data";
import {
  expressionText,
  type Expression,
  type Frame,
  type FrameEdge,
  type SortKey,
  type Window,
  type WindowedCall,
} from "../../plan";
import { guarded } from "../aggregate/run-aggregate";
import { computed, type Fragment } from "../fragment/fragment";
import { materialize } from "../fragment/materialize";
import { Operands } from "../fragment/operands";
import { project } from "../fragment/project";
import type { SortColumn } from "../sort/order-key";
import { sortColumn } from "../sort/run-sort";
import { sortTable } from "../sort/sort-table";
import type { Coordinator } from "../threads/coordinator";
import { threadsAfterTrial, type Consumer } from "../trial";
import type { EdgeSpec } from "./frames";
import { OPERATOR, windowTask, type WindowCallSpec, type WindowSpec } from "./window-task";

type SortedBy = Readonly<Record<"partitionBy" | "orderBy", readonly SortColumn[]>>;

/** Sorts by partition and order, and then computes the calls over whole partitions at a time. */
export function* runWindow(plan: Window, input: Fragment, query: Coordinator): Job<Fragment> {
  const operands = new Operands(input.output);
  const spec = windowSpec(plan, operands);
  const { partitionBy, orderBy }: SortedBy = spec;
  const layout = project(input, operands.expressions).output;

  const [unsorted, results] = [query.account(OPERATOR), query.account(OPERATOR)];
  const table = yield* materialize(input, operands.expressions, query, unsorted);
  if (table.length === 0) return computed([], plan.output);
  const keys = [...partitionBy, ...orderBy];
  let batches: Batch[] = [{ length: table.length, columns: table.columns }];
  if (keys.length > 0) {
    const wholeKeys = partitionBy.length || undefined;
    const request = { operator: OPERATOR, table, keys, columns: table.columns, wholeKeys };
    batches = yield* sortTable(request, query);
    const types = layout.map(({ type }) => type);
    if (wholeKeys === undefined) batches = [concatBatches(batches, types)];
    unsorted.set(0);
  }

  const sorted = computed(batches, layout);
  const threads = threadsAfterTrial(sorted, query, trial(spec, plan));
  const inputs = batches.map((batch) => ({ spec, batch, parallel: threads > 1 }));
  const output: Batch[] = [];
  yield* drain(query.stream(windowTask, inputs, threads), ({ output: added }) => {
    results.add(batchBytes(added));
    const passed = batches[output.length].columns.slice(0, input.output.length);
    output.push({ length: added.length, columns: [...passed, ...added.columns] });
  });
  return computed(output, plan.output);
}

/** Adds what the window reads to `operands`. */
export function windowSpec(plan: Window, operands: Operands): WindowSpec & SortedBy {
  const partitionBy = plan.partitionBy.map((expression) => ({
    ...sortColumn({ expression, ascending: true, nullsFirst: true }, operands),
    name: expressionText(expression),
  }));
  const orderBy = plan.orderBy.map((key) => sortColumn(key, operands));
  const calls = plan.calls.map((call) => callSpec(call, plan.orderBy, operands));
  return { partitionBy, orderBy, calls };
}

function callSpec(
  { call, frame }: WindowedCall,
  orderBy: readonly SortKey[],
  operands: Operands,
): WindowCallSpec {
  const { kind, callee, signature } = call;
  const filter = call.kind === "aggregate" ? call.filter : undefined;
  const edge = (given: FrameEdge): EdgeSpec => edgeSpec(given, frame.unit, orderBy[0], operands);
  return {
    kind,
    callee,
    signature,
    distinct: call.kind === "aggregate" && call.distinct,
    args: call.args.map((arg) => operands.place(filter ? guarded(arg, filter) : arg)),
    filter: filter && operands.place(filter),
    frame: { start: edge(frame.start), end: edge(frame.end) },
  };
}

function edgeSpec(
  edge: FrameEdge,
  unit: Frame["unit"],
  key: SortKey,
  operands: Operands,
): EdgeSpec {
  switch (edge.kind) {
    case "unbounded":
      return { kind: "unbounded" };
    case "current":
      return unit === "rows" ? { kind: "rows", offset: 0 } : { kind: "peers" };
    case "rows":
      return edge;
    case "range": {
      const [input, { type }] = [key.expression, edge.value];
      const expression: Expression = sameType(input.type, type)
        ? input
        : { kind: "cast", input, type, orNull: false, nullable: input.nullable };
      const widened = sortColumn({ ...key, expression }, operands);
      return { kind: "range", key: widened, bound: operands.place(edge.value) };
    }
  }
}

function trial(spec: WindowSpec, { calls }: Window): Consumer<WindowSpec> {
  return {
    spec,
    tryOut(tried, batch, context) {
      const added = runBlocking(windowTask.run({ spec: tried, batch, parallel: false }, context));
      return added.columns.map((column, i) => valuesOf(column, calls[i].call.type));
    },
  };
}
