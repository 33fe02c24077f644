import { checkHeap, TICK } from "../../base";
import { batchBytes, Grouper, postable, rowsIn, splitBatch, type Batch } from "../../data";
import type { Task } from "../../plan";
import {
  Aggregation,
  bindAggregate,
  mapSpecFunctions,
  type AggregationSpec,
  type Content,
} from "./aggregation";
import { denseGrouper } from "./dense";
import { OPERATOR, withStatesInPlace, type Part } from "./parts";
import { requirePortable } from "./portable-state";

export interface FinalInput {
  readonly spec: AggregationSpec;
  /** In input order. All have the same partitions, or none has any. */
  readonly parts: readonly Part[];
  readonly gives: Content;
  /** Whether the parts come from dense tables. Their partitions are then ranges of slots. */
  readonly dense: boolean;
  /** Each takes an equal run of the partitions. With more than one, what they give is posted. */
  readonly pieces: number;
}

/** Folds the parts of each partition together, and gives one batch a partition. */
export const finalTask: Task<FinalInput, Batch[]> = {
  name: "aggregate final",
  mapFunctions: (input, replace) => ({ ...input, spec: mapSpecFunctions(input.spec, replace) }),
  start({ spec, parts, gives, dense, pieces }, context) {
    const { settings } = context;
    const { tuning } = settings;
    const aggregates = spec.calls.map((call) => bindAggregate(call, settings));
    const flat = aggregates.every(({ stateKind }) => stateKind === "flat");
    const batchRows = flat ? 8 * tuning.batchRows : tuning.batchRows;
    const partitions = (parts[0].offsets?.length ?? 2) - 1;
    // Ranges of slots are read in sequence, so folding them one by one would gain nothing.
    const stride = dense ? partitions / pieces : 1;
    const rows = (rowsIn(parts.map(({ batch }) => batch)) * stride) / partitions;
    const options = {
      directLimit: dense ? Infinity : Math.min(2 ** 22, 4096 + 4 * rows),
      partitionBits: dense ? 0 : Math.log2(partitions),
    };
    const grouper = dense && partitions === 1 ? undefined : new Grouper(spec.keys, options);

    return function* (piece) {
      const [working, finished] = [context.account(OPERATOR), context.account(OPERATOR)];
      const [first, end] = [piece, piece + 1].map((i) => (i * partitions) / pieces);
      const results: Batch[] = [];
      for (let partition = first; partition < end; partition += stride) {
        let aggregation: Aggregation | undefined;
        for (const part of parts) {
          const { content, batch, offsets, calls } = part;
          for (const run of splitBatch(
            batch,
            batchRows,
            offsets?.[partition],
            offsets?.[partition + stride],
          )) {
            aggregation ??= new Aggregation(
              spec,
              aggregates,
              grouper ?? denseGrouper(spec, tuning),
            );
            aggregation.fold(
              withStatesInPlace(run, part, spec),
              content,
              aggregation.group(run),
              calls,
            );
            yield TICK;
          }
          working.set(aggregation?.bytes ?? 0);
        }
        if (aggregation === undefined) continue;
        if (!flat) checkHeap(OPERATOR);
        const result = aggregation.output(gives);
        if (gives === "states" && pieces > 1) requirePortable(spec, result);
        grouper?.clear();
        finished.add(batchBytes(result));
        results.push(pieces > 1 ? postable(result) : result);
      }
      return results;
    };
  },
};
