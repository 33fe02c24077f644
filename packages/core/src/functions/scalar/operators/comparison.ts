import { BooleanType, compareValues, isFloating, numberVector, type Value } from "../../../data";
import type { BoundScalar, Kernel, ScalarFunction } from "../../definition";
import type { CallSite } from "../call-site";
import { infix, scalar } from "../define";
import { comparedType, decimalOperands } from "./operands";
import { orderShortcut } from "./order-shortcut";

interface Comparison {
  readonly symbol: string;
  readonly holds: (x: Value, y: Value) => boolean;
  /** The same, from the sign of a comparison. */
  readonly test: (order: number) => boolean;
  readonly value: string;
  /** When it holds although JavaScript says no: NaN equals itself and follows every number. */
  readonly withNaN: string;
}

const EQUAL: Comparison = {
  symbol: "=",
  holds: (x, y) => x === y || (typeof x !== "string" && compareValues(x, y) === 0),
  test: (order) => order === 0,
  value: "x === y",
  withNaN: "x !== x && y !== y",
};

function bindComparison(call: CallSite, { holds, test, value, withNaN }: Comparison): BoundScalar {
  const type = comparedType(call, decimalOperands(call), "BINARY_OP_DIFF_TYPES");
  const formula = { value: isFloating(type) ? `+(${value}) | +(${withNaN})` : `+(${value})` };
  return call.lift([type, type], BooleanType, holds, { formula, shortcut: orderShortcut(test) });
}

function operator(comparison: Comparison, summary: string): ScalarFunction {
  return scalar({
    name: comparison.symbol,
    parameters: "left, right",
    summary,
    infallible: true,
    label: infix(comparison.symbol),
    bind: (call) => bindComparison(call, comparison),
  });
}

function ordering(symbol: string, withNaN: string, test: (order: number) => boolean): Comparison {
  return {
    symbol,
    withNaN,
    test,
    value: `x ${symbol} y`,
    holds: (x, y) => test(compareValues(x, y)),
  };
}

function bindNullSafe(call: CallSite): BoundScalar {
  const equal = bindComparison(call, EQUAL);
  const kernel: Kernel = (args, length) => {
    const result = equal.kernel(args, length);
    if (result.kind !== "number") return result;
    const [left, right] = args.map((arg) => arg.validity);
    if (left === null || right === null) return numberVector(result.values);
    const values = new Uint8Array(result.values);
    for (let i = 0; i < length; i++) values[i] |= (left[i] | right[i]) ^ 1;
    return numberVector(values);
  };
  const value = `(hasX & hasY & (${equal.formula!.value})) | ((hasX | hasY) ^ 1)`;
  return {
    ...equal,
    nullable: false,
    strict: false,
    unrepeated: [],
    kernel,
    formula: { value, seesNulls: true },
  };
}

export const COMPARISONS: readonly ScalarFunction[] = [
  operator(EQUAL, "Whether two values are equal. NaN equals NaN, and -0.0 equals 0.0."),
  operator(
    ordering("<", "y !== y && x === x", (order) => order < 0),
    "Whether `left` sorts before `right`.",
  ),
  operator(
    ordering("<=", "y !== y", (order) => order <= 0),
    "Whether `left` sorts before `right` or equals it.",
  ),
  operator(
    ordering(">", "x !== x && y === y", (order) => order > 0),
    "Whether `left` sorts after `right`.",
  ),
  operator(
    ordering(">=", "x !== x", (order) => order >= 0),
    "Whether `left` sorts after `right` or equals it.",
  ),
  scalar({
    name: "<=>",
    parameters: "left, right",
    summary: "Whether two values are equal or both null.",
    infallible: true,
    label: infix("<=>"),
    bind: bindNullSafe,
  }),
  scalar({
    name: "equal_null",
    parameters: "left, right",
    summary: "The same as `<=>`.",
    bind: bindNullSafe,
  }),
];
