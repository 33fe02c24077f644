import {
  bitsOf,
  IntegerType,
  isIntegral,
  LongType,
  toInteger,
  type DataType,
  type Integer,
} from "../../../data";
import type { ScalarFunction } from "../../definition";
import type { CallSite } from "../call-site";
import { infix, scalar } from "../define";
import { operandType } from "./operands";

function integralOperands(call: CallSite): DataType {
  const type = operandType(call, isIntegral, "an integer");
  return type.kind === "null" ? IntegerType : type;
}

function binary(
  symbol: string,
  summary: string,
  apply: (x: bigint, y: bigint) => bigint,
): ScalarFunction {
  // JavaScript's operators take 32 bits, so a safe integer goes through them in two halves.
  const high = `Math.floor(x / 2 ** 32) ${symbol} Math.floor(y / 2 ** 32)`;
  const halves = `(${high}) * 2 ** 32 + ((x ${symbol} y) >>> 0)`;
  return scalar({
    name: symbol,
    parameters: "left, right",
    summary,
    infallible: true,
    label: infix(symbol),
    bind(call) {
      const type = integralOperands(call);
      const row = (x: Integer, y: Integer): Integer => toInteger(apply(BigInt(x), BigInt(y)));
      const value = type.kind === "long" ? halves : `x ${symbol} y`;
      return call.lift([type, type], type, row, { formula: { value, guard: "r > -(2 ** 53)" } });
    },
  });
}

function shift(
  name: string,
  summary: string,
  apply: (x: bigint, by: bigint, bits: number) => bigint,
): ScalarFunction {
  return scalar({
    name,
    parameters: "x, bits",
    summary,
    bind(call) {
      const type = call.input(0, call.types[0].kind === "long" ? LongType : IntegerType);
      const bits = bitsOf(type);
      const row = (x: Integer, by: number): Integer =>
        toInteger(BigInt.asIntN(bits, apply(BigInt(x), BigInt(by & (bits - 1)), bits)));
      return call.lift([type, call.input(1, IntegerType)], type, row);
    },
  });
}

export const BITWISE: readonly ScalarFunction[] = [
  binary("&", "The bits set in both integers.", (x, y) => x & y),
  binary("|", "The bits set in either integer.", (x, y) => x | y),
  binary("^", "The bits set in just one of two integers.", (x, y) => x ^ y),
  scalar({
    name: "~",
    parameters: "x",
    summary: "The integer with every bit flipped.",
    infallible: true,
    label: ([x]) => `~${x}`,
    bind(call) {
      const type = integralOperands(call);
      const formula = { value: "-1 - x", guard: "r > -(2 ** 53)" };
      return call.lift([type], type, (x: Integer) => toInteger(~BigInt(x)), { formula });
    },
  }),
  shift("shiftleft", "The integer shifted left.", (x, by) => x << by),
  shift("shiftright", "The integer shifted right, keeping its sign.", (x, by) => x >> by),
  shift(
    "shiftrightunsigned",
    "The integer shifted right, filling with zeros.",
    (x, by, bits) => BigInt.asUintN(bits, x) >> by,
  ),
  scalar({
    name: "bit_count",
    parameters: "x",
    summary: "How many bits are set in the integer, taken as 64 bits.",
    bind(call) {
      const type = call.types[0].kind === "boolean" ? call.types[0] : integralOperands(call);
      const row = (x: Integer | boolean): number =>
        BigInt.asUintN(64, BigInt(x)).toString(2).replaceAll("0", "").length;
      return call.lift([type], IntegerType, row);
    },
  }),
];
