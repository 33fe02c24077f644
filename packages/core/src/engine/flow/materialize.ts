import { checkHeap, drain, type Job } from "../../base";
import { batchBytes, selectColumns, type Batch, type Table } from "../../data";
import { positionOf, type Attribute, type Expression, type MemoryAccount } from "../../plan";
import { buildTable, sideBySide } from "../build-table";
import { outputOf } from "../physical/physical-plan";
import type { Coordinator } from "../threads/coordinator";
import { typesOf, withColumns, type Flow } from "./flow";
import { streamFlow } from "./stream-flow";

/** All the rows of `flow`. Columns of a table that only pass through are shared; the others are held against `memory`. */
export function* materialize(flow: Flow, query: Coordinator, memory: MemoryAccount): Job<Table> {
  const output = outputOf(flow);
  const { source } = flow;
  const origins = output.map((column) => originOf(flow, column));
  if (source.kind !== "memory" || origins.every((origin) => origin === undefined))
    return yield* collect(flow, query, memory);
  const [{ length, columns }] = source.batches;
  const derived = output.filter((_, i) => origins[i] === undefined);
  const added = yield* collect(withColumns(flow, derived), query, memory);
  const shared = { length, columns, domains: source.table!.columns.map(({ domain }) => domain) };
  return selectColumns(
    sideBySide([shared, added], length),
    origins.map((origin, i) => origin ?? columns.length + derived.indexOf(output[i])),
  );
}

/** The column of a table that `column` is, if `flow` gives each of that table's rows once. */
function originOf({ source, steps }: Flow, column: Attribute): number | undefined {
  if (source.kind !== "memory" || source.table === undefined || source.batches.length !== 1)
    return undefined;
  let traced: Expression = column;
  for (const step of steps.toReversed()) {
    if (step.kind !== "project") return undefined;
    traced = step.expressions[positionOf(traced, step.output)];
    if (traced.kind !== "attribute") return undefined;
  }
  return positionOf(traced, source.output);
}

function* collect(flow: Flow, query: Coordinator, memory: MemoryAccount): Job<Table> {
  const batches: Batch[] = [];
  yield* drain(streamFlow(flow, query, memory.operator, "all"), (batch) => {
    memory.add(batchBytes(batch));
    checkHeap(memory.operator);
    batches.push(batch);
  });
  return yield* buildTable(batches, typesOf(flow), query);
}
