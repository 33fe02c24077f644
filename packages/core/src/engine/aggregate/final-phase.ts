import { checkHeap, TICK } from "../../base";
import { batchBytes, Grouper, postable, splitBatch, type Batch } from "../../data";
import type { Task } from "../../plan";
import { Aggregation, bindAggregate } from "./aggregation";
import { denseGrouper } from "./dense-phase";
import { exported, largeBatchRows, OPERATOR, type Phases, type Piece } from "./phases";

export interface FinalInput extends Phases {
  /** In input order. All have the same partitions, or none has any. */
  readonly pieces: readonly Piece[];
  /** Whether they are all of a dense partial phase's output, and in one partition. */
  readonly dense: boolean;
}

/** Folds the pieces of each partition together, and gives one batch a partition. */
export const finalTask: Task<FinalInput, Batch[]> = {
  name: "aggregate final",
  *run(input, context) {
    const { spec, pieces, gives, dense } = input;
    const { settings } = context;
    const { tuning } = settings;
    const aggregates = spec.calls.map((call) => bindAggregate(call, settings));
    const flat = aggregates.every(({ stateKind }) => stateKind === "flat");
    const [working, finished] = [context.account(OPERATOR), context.account(OPERATOR)];
    const partitions = pieces[0].offsets ? pieces[0].offsets.length - 1 : 1;
    const rows = pieces.reduce((sum, { batch }) => sum + batch.length, 0) / partitions;
    const directLimit = Math.min(2 ** 22, 4096 + 4 * rows);
    const partitionBits = pieces[0].offsets ? input.partitionBits : 0;
    const grouper = dense ? undefined : new Grouper(spec.keys, { directLimit, partitionBits });
    const batchRows = flat ? largeBatchRows(tuning, false) : tuning.batchRows;
    const results: Batch[] = [];
    for (let partition = 0; partition < partitions; partition++) {
      let aggregation: Aggregation | undefined;
      for (const { content, batch, offsets } of pieces) {
        const [start, end] = [offsets?.[partition], offsets?.[partition + 1]];
        for (const run of splitBatch(batch, batchRows, start, end)) {
          aggregation ??= new Aggregation(spec, aggregates, grouper ?? denseGrouper(spec, tuning));
          aggregation.fold(run, content);
          yield TICK;
        }
        working.set(aggregation?.bytes ?? 0);
      }
      if (aggregation === undefined) continue;
      if (!flat) checkHeap(OPERATOR);
      const result = exported(aggregation, gives, input);
      grouper?.clear();
      finished.add(batchBytes(result));
      results.push(input.parallel ? postable(result) : result);
    }
    return results;
  },
};
