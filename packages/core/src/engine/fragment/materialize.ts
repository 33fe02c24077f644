import { checkHeap, drain, type Job } from "../../base";
import { batchBytes, selectColumns, type Batch, type Table } from "../../data";
import { positionOf, type Expression, type MemoryAccount } from "../../plan";
import { buildTable, sideBySide } from "../build-table";
import type { Coordinator } from "../threads/coordinator";
import { computed, type Fragment } from "./fragment";
import { project } from "./project";
import { streamFragment } from "./stream-fragment";

/**
 * `expressions` for all the rows of `input`. Columns of a table that only pass through are shared;
 * the others are held against `memory`.
 */
export function* materialize(
  input: Fragment,
  expressions: readonly Expression[],
  query: Coordinator,
  memory: MemoryAccount,
): Job<Table> {
  const source = tableBehind(input);
  if (source === undefined) return yield* collect(project(input, expressions), query, memory);
  query.advance(source.length);
  const derived: Expression[] = expressions.filter(({ kind }) => kind !== "attribute");
  const rows = computed(derived.length > 0 ? [source] : [], input.output);
  const added = yield* collect(project(rows, derived), query, memory);
  return selectColumns(
    sideBySide([source, added], source.length),
    expressions.map((e) =>
      e.kind === "attribute"
        ? positionOf(e, input.output)
        : input.output.length + derived.indexOf(e),
    ),
  );
}

function tableBehind(fragment: Fragment): Table | undefined {
  if (fragment.kind === "table") return fragment.table;
  if (fragment.kind !== "project") return undefined;
  const { input, expressions } = fragment;
  if (!expressions.every((e) => e.kind === "attribute")) return undefined;
  const table = tableBehind(input);
  const columns = expressions.map((e) => positionOf(e, input.output));
  return table && selectColumns(table, columns);
}

function* collect(fragment: Fragment, query: Coordinator, memory: MemoryAccount): Job<Table> {
  const batches: Batch[] = [];
  yield* drain(streamFragment(fragment, query, memory.operator), (batch) => {
    memory.add(batchBytes(batch));
    checkHeap(memory.operator);
    batches.push(batch);
  });
  const types = fragment.output.map(({ type }) => type);
  return yield* buildTable(batches, types, query);
}
