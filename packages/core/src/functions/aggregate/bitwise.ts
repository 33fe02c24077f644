import { IntegerType, isIntegral, toInteger, type Integer, type Value } from "../../data";
import { unexpectedInput } from "../arguments";
import type { AggregateFunction } from "../definition";
import { valueAggregate } from "./state/live";

function defineBitwise(
  operator: string,
  narrow: (a: number, b: number) => number,
  wide: (a: bigint, b: bigint) => bigint,
): AggregateFunction {
  const name = `bit_${operator}`;
  const combine = (a: Value, b: Value): Value => {
    if (a === null || b === null) return a ?? b;
    if (isInt32(a) && isInt32(b)) return narrow(a, b);
    return toInteger(wide(BigInt(a as Integer), BigInt(b as Integer)));
  };
  return {
    kind: "aggregate",
    name,
    parameters: "expr",
    summary: `The bitwise ${operator.toUpperCase()} of the integers that are not null.`,
    arity: [1, 1],
    bind(signature) {
      const given = signature.args[0].type;
      const type = given.kind === "null" ? IntegerType : given;
      if (!isIntegral(type)) throw unexpectedInput(name, signature, 0, "an integer");
      return valueAggregate<Value>(
        { inputs: [type], type, nullable: true },
        {
          stateType: type,
          orderFree: true,
          zero: null,
          update: combine,
          merge: combine,
          finish: (bits) => bits,
        },
      );
    },
  };
}

function isInt32(value: Value): value is number {
  return typeof value === "number" && (value | 0) === value;
}

export const bitAnd = defineBitwise(
  "and",
  (a, b) => a & b,
  (a, b) => a & b,
);
export const bitOr = defineBitwise(
  "or",
  (a, b) => a | b,
  (a, b) => a | b,
);
export const bitXor = defineBitwise(
  "xor",
  (a, b) => a ^ b,
  (a, b) => a ^ b,
);
