import { DoubleType, IntegerType, LongType, multiplyExact, type Integer } from "../../../data";
import type { ScalarFunction } from "../../definition";
import { printedAs, rowFunction, scalar, type Heading } from "../define";

type OnDoubles = (x: number, y: number) => number | null;

function onDoubles(heading: Heading, row: OnDoubles, nullable?: true): ScalarFunction {
  return rowFunction({ ...heading, takes: [DoubleType], returns: DoubleType, nullable, row });
}

/** Spark prints these in capitals, and declares them all nullable. */
function unary(name: string, summary: string, row: (x: number) => number | null): ScalarFunction {
  const label = printedAs(name === "ln" || name === "sign" ? name : name.toUpperCase());
  return onDoubles({ name, parameters: "x", summary, label }, row, true);
}

function binary(name: string, parameters: string, summary: string, row: OnDoubles): ScalarFunction {
  const label = printedAs(name === "pow" ? name : name.toUpperCase());
  return onDoubles({ name, parameters, summary, label }, row);
}

const ln = (x: number): number | null => (x <= 0 ? null : Math.log(x));

function constant(name: string, summary: string, value: number): ScalarFunction {
  return onDoubles(
    { name, parameters: "", summary, label: printedAs(name.toUpperCase()) },
    () => value,
  );
}

function factorial(n: number): Integer {
  return n < 2 ? 1 : multiplyExact(n, factorial(n - 1));
}

export const ELEMENTARY: readonly ScalarFunction[] = [
  unary("sqrt", "The square root; NaN below 0.", Math.sqrt),
  unary("cbrt", "The cube root.", Math.cbrt),
  unary("exp", "e to the power `x`.", Math.exp),
  unary("expm1", "`exp(x) - 1`, accurate near 0.", Math.expm1),
  unary("ln", "The natural logarithm; null unless `x` is positive.", ln),
  unary("log10", "The logarithm to base 10.", (x) => (x <= 0 ? null : Math.log10(x))),
  unary("log2", "The logarithm to base 2.", (x) => (x <= 0 ? null : Math.log(x) / Math.LN2)),
  unary("log1p", "`ln(1 + x)`, accurate near 0.", (x) => (x <= -1 ? null : Math.log1p(x))),
  scalar({
    name: "log",
    parameters: "baseOrX[, x]",
    summary: "The logarithm to a base, or with one argument the natural one.",
    label: (args) => `LOG(${args.length < 2 ? "E(), " : ""}${args.join(", ")})`,
    bind(call) {
      const toBase: OnDoubles = (base, x) =>
        base <= 0 || x <= 0 ? null : Math.log(x) / Math.log(base);
      const row = call.types.length === 1 ? ln : toBase;
      return call.lift(call.inputs(DoubleType), DoubleType, row, { nullable: true });
    },
  }),
  binary("power", "base, exponent", "`base` to the power `exponent`.", Math.pow),
  binary("pow", "base, exponent", "The same as `power`.", Math.pow),
  binary("hypot", "x, y", "`sqrt(x * x + y * y)`, without overflow on the way.", Math.hypot),
  binary("atan2", "y, x", "The angle of the point (x, y), in radians.", (y, x) =>
    Math.atan2(y + 0, x + 0),
  ),
  unary("sin", "The sine of an angle in radians.", Math.sin),
  unary("cos", "The cosine.", Math.cos),
  unary("tan", "The tangent.", Math.tan),
  unary("cot", "The cotangent.", (x) => 1 / Math.tan(x)),
  unary("sec", "The secant.", (x) => 1 / Math.cos(x)),
  unary("csc", "The cosecant.", (x) => 1 / Math.sin(x)),
  unary("asin", "The inverse sine, in radians.", Math.asin),
  unary("acos", "The inverse cosine.", Math.acos),
  unary("atan", "The inverse tangent.", Math.atan),
  unary("sinh", "The hyperbolic sine.", Math.sinh),
  unary("cosh", "The hyperbolic cosine.", Math.cosh),
  unary("tanh", "The hyperbolic tangent.", Math.tanh),
  unary("asinh", "The inverse hyperbolic sine.", Math.asinh),
  unary("acosh", "The inverse hyperbolic cosine.", Math.acosh),
  unary("atanh", "The inverse hyperbolic tangent.", Math.atanh),
  unary("degrees", "Radians as degrees.", (x) => x * (180 / Math.PI)),
  unary("radians", "Degrees as radians.", (x) => x * (Math.PI / 180)),
  unary("signum", "-1.0, 0.0 or 1.0, by the sign of `x`.", Math.sign),
  unary("sign", "The same as `signum`.", Math.sign),
  onDoubles(
    {
      name: "rint",
      parameters: "x",
      summary: "The nearest whole double; a tie goes to the even one.",
    },
    (x) => (Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x)),
    true,
  ),
  constant("pi", "The number π.", Math.PI),
  constant("e", "Euler's number.", Math.E),
  rowFunction({
    name: "factorial",
    parameters: "n",
    summary: "The factorial of 0 to 20; else null.",
    takes: [IntegerType],
    returns: LongType,
    nullable: true,
    row: (n: number) => (n < 0 || n > 20 ? null : factorial(n)),
  }),
];
