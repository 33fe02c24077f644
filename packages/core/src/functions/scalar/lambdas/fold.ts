import {
  concatVectors,
  rowRange,
  rowsWhere,
  sameType,
  takeArray,
  takeOrNull,
  takeVector,
  typeName,
  vectorOf,
  withNulls,
  type DataType,
  type ListVector,
} from "../../../data";
import type { Kernel, ScalarFunction } from "../../definition";
import { arrayInput } from "../collections/inputs";
import { elementVariable, higherOrder } from "./define";

/** Takes the first element of every row, then the second of those that have one, and so on. */
function foldKernel(resultType: DataType): Kernel {
  return ([lists, start], length, lambdas) => {
    const [[merge, finish], { offsets, child, validity }] = [lambdas!, lists as ListVector];
    const results = [vectorOf(resultType, [])];
    const places = new Int32Array(length).fill(-1);
    let rows = validity === null ? rowRange(0, length) : rowsWhere(validity);
    let states = takeVector(start, rows);
    for (let [step, done] = [0, 0]; rows.length > 0; step++) {
      const goesOn = Uint8Array.from(rows, (row) => Number(offsets[row] + step < offsets[row + 1]));
      if (goesOn.includes(0)) {
        const [ended, rest] = [rowsWhere(goesOn, 0), rowsWhere(goesOn)];
        for (const i of ended) places[rows[i]] = done++;
        const last = takeVector(states, ended);
        results.push(finish?.(takeArray(rows, ended), [last]) ?? last);
        [rows, states] = [takeArray(rows, rest), takeVector(states, rest)];
      }
      states = merge(rows, [
        states,
        takeVector(
          child,
          rows.map((row) => offsets[row] + step),
        ),
      ]);
    }
    return takeOrNull(concatVectors(results), places);
  };
}

const IDENTITY = "lambdafunction(namedlambdavariable(), namedlambdavariable())";

export const FOLDS: readonly ScalarFunction[] = ["aggregate", "reduce"].map((name) =>
  higherOrder({
    name,
    parameters: "array, start, merge[, finish]",
    defaults: [IDENTITY],
    summary:
      "Folds the elements into `start` by `(state, x) -> ...`, and then applies `state -> ...`.",
    first: 2,
    folds: true,
    variables(call, n) {
      const state = { type: withNulls(call.types[1]), nullable: true };
      return n === 0 ? [state, elementVariable(call)] : [state];
    },
    bind(call) {
      const [, start, merged, type = withNulls(start)] = call.types;
      if (!sameType(start, merged))
        throw call.refuse(2, `a function that gives ${typeName(start)}, as the start is`);
      return {
        inputs: [arrayInput(call, 0), ...call.types.slice(1)],
        type,
        nullable: true,
        kernel: foldKernel(type),
      };
    },
  }),
);
