import { runBlocking } from "@foldframe/core/base";
import { concatBatches, sliceBatch, type Batch, type DataType } from "@foldframe/core/data";
import { computeWindow, markChanges } from "@foldframe/core/engine";
import type { TaskContext } from "@foldframe/core/plan";
import type { Operator, Work } from "./stage";

/** Takes sorted rows, and holds them only until their partition of the window is whole. */
export function windowOperator(
  { spec, passed }: Work & { kind: "window" },
  types: readonly DataType[],
  newContext: () => TaskContext,
): Operator {
  const waiting: Batch[] = [];
  const flush = (): Batch[] => {
    if (waiting.length === 0) return [];
    const batch = concatBatches(waiting.splice(0), types);
    const added = runBlocking(computeWindow(spec, batch, newContext()));
    return [{ ...added, columns: [...batch.columns.slice(0, passed), ...added.columns] }];
  };
  return {
    push(batch) {
      const changes = new Uint8Array(batch.length + 1);
      for (const key of spec.partitionBy) markChanges(batch.columns[key.column], key.type, changes);
      const lastStart = changes.lastIndexOf(1, batch.length - 1);
      if (lastStart <= 0) return (waiting.push(batch), []);
      waiting.push(sliceBatch(batch, 0, lastStart));
      const ready = flush();
      waiting.push(sliceBatch(batch, lastStart, batch.length));
      return ready;
    },
    end: flush,
  };
}
