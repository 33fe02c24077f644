import { FoldframeError } from "../../base";
import {
  DecimalType,
  divideExact,
  DoubleType,
  fullInterval,
  isIntegral,
  isInterval,
  LongType,
  MAX_DECIMAL_PRECISION,
  rangeTest,
  toInteger,
  typeName,
  type DataType,
  type DecimalDataType,
  type Integer,
  type Value,
} from "../../data";
import type { BoundAggregate } from "../accumulator";
import type { AggregateFunction, Binding, Signature } from "../definition";
import { doubleInput } from "./inputs";
import { exactSumAggregate } from "./state/exact-sum";
import { flatAggregate, type FlatFinish } from "./state/flat";
import type { FlatLogic } from "./state/flat-loops";

const DOUBLE_SUM: FlatLogic = {
  fields: ["sum", "count"],
  update(state, at, x) {
    state[at] += x;
    state[at + 1]++;
  },
  merge(state, at, other, from) {
    state[at] += other[from];
    state[at + 1] += other[from + 1];
  },
};

function doubleSum(binding: Binding, finish: FlatFinish): BoundAggregate {
  return Object.assign(flatAggregate(binding, DOUBLE_SUM, finish), { stateName: "double sum" });
}

function defineSum(name: string, summary: string, orNull: boolean): AggregateFunction {
  return {
    kind: "aggregate",
    name,
    parameters: "expr",
    summary,
    arity: [1, 1],
    bind(signature) {
      const { type: input, label } = signature.args[0];
      const overflow = (type: DataType): null => overflowed(name, label, type, orNull);
      if (isIntegral(input) || isInterval(input)) {
        const type = isInterval(input) ? input : LongType;
        const fits = rangeTest(type);
        return exactSumAggregate(returning(type, input), (sum) =>
          fits(sum) ? sum : overflow(type),
        );
      }
      if (input.kind === "decimal") {
        const type = boundedDecimal(input.precision + 10, input.scale);
        return exactSumAggregate(returning(type, input), fitting(type, overflow));
      }
      const binding = returning(DoubleType, summand(name, signature));
      return doubleSum(binding, (s, at) => (s[at + 1] === 0 ? null : s[at]));
    },
  };
}

function defineAverage(name: string, summary: string, orNull: boolean): AggregateFunction {
  return {
    kind: "aggregate",
    name,
    parameters: "expr",
    summary,
    arity: [1, 1],
    bind(signature) {
      const { type: input, label } = signature.args[0];
      if (isInterval(input))
        return exactSumAggregate(returning(fullInterval(input), input), (sum, count) =>
          divideExact(sum, count, "halfUp"),
        );
      if (input.kind !== "decimal") {
        const binding = returning(DoubleType, summand(name, signature));
        return doubleSum(binding, (s, at) => (s[at + 1] === 0 ? null : s[at] / s[at + 1]));
      }
      const type = boundedDecimal(input.precision + 4, input.scale + 4);
      const shift = 10n ** BigInt(type.scale - input.scale);
      const checked = fitting(type, () => overflowed(name, label, type, orNull));
      return exactSumAggregate(returning(type, input), (sum, count) => {
        const twice = (2n * BigInt(sum) * shift) / BigInt(count);
        return checked(toInteger((twice + (twice < 0n ? -1n : 1n)) / 2n));
      });
    },
  };
}

export const sum = defineSum(
  "sum",
  "The sum of the values. Integers, decimals and intervals are exact.",
  false,
);
export const trySum = defineSum("try_sum", "Like `sum`, but null on overflow.", true);
export const avg = { ...defineAverage("avg", "The mean of the values.", false), aliases: ["mean"] };
export const tryAvg = defineAverage("try_avg", "Like `avg`, but null on overflow.", true);

/** Spark adds up timestamps as seconds since 1970, though no other function takes them as numbers. */
function summand(name: string, signature: Signature): DataType {
  return signature.args[0].type.kind === "timestamp" ? DoubleType : doubleInput(name, signature, 0);
}

function returning(type: DataType, input: DataType): Binding {
  return { inputs: [input], type, nullable: true };
}

function boundedDecimal(precision: number, scale: number): DecimalDataType {
  const bound = (digits: number): number => Math.min(digits, MAX_DECIMAL_PRECISION);
  return DecimalType(bound(precision), bound(scale));
}

function fitting(type: DecimalDataType, overflow: (type: DataType) => null): (n: Integer) => Value {
  const limit = toInteger(10n ** BigInt(type.precision));
  return (value) => (value < limit && value > -limit ? value : overflow(type));
}

function overflowed(name: string, label: string, type: DataType, orNull: boolean): null {
  if (orNull) return null;
  throw new FoldframeError(
    "ARITHMETIC_OVERFLOW",
    `${name}(${label}) does not fit in ${typeName(type)}. Cast the column to a wider type, or ` +
      `use try_${name} to get null.`,
  );
}
