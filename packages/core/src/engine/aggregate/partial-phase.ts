import { TICK, type Job } from "../../base";
import type { Batch } from "../../data";
import type { Slice, Task } from "../../plan";
import { mapFlowFunctions, type Flow } from "../flow/flow";
import { quickBatchRows } from "../flow/properties";
import { openFlow } from "../flow/read-flow";
import { mapSpecFunctions, type AggregationSpec, type Content } from "./aggregation";
import { PartialTable } from "./partial-table";
import type { Part } from "./parts";

/** One set of groups that the partial phase fills. */
export interface GroupTable {
  readonly spec: AggregationSpec;
  /** It has a state for every key that the domains allow. */
  readonly dense: boolean;
  /** Where its calls stand among those of the whole aggregation, if it has only some. */
  readonly calls?: readonly number[];
  /** It sees only these columns of the flow, and only the rows for which column `filter` is true. */
  readonly view?: { readonly columns: readonly number[]; readonly filter?: number };
  /** It may give up, and pass the remaining rows on to the final phase. */
  readonly passesRows: boolean;
  /** Rows that are not in memory anyway, it passes on only with flat states, and if each is this small. */
  readonly mostRowBytes?: number;
  /** It makes no state, and passes on every row. */
  readonly passesAll?: boolean;
}

export interface PartialInput {
  readonly flow: Flow;
  /** Each is a piece. */
  readonly slices: readonly Slice[];
  readonly tables: readonly GroupTable[];
  readonly takes: Content;
  /** What a table gives if it has seen every row: `states`, unless no final phase need follow. */
  readonly gives: Content;
  readonly partitionBits: number;
}

/** Aggregates a slice into fresh states, and gives the parts of each table. */
export const partialTask: Task<PartialInput, Part[][]> = {
  name: "aggregate partial",
  mapFunctions: (input, replace) => ({
    ...input,
    flow: mapFlowFunctions(input.flow, replace),
    tables: input.tables.map((table) => ({
      ...table,
      spec: mapSpecFunctions(table.spec, replace),
    })),
  }),
  start(input, context) {
    const { flow, slices } = input;
    const { tuning } = context.settings;
    const tables = input.tables.map((table) => new PartialTable(table, input, context));
    const batchRows = tables.every(({ flat }) => flat)
      ? quickBatchRows(flow, slices.length > 1, context.settings)
      : tuning.batchRows;
    const read = openFlow(flow, context, {
      batchRows,
      reuse: () => !tables.some(({ keepsRows }) => keepsRows),
    });
    return (piece) => fill(tables, read(slices[piece]));
  },
};

function* fill(tables: readonly PartialTable[], batches: Iterable<Batch>): Job<Part[][]> {
  for (const table of tables) table.begin();
  for (const batch of batches) {
    if (batch.length > 0) for (const table of tables) yield* table.add(batch);
    yield TICK;
  }
  const parts: Part[][] = [];
  for (const table of tables) parts.push(yield* table.end());
  return parts;
}
