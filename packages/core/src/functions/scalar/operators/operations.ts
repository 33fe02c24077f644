import {
  addExact,
  boundedDecimal,
  divideExact,
  LongType,
  multiplyExact,
  remainderExact,
  rescale,
  subtractExact,
  type DataType,
  type DecimalDataType,
  type Integer,
} from "../../../data";
import type { Formula } from "../../formula";

/** An operation on two unscaled decimals, or on two integers, which are decimals of scale 0. */
export interface ExactPlan {
  /** Spark's type for the result on decimals. */
  readonly type: DataType;
  /** The result need not fit its type: the caller checks that. */
  compute(x: Integer, y: Integer): Integer;
  /** Its guard need not test the result's range either. */
  readonly formula?: Formula;
}

/** What an arithmetic operator does to each family of numbers. */
export interface Operation {
  readonly symbol: string;
  /** The function that gives null where this one fails. */
  readonly lenient: string;
  /** A right operand of zero is an error. */
  readonly divides?: boolean;
  readonly floating?: { compute(x: number, y: number): number; readonly value: string };
  exact(a: DecimalDataType, b: DecimalDataType): ExactPlan;
}

/** Digits after the point that a result keeps even when it must give some up to fit 38. */
const KEPT_SCALE = 6;

/** For operations that first bring both operands to the larger scale, as `x * p` and `y * q`. */
function aligned(
  apply: (x: Integer, y: Integer) => Integer,
  value: string,
  resultType: (a: number, b: number, scale: number) => DataType,
): Operation["exact"] {
  return (a, b) => {
    const scale = Math.max(a.scale, b.scale);
    const type = resultType(a.precision - a.scale, b.precision - b.scale, scale);
    const lost = type.kind === "decimal" ? scale - type.scale : 0;
    const [p, q] = [a, b].map((operand) => Number(`1e${scale - operand.scale}`));
    const scaled = {
      value: value.replace(/x/g, "(x * p)").replace(/y/g, "(y * q)"),
      guard: "Math.abs(x * p) < 2 ** 53 && Math.abs(y * q) < 2 ** 53",
    };
    return {
      type,
      compute: (x, y) =>
        rescale(apply(rescale(x, a.scale, scale), rescale(y, b.scale, scale)), lost, 0),
      formula: lost > 0 ? undefined : p === q ? { value } : { ...scaled, p, q },
    };
  };
}

function sumType(a: number, b: number, scale: number): DataType {
  return boundedDecimal(Math.max(a, b) + scale + 1, scale, KEPT_SCALE);
}

function remainderType(a: number, b: number, scale: number): DataType {
  return boundedDecimal(Math.min(a, b) + scale, scale, KEPT_SCALE);
}

export const ADD: Operation = {
  symbol: "+",
  lenient: "try_add",
  floating: { compute: (x, y) => x + y, value: "x + y" },
  exact: aligned(addExact, "x + y", sumType),
};

export const SUBTRACT: Operation = {
  symbol: "-",
  lenient: "try_subtract",
  floating: { compute: (x, y) => x - y, value: "x - y" },
  exact: aligned(subtractExact, "x - y", sumType),
};

export const MULTIPLY: Operation = {
  symbol: "*",
  lenient: "try_multiply",
  floating: { compute: (x, y) => x * y, value: "x * y" },
  exact(a, b) {
    const scale = a.scale + b.scale;
    const type = boundedDecimal(a.precision + b.precision + 1, scale, KEPT_SCALE);
    return {
      type,
      compute: (x, y) => rescale(multiplyExact(x, y), scale, type.scale),
      // Adding 0 turns -0, which no integer may be, into 0.
      formula: type.scale === scale ? { value: "x * y + 0" } : undefined,
    };
  },
};

export const DIVIDE: Operation = {
  symbol: "/",
  lenient: "try_divide",
  divides: true,
  floating: { compute: (x, y) => x / y, value: "x / y" },
  exact(a, b) {
    const scale = Math.max(KEPT_SCALE, a.scale + b.precision + 1);
    const type = boundedDecimal(a.precision - a.scale + b.scale + scale, scale, KEPT_SCALE);
    const shift = type.scale + b.scale - a.scale;
    const [up, down] = [Math.max(0, shift), Math.max(0, -shift)];
    return {
      type,
      compute: (x, y) => divideExact(rescale(x, 0, up), rescale(y, 0, down), "halfUp"),
    };
  },
};

export const INTEGRAL_DIVIDE: Operation = {
  symbol: "div",
  lenient: "try_divide",
  divides: true,
  exact: aligned(
    (x, y) => divideExact(x, y, "down"),
    "Math.trunc(x / y) + 0",
    () => LongType,
  ),
};

export const REMAINDER: Operation = {
  symbol: "%",
  lenient: "try_mod",
  divides: true,
  floating: { compute: (x, y) => x % y, value: "x % y" },
  // `%` on doubles is a slow library call. Below 2^53 the truncated quotient is exact.
  exact: aligned(remainderExact, "x - Math.trunc(x / y) * y + 0", remainderType),
};

export const POSITIVE_REMAINDER: Operation = {
  symbol: "pmod",
  lenient: "try_mod",
  divides: true,
  floating: {
    compute: (x, y) => (x % y < 0 ? ((x % y) + y) % y : x % y),
    value: "x % y < 0 ? ((x % y) + y) % y : x % y",
  },
  exact: aligned(
    (x, y) => {
      const rest = remainderExact(x, y);
      return rest < 0 && y > 0 ? addExact(rest, y) : rest;
    },
    "(x % y) + (x % y < 0 && y > 0 ? y : 0)",
    remainderType,
  ),
};
