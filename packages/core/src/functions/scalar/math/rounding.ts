import {
  asDecimal,
  DoubleType,
  formatDecimal,
  IntegerType,
  isFloating,
  LongType,
  rangeTest,
  rescale,
  toInteger,
  type DataType,
  type DecimalDataType,
  type Integer,
  type Rounding,
} from "../../../data";
import { scaleOf, truncateToLong } from "../../cast/from-number";
import type { BoundScalar, ScalarFunction } from "../../definition";
import type { CallSite } from "../call-site";
import { scalar } from "../define";
import { overflow } from "../operators/faults";

/** Rounding to more digits, or fewer, changes nothing further: no double has as many. */
const MAX_DIGITS = 400;

/** The digits that a finite double prints with, rounded to an unscaled decimal of scale `digits`. */
export function roundPrinted(value: number, digits: number, rounding: Rounding): Integer {
  const [mantissa, exponent] = value.toExponential().split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  const unscaled = toInteger(BigInt(whole + fraction));
  return rescale(unscaled, fraction.length - Number(exponent), digits, rounding);
}

/** Rounds as Spark does, by the printed digits: 1.005 goes up, though the double lies below it. */
function doubleRounder(digits: number, rounding: Rounding): (value: number) => number {
  const factor = digits >= 0 && digits <= 22 ? Number(`1e${digits}`) : NaN;
  return (value) => {
    const scaled = value * factor;
    const nearest = Math.floor(scaled + 0.5);
    // Clear of a tie, the error of the product cannot change the outcome.
    if (Math.abs(scaled) < 1e12 && Math.abs(scaled - nearest) < 0.499) return nearest / factor + 0;
    if (!Number.isFinite(value)) return value;
    // A whole number and a half prints as it is, so no other digits have a say.
    if (digits === 0 && rounding === "halfUp" && Math.abs(value) < 1e12) {
      return Math.sign(value) * Math.round(Math.abs(value)) + 0;
    }
    return Number(`${roundPrinted(value, digits, rounding)}e${-digits}`);
  };
}

function roundedType({ precision, scale }: DecimalDataType, digits: number): DecimalDataType {
  const kept = Math.max(0, Math.min(scale, digits));
  const whole = Math.max(precision - scale + 1, 1 - digits);
  return { kind: "decimal", precision: Math.min(38, whole + kept), scale: kept };
}

function bindRounding(call: CallSite, input: DataType, rounding: Rounding): BoundScalar {
  const asked = call.types.length > 1 ? call.constant(1, IntegerType) : 0;
  const digits = Math.max(-MAX_DIGITS, Math.min(MAX_DIGITS, Number(asked)));
  const inputs = call.inputs(input, IntegerType);
  if (isFloating(input)) {
    const round = doubleRounder(digits, rounding);
    const row = input.kind === "float" ? (x: number) => Math.fround(round(x)) : round;
    const formula = { value: "p(x)", p: row, owner: `round ${input.kind}` };
    return call.lift(inputs, input, row, { nullable: true, formula });
  }
  const type = input.kind === "decimal" ? roundedType(input, digits) : input;
  const [fits, scale] = [rangeTest(type), scaleOf(input)];
  const kept = Math.min(scale, digits);
  const row = (x: Integer): Integer => {
    const result = rescale(rescale(x, scale, kept, rounding), kept, scaleOf(type));
    if (fits(result)) return result;
    throw overflow(`${call.name}(${formatDecimal(x, scale)}, ${digits})`, type);
  };
  const formula = { value: "p(x)", guard: 'typeof r === "number"', p: row, owner: "round exact" };
  return call.lift(inputs, type, row, { nullable: true, formula });
}

function toNearest(name: string, rounding: Rounding, tie: string): ScalarFunction {
  return scalar({
    name,
    parameters: "x[, digits]",
    defaults: ["0"],
    summary: `Rounds to a constant number of decimals, which may be negative. A tie goes ${tie}.`,
    bind: (call) => bindRounding(call, call.numeric(0), rounding),
  });
}

const DECIMALS_OF_FLOATS = { float: [14, 7], double: [30, 15] } as const;

function toward(name: string, rounding: "floor" | "ceiling", summary: string): ScalarFunction {
  const method = rounding === "floor" ? "floor" : "ceil";
  return scalar({
    name,
    parameters: "x[, digits]",
    summary,
    label: (args) =>
      `${args.length > 1 || name === "ceiling" ? name : name.toUpperCase()}(${args.join(", ")})`,
    bind(call) {
      const given = call.numeric(0);
      if (call.types.length === 1 && given.kind !== "decimal") {
        if (!isFloating(given))
          return call.lift([LongType], LongType, (x: Integer) => x, {
            nullable: true,
            formula: { value: "x" },
          });
        const formula = { value: `Math.${method}(x) + 0`, guard: "Math.abs(r) < 2 ** 53" };
        const row = (x: number): Integer => truncateToLong(Math[method](x));
        return call.lift([DoubleType], LongType, row, { nullable: true, formula });
      }
      if (call.types.length === 1 && scaleOf(given) === 0) {
        return call.lift([given], given, (x: Integer) => x, { nullable: true });
      }
      if (given.kind !== "float" && given.kind !== "double") {
        return bindRounding(call, asDecimal(given), rounding);
      }
      const [precision, scale] = DECIMALS_OF_FLOATS[given.kind];
      return bindRounding(call, { kind: "decimal", precision, scale }, rounding);
    },
  });
}

export const ROUNDING: readonly ScalarFunction[] = [
  toNearest("round", "halfUp", "away from zero"),
  toNearest("bround", "halfEven", "to the even digit"),
  toward("floor", "floor", "Rounds down, to an integer or to a number of decimals."),
  toward("ceil", "ceiling", "Rounds up, to an integer or to a number of decimals."),
  toward("ceiling", "ceiling", "The same as `ceil`."),
];
