// The functions that give a value from another row of the partition.
import {
  concatVectors,
  rowRange,
  rowsWhere,
  takeOrNull,
  takeVector,
  type Vector,
} from "../../data";
import { implicitInput } from "../arguments";
import type { WindowFunction, WindowLayout } from "../definition";
import { constantInt, positiveInt } from "./row-count";

/** The rows that count, and for each row and the end, how many of them lie before it. */
interface Counted {
  readonly rows: Int32Array;
  readonly before: Int32Array;
}

function countedRows({ length, validity }: Vector, ignoreNulls: boolean): Counted {
  const before = rowRange(0, length + 1);
  if (!ignoreNulls || validity === null) return { rows: before, before };
  for (let row = 0; row < length; row++) before[row + 1] = before[row] + validity[row];
  return { rows: rowsWhere(validity), before };
}

/** For each row, the counted row that is `offset` away in its partition, or −1. */
function shiftedRows(layout: WindowLayout, { rows, before }: Counted, offset: number): Int32Array {
  const { length, partitions } = layout;
  const shifted = new Int32Array(length);
  for (let p = 1; p < partitions.length; p++) {
    const [first, end] = [before[partitions[p - 1]], before[partitions[p]]];
    for (let row = partitions[p - 1]; row < partitions[p]; row++) {
      const at = offset < 0 ? before[row] + offset : before[row + 1] + offset - 1;
      shifted[row] = at >= first && at < end ? rows[at] : -1;
    }
  }
  return shifted;
}

function defineShift(name: string, where: string, sign: 1 | -1): WindowFunction {
  return {
    kind: "window",
    name,
    parameters: "expr[, offset[, default]]",
    summary: `The value \`offset\` rows ${where} this one, or \`default\` if there is no such row.`,
    arity: [1, 3],
    frame: "offset",
    takesIgnoreNulls: true,
    label: ([expr, offset = "1", fallback = "NULL"]) => `${name}(${expr}, ${offset}, ${fallback})`,
    bind(signature, settings) {
      const { args, ignoreNulls = false } = signature;
      const { type } = args[0];
      const offset = sign * (args.length > 1 ? constantInt(name, signature, 1, settings) : 1);
      const hasDefault = args.length > 2 && args[2].constant !== null;
      const inputs = [type, null, hasDefault ? implicitInput(name, signature, 2, type) : null];
      return {
        inputs: inputs.slice(0, args.length),
        type,
        nullable: !hasDefault || args[0].nullable || args[2].nullable,
        evaluate([values, defaults], layout) {
          if (offset === 0) return values;
          const rows = shiftedRows(layout, countedRows(values, ignoreNulls), offset);
          if (!hasDefault) return takeOrNull(values, rows);
          const chosen = rows.map((other, row) => (other < 0 ? layout.length + row : other));
          return takeVector(concatVectors([values, defaults]), chosen);
        },
      };
    },
  };
}

export const lag = defineShift("lag", "before", -1);
export const lead = defineShift("lead", "after", 1);

export const nthValue: WindowFunction = {
  kind: "window",
  name: "nth_value",
  parameters: "expr, n",
  summary: "The value of the frame's `n`th row, from 1, or null if the frame is shorter.",
  arity: [2, 2],
  frame: "given",
  takesIgnoreNulls: true,
  label: ([expr, n], { ignoreNulls }) =>
    `nth_value(${expr}, ${n})${ignoreNulls ? " ignore nulls" : ""}`,
  bind(signature, settings) {
    const { type } = signature.args[0];
    const n = positiveInt("nth_value", signature, 1, settings);
    return {
      inputs: [type, null],
      type,
      nullable: true,
      evaluate([values], layout) {
        const { rows, before } = countedRows(values, signature.ignoreNulls ?? false);
        const { starts, ends } = layout.frames();
        const chosen = starts.map((start, row) => {
          const at = before[start] + n - 1;
          return at < before[ends[row]] ? rows[at] : -1;
        });
        return takeOrNull(values, chosen);
      },
    };
  },
};
