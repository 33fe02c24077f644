import { compareValues, numberClassOf, type DataType, type Value } from "../../data";
import type { BoundAggregate } from "../accumulator";
import { orderedInput } from "../arguments";
import type { AggregateFunction } from "../definition";
import { readsAsDouble } from "./inputs";
import { flatAggregate } from "./state/flat";
import { valueAggregate } from "./state/live";
import { exactExtremeAggregate, GREATEST, LEAST } from "./state/number-extreme";
import { textExtremeAggregate } from "./state/text-extreme";

function bindExtreme(type: DataType, sign: 1 | -1): BoundAggregate {
  const binding = { inputs: [type], type, nullable: true };
  if (readsAsDouble(type) || type.kind === "date") {
    const logic = sign > 0 ? GREATEST : LEAST;
    return flatAggregate(binding, logic, (state, at) => (state[at + 1] === 0 ? null : state[at]));
  }
  if (numberClassOf(type) === Float64Array) return exactExtremeAggregate(binding, sign);
  if (type.kind === "string") return textExtremeAggregate(binding, sign);
  const better = (best: Value, x: Value): Value =>
    x !== null && (best === null || compareValues(x, best) * sign > 0) ? x : best;
  return valueAggregate<Value>(binding, {
    stateType: type,
    orderFree: true,
    zero: null,
    update: better,
    merge: better,
    finish: (best) => best,
  });
}

function defineExtreme(name: string, summary: string, sign: 1 | -1): AggregateFunction {
  return {
    kind: "aggregate",
    name,
    parameters: "expr",
    summary,
    arity: [1, 1],
    bind: (signature) => bindExtreme(orderedInput(name, signature, 0), sign),
  };
}

export const min = defineExtreme("min", "The smallest value.", -1);
export const max = defineExtreme("max", "The largest value. NaN is larger than any number.", 1);
