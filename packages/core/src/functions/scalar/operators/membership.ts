import {
  BooleanType,
  isFloating,
  numberClassOf,
  rowRange,
  stringVector,
  takeVector,
  ValueIndex,
  valueReader,
  type DataType,
  type Value,
} from "../../../data";
import { valueCaster } from "../../cast/value-caster";
import type { Kernel, ScalarFunction } from "../../definition";
import type { Formula } from "../../formula";
import { rowKernel } from "../../row-kernel";
import type { CallSite } from "../call-site";
import { scalar } from "../define";
import { comparedType } from "./operands";

type Test = (value: Value) => boolean | null;

/** IN's three answers: a miss is null when a null stands on either side, unless the list is empty. */
function memberTest(list: readonly Value[]): Test {
  if (list.length === 0) return () => false;
  const index = new ValueIndex(list);
  const miss = index.has(null) ? null : false;
  return (value) => (value === null ? null : index.has(value) || miss);
}

function testKernel(type: DataType, test: Test): Kernel {
  return rowKernel([type], BooleanType, test, { seesNulls: true });
}

/** The widest span of integers whose membership is kept as a byte each. */
const MOST_FLAGS = 2 ** 16;

/** For constant candidates that are all plain numbers. */
function listFormula(call: CallSite, type: DataType): Formula | undefined {
  if (numberClassOf(type) === undefined || call.types.length === 1) return undefined;
  const cast = (from: DataType, value: Value): Value =>
    valueCaster(from, type, call.settings, true)(value);
  const list = call.signature.args.slice(1).map((arg) => cast(arg.type, arg.constant!));
  if (!list.every((item) => typeof item === "number")) return undefined;
  const least = list.reduce((a, b) => Math.min(a, b));
  const span = list.reduce((a, b) => Math.max(a, b)) - least + 1;
  if (isFloating(type) || span > MOST_FLAGS) return { value: "+p.has(x)", p: new Set(list) };
  const flags = new Uint8Array(span + 1);
  for (const item of list) flags[item - least] = 1;
  // Whatever is outside the span reads the last byte, which is 0, and does so without a branch.
  const value = "p[(limit + ((w - limit) & (0 - (+(w >= 0) & +(w < limit))))) | 0]";
  return { local: "x - q", value, p: flags, q: least, limit: span };
}

export const MEMBERSHIP: readonly ScalarFunction[] = [
  scalar({
    name: "in",
    parameters: "value[, candidate, ...]",
    summary: "Whether `value` equals a candidate; null if it does not and a null is involved.",
    infallible: true,
    label: ([value, ...list]) => `(${value} IN (${list.join(", ")}))`,
    bind(call) {
      const type = comparedType(call);
      const inputs = call.types.map(() => type);
      const row = (value: Value, ...list: Value[]): Value => memberTest(list)(value);
      const general = call.lift(inputs, BooleanType, row, { seesNulls: true });
      if (!inputs.every((_, i) => i === 0 || call.isConstant(i))) return general;
      let lookUp: Kernel | undefined;
      const kernel: Kernel = ([values, ...list], length) => {
        if (length === 0) return general.kernel([values, ...list], length);
        lookUp ??= testKernel(type, memberTest(list.map((item) => valueReader(item, type)(0))));
        if (
          values.kind !== "string" ||
          values.validity !== null ||
          values.dictionary.size > length / 4
        )
          return lookUp([values], length);
        // Computed strings, such as prefixes, are mostly few.
        const { codes, dictionary } = values;
        return takeVector(
          lookUp([stringVector(rowRange(0, dictionary.size), dictionary)], dictionary.size),
          codes,
        );
      };
      return {
        ...general,
        kernel,
        unrepeated: [...inputs.keys()].slice(1),
        formula: listFormula(call, type),
      };
    },
  }),
];
