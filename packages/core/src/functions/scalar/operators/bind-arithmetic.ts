import { DoubleType, LongType } from "../../../types/constructors";
import { isFloating, type DataType } from "../../../types/data-type";
import { asDecimal, bitsOf, rangeTest } from "../../../types/numeric-range";
import { textFormatter } from "../../../values/to-text";
import type { Integer, Value } from "../../../values/value";
import type { BoundScalar } from "../../definition";
import type { CallSite } from "../call-site";
import type { Formula } from "../formula-kernel";
import { divisionByZero, overflow } from "./faults";
import { decimalOperands, numericOperands } from "./operands";
import { DIVIDE, INTEGRAL_DIVIDE, type Operation } from "./operations";

interface Arithmetic {
  readonly inputs: readonly DataType[];
  readonly type: DataType;
  /** `undefined` for an overflow. It is never asked to divide by zero. */
  compute(x: Integer, y: Integer): Integer | undefined;
  readonly formula?: Formula;
}

/** Binds `operation` to two numbers. With `orNull`, overflow and division by zero give null. */
export function bindArithmetic(call: CallSite, operation: Operation, orNull = false): BoundScalar {
  const { symbol, lenient, divides } = operation;
  const arithmetic = choose(call, operation);
  const { inputs, type, formula } = arithmetic;
  const row = (x: Integer, y: Integer): Value => {
    const byZero = divides && y === 0;
    const result = byZero ? undefined : arithmetic.compute(x, y);
    if (result !== undefined || orNull) return result ?? null;
    const [left, right] = inputs.map((input) => textFormatter(input, call.settings, "cast"));
    const labels = call.signature.args.map((arg) => arg.label).join(` ${symbol} `);
    const values = `${left(x)} ${symbol} ${right(y)}`;
    const what = labels === values ? labels : `${labels}, at ${values},`;
    throw byZero ? divisionByZero(what, lenient) : overflow(what, type, lenient);
  };
  return call.lift(inputs, type, row, { formula, nullable: orNull || divides || undefined });
}

function choose(call: CallSite, operation: Operation): Arithmetic {
  const decimals = decimalOperands(call);
  if (decimals !== undefined) return exactArithmetic(operation, decimals);
  const common = numericOperands(call);
  if (operation === INTEGRAL_DIVIDE) {
    const inexact = call.types.findIndex(isFloating);
    if (inexact >= 0) throw call.refuse(inexact, "an integer or a decimal");
    return exactArithmetic(operation, [LongType, LongType]);
  }
  const type = operation === DIVIDE ? DoubleType : common;
  const { floating, divides } = operation;
  if (floating === undefined || !isFloating(type)) return exactArithmetic(operation, [type, type]);
  const single = type.kind === "float";
  return {
    inputs: [type, type],
    type,
    compute(x: number, y: number) {
      return single ? Math.fround(floating.compute(x, y)) : floating.compute(x, y);
    },
    formula: {
      value: single ? `Math.fround(${floating.value})` : floating.value,
      guard: divides ? "y !== 0" : undefined,
    },
  };
}

function exactArithmetic(operation: Operation, inputs: readonly DataType[]): Arithmetic {
  const plan = operation.exact(asDecimal(inputs[0]), asDecimal(inputs[1]));
  const type = inputs[0].kind === "decimal" ? plan.type : inputs[0];
  const fits = rangeTest(type);
  const size = type.kind === "decimal" ? Number(`1e${type.precision}`) : 2 ** (bitsOf(type) - 1);
  return {
    inputs,
    type,
    compute(x, y) {
      const result = plan.compute(x, y);
      return fits(result) ? result : undefined;
    },
    // Division by zero gives NaN or an infinity, which this guard catches too.
    formula: plan.formula && {
      ...plan.formula,
      guard: `Math.abs(r) < limit && ${plan.formula.guard ?? "true"}`,
      limit: Math.min(size, 2 ** 53),
    },
  };
}
