import { drain, TICK, type Job } from "../../base";
import {
  batchBytes,
  copyOf,
  IntegerType,
  numberVector,
  repeatValue,
  rowRange,
  rowsWhere,
  takeVector,
  type Batch,
  type NumberVector,
} from "../../data";
import { newAttribute, type Attribute } from "../../plan";
import type { Flow } from "../flow/flow";
import { streamFlow } from "../flow/stream-flow";
import type { Coordinator } from "../threads/coordinator";
import { JOIN } from "./build-join";
import { mark, type ProbeStep } from "./probe";

/** Which built rows found no partner is known only at the end, so a full join is run to it. */
export function* withUnmatched({ source, steps }: Flow, query: Coordinator): Job<Batch[]> {
  const probe = steps[steps.length - 1] as ProbeStep;
  const flow = { source, steps: steps.with(-1, numbered(probe)) };
  const { built, output } = probe;
  const memory = query.account(JOIN);
  const matched = new Uint8Array(built.table.length);
  const batches: Batch[] = [];
  const keep = (batch: Batch): void => {
    memory.add(batchBytes(batch));
    batches.push(batch);
  };
  yield* drain(streamFlow(flow, query, JOIN), ({ length, columns }) => {
    const { values, validity } = columns[output.length] as NumberVector;
    const rows = values as Int32Array;
    mark(validity === null ? rows : rows.filter((_, i) => validity[i] === 1), matched);
    keep({ length, columns: columns.slice(0, output.length) });
  });
  const lonely = rowsWhere(matched, 0);
  const { morselRows } = query.settings.tuning;
  for (let start = 0; start < lonely.length; start += morselRows) {
    const rows = lonely.subarray(start, start + morselRows);
    const column = ({ id, type }: Attribute) => {
      const at = built.output.findIndex((attribute) => attribute.id === id);
      return at < 0
        ? repeatValue(type, null, rows.length)
        : takeVector(built.table.columns[at], rows);
    };
    keep({ length: rows.length, columns: output.map(column) });
    yield TICK;
  }
  return batches;
}

/** `probe` with a last column that tells which built row each result came from. */
function numbered(probe: ProbeStep): ProbeStep {
  const { table, output } = probe.built;
  const row = newAttribute("row", IntegerType, true);
  const columns = [...table.columns, numberVector(copyOf(rowRange(0, table.length)))];
  return {
    ...probe,
    built: {
      table: { ...table, columns, domains: [...table.domains, undefined] },
      output: [...output, row],
    },
    output: [...probe.output, row],
  };
}
