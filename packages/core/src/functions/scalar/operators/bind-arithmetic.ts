import {
  asDecimal,
  bitsOf,
  DoubleType,
  isIntegral,
  isNumeric,
  LongType,
  rangeTest,
  sameType,
  textFormatter,
  type DataType,
  type Integer,
  type Value,
} from "../../../data";
import { castKernel } from "../../cast/cast-kernel";
import type { BoundScalar, Kernel } from "../../definition";
import type { Formula } from "../../formula";
import type { CallSite } from "../call-site";
import { divisionByZero, overflow } from "./faults";
import { decimalOperands, operandType } from "./operands";
import { DIVIDE, POSITIVE_REMAINDER, REMAINDER, type Operation } from "./operations";
import { wideRemainder } from "./wide-remainder";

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
  const ofLongs =
    type.kind === "long" && (operation === REMAINDER || operation === POSITIVE_REMAINDER);
  const shortcut = ofLongs ? wideRemainder(operation === POSITIVE_REMAINDER) : undefined;
  const bound = call.lift(inputs, type, row, {
    formula,
    shortcut,
    nullable: orNull || divides || undefined,
  });
  return orNull ? withLenientCasts(bound, call) : bound;
}

/** `bound` with its operands' casts made inside it, where text that is no number gives null. */
function withLenientCasts(bound: BoundScalar, { types, settings }: CallSite): BoundScalar {
  const casts = types.map((from, i) => castKernel(from, bound.inputs[i] ?? from, true, settings));
  const kernel: Kernel = (args, length) =>
    bound.kernel(
      args.map((arg, i) => casts[i](arg)),
      length,
    );
  const uncast = types.every((type, i) => sameType(type, bound.inputs[i] ?? type));
  return { ...bound, inputs: types, kernel, formula: uncast ? bound.formula : undefined };
}

function choose(call: CallSite, operation: Operation): Arithmetic {
  const decimals = decimalOperands(call);
  const untyped = operation === DIVIDE && call.types[0].kind === "null";
  if (decimals !== undefined && !untyped) return exactArithmetic(operation, decimals);
  const { floating, divides } = operation;
  if (floating === undefined) {
    operandType(call, isIntegral, "an integer or a decimal");
    return exactArithmetic(operation, [LongType, LongType]);
  }
  const common = operandType(call, isNumeric, "a number");
  if (isIntegral(common) && operation !== DIVIDE)
    return exactArithmetic(operation, [common, common]);
  const single = common.kind === "float" && operation !== DIVIDE;
  const type = single ? common : DoubleType;
  const input = isIntegral(common) ? common : type;
  return {
    inputs: [input, input],
    type,
    compute(x, y) {
      const result = floating.compute(Number(x), Number(y));
      return single ? Math.fround(result) : result;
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
