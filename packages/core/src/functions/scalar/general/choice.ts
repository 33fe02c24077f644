import { BooleanType, compareValues, DoubleType, type Value } from "../../../data";
import type { ScalarFunction } from "../../definition";
import { elementType } from "../collections/inputs";
import { scalar } from "../define";

/** The greatest of the values that are not null if `sign` is 1, and the least if it is −1. */
export function extreme(values: readonly Value[], sign: 1 | -1): Value {
  let best: Value = null;
  for (const value of values) {
    if (value !== null && (best === null || compareValues(value, best) * sign > 0)) best = value;
  }
  return best;
}

function extremeOfArguments(name: string, sign: 1 | -1): ScalarFunction {
  return scalar({
    name,
    parameters: "first, second[, ...]",
    summary: `The ${name} argument that is not null.`,
    infallible: true,
    bind(call) {
      const type = elementType(
        call,
        call.types.map((_, i) => call.ordered(i)),
        "DATA_DIFF_TYPES",
      );
      const inputs = call.types.map(() => type);
      const nullable = inputs.every((input, i) => call.mayBeNull(i, input));
      const row = (...values: Value[]): Value => extreme(values, sign);
      // A null or a NaN is left to the row logic. Of two that tie, the first stays.
      const value = `y ${sign > 0 ? ">" : "<"} x ? y : x`;
      const formula = { value, guard: "hasX && hasY && x === x && y === y", seesNulls: true };
      return call.lift(inputs, type, row, {
        seesNulls: true,
        nullable,
        ...(inputs.length === 2 && { formula }),
      });
    },
  });
}

export const CHOICE: readonly ScalarFunction[] = [
  extremeOfArguments("greatest", 1),
  extremeOfArguments("least", -1),
  scalar({
    name: "isnan",
    parameters: "x",
    summary: "Whether the number is NaN. False for null.",
    infallible: true,
    bind: (call) =>
      call.lift(call.inputs(DoubleType), BooleanType, Number.isNaN, {
        seesNulls: true,
        nullable: false,
        formula: { value: "+(x !== x)", seesNulls: true },
      }),
  }),
];
