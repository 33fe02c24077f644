import {
  absExact,
  isFloating,
  isIntegral,
  isInterval,
  negateExact,
  rangeTest,
  type DataType,
  type Integer,
} from "../../../data";
import type { BoundScalar, ScalarFunction } from "../../definition";
import type { CallSite } from "../call-site";
import { bindDayShift } from "../datetime/shift";
import { infix, scalar } from "../define";
import { bindArithmetic } from "./bind-arithmetic";
import { overflow } from "./faults";
import {
  ADD,
  DIVIDE,
  INTEGRAL_DIVIDE,
  MULTIPLY,
  POSITIVE_REMAINDER,
  REMAINDER,
  SUBTRACT,
  type Operation,
} from "./operations";
import { bindTimeArithmetic, timeLabel } from "./time-arithmetic";

/** A date plus or minus an integer moves by days. */
function bindOperator(call: CallSite, operation: Operation, orNull: boolean): BoundScalar {
  const [left, right] = call.types;
  const ofTimes = bindTimeArithmetic(call, operation, orNull);
  if (ofTimes) return ofTimes;
  const date = [left.kind, right.kind].indexOf("date");
  if (date < 0 || (operation !== ADD && operation !== SUBTRACT)) {
    return bindArithmetic(call, operation, orNull);
  }
  if (call.types[1 - date].kind === "string") throw call.refuse(1 - date, "an integer");
  const shift = bindDayShift(call, operation === ADD ? 1 : -1, date);
  return { ...shift, nullable: shift.nullable || orNull };
}

function infallibility(operation: Operation): ScalarFunction["infallible"] {
  if (!operation.divides) return "but for overflow";
  const shrinks = operation === REMAINDER || operation === POSITIVE_REMAINDER;
  return ({ args: [, { constant }] }) =>
    typeof constant === "number" && constant !== 0 && (shrinks || "but for overflow");
}

function operator(operation: Operation, summary: string): ScalarFunction {
  const { symbol } = operation;
  return scalar({
    name: symbol,
    parameters: "left, right",
    summary,
    infallible: infallibility(operation),
    label([left, right], { args }) {
      const types = args.map((arg) => arg.type);
      if ((!types.some(isIntegral) && types[1].kind !== "null") || types.some(isInterval))
        return timeLabel(symbol, [left, right], types) ?? infix(symbol)([left, right]);
      const shift = operation === ADD ? "date_add" : "date_sub";
      if (args[0].type.kind === "date") return `${shift}(${left}, ${right})`;
      if (args[1].type.kind === "date") return `${shift}(${right}, ${left})`;
      return infix(symbol)([left, right]);
    },
    bind: (call) => bindOperator(call, operation, false),
  });
}

function named(name: string, operation: Operation, summary: string): ScalarFunction {
  const orNull = name === operation.lenient;
  return scalar({
    name,
    parameters: "left, right",
    summary,
    infallible: orNull || infallibility(operation),
    bind: (call) => bindOperator(call, operation, orNull),
  });
}

function signedInput(call: CallSite): DataType {
  return isInterval(call.types[0]) ? call.types[0] : call.numeric(0);
}

/** For a function that changes a number's sign at most, and so overflows only at the least one. */
function bindSign(
  call: CallSite,
  floating: (x: number) => number,
  exact: (x: Integer) => Integer,
): BoundScalar {
  const type = signedInput(call);
  const fits = rangeTest(type);
  const checked = (x: Integer): Integer => {
    if (fits(exact(x))) return exact(x);
    throw overflow(`${call.name}(${x})`, type);
  };
  const row = isFloating(type) ? floating : checked;
  const owner = `${call.name} ${type.kind}`;
  return call.lift([type], type, row, { formula: { value: "p(x)", p: row, owner } });
}

export const ARITHMETIC: readonly ScalarFunction[] = [
  operator(
    ADD,
    "The sum of two numbers or intervals; a time plus an interval; or a date plus days.",
  ),
  operator(
    SUBTRACT,
    "The difference of two numbers, intervals or times; a time less an interval; or a date less days.",
  ),
  operator(MULTIPLY, "The product of two numbers, or of an interval and a number."),
  operator(
    DIVIDE,
    "The quotient as a double, or as a decimal if an operand is one; or an interval over a number.",
  ),
  operator(INTEGRAL_DIVIDE, "The quotient as a bigint, rounded toward zero."),
  operator(REMAINDER, "The remainder, which has the sign of `left`."),
  named("mod", REMAINDER, "The remainder, as `%` gives it."),
  named("pmod", POSITIVE_REMAINDER, "The remainder, never negative if `right` is positive."),
  named("try_add", ADD, "`left + right`, or null on overflow."),
  named("try_subtract", SUBTRACT, "`left - right`, or null on overflow."),
  named("try_multiply", MULTIPLY, "`left * right`, or null on overflow."),
  named("try_divide", DIVIDE, "`left / right`, or null on overflow or division by zero."),
  named("try_mod", REMAINDER, "`left % right`, or null on division by zero."),
  scalar({
    name: "negative",
    infallible: "but for overflow",
    parameters: "x",
    summary: "The number with its sign changed, also written `-x`.",
    label: ([x]) => `(- ${x})`,
    bind: (call) => bindSign(call, (x) => -x, negateExact),
  }),
  scalar({
    name: "positive",
    parameters: "x",
    summary: "The number itself, also written `+x`.",
    label: ([x]) => `(+ ${x})`,
    bind(call) {
      const type = signedInput(call);
      return { inputs: [type], type, nullable: call.mayBeNull(0, type), kernel: ([x]) => x };
    },
  }),
  scalar({
    name: "abs",
    infallible: "but for overflow",
    parameters: "x",
    summary: "The absolute value.",
    bind: (call) => bindSign(call, Math.abs, absExact),
  }),
];
