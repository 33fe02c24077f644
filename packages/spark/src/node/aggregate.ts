import type { Settings } from "@foldframe/core/base";
import { rowsWhere, takeVector, type Batch } from "@foldframe/core/data";
import { Aggregation, bindAggregate, type AggregationSpec } from "@foldframe/core/engine";
import type { Operator } from "./stage";
import { stateCodec, type StateCodec } from "./states";

/** A partial phase hands its states on and starts afresh past either, which bounds its memory. */
const MOST_GROUPS = 500_000;
const MOST_BYTES = 128 * 2 ** 20;

/** `partial` folds rows into saved states, and `final` merges those and finishes. */
export function aggregateOperator(
  phase: "partial" | "final",
  spec: AggregationSpec,
  settings: Settings,
): Operator {
  const aggregates = spec.calls.map((call) => bindAggregate(call, settings));
  const codecs = aggregates.map((bound) => stateCodec(bound, settings));
  const convert = ({ length, columns }: Batch, way: keyof StateCodec): Batch => ({
    length,
    columns: columns.map((column, i) => codecs[i - spec.keys.length]?.[way](column) ?? column),
  });
  const start = () => new Aggregation(spec, aggregates);

  if (phase === "final") {
    const merged = start();
    return {
      push(batch) {
        const states = spec.keys.length > 0 ? batch : withoutRowOfNulls(batch);
        if (states.length > 0) merged.fold(convert(states, "load"), "states");
        return [];
      },
      end: () => [merged.output("results")],
    };
  }
  let current: Aggregation | undefined;
  const flush = (): Batch[] => {
    const states = current?.output("states");
    current = undefined;
    return states ? [convert(states, "save")] : [];
  };
  return {
    push(batch) {
      (current ??= start()).fold(batch, "rows");
      return current.groups > MOST_GROUPS || current.bytes > MOST_BYTES ? flush() : [];
    },
    end: flush,
  };
}

function withoutRowOfNulls(batch: Batch): Batch {
  const { validity } = batch.columns[0];
  if (validity === null) return batch;
  const rows = rowsWhere(validity);
  return { length: rows.length, columns: batch.columns.map((column) => takeVector(column, rows)) };
}
