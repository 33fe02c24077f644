import { compareValues, type DataType, type Value } from "../../data";
import type { BoundAggregate } from "../accumulator";
import { orderedInput } from "../arguments";
import type { AggregateFunction } from "../definition";
import { readsAsDouble } from "./inputs";
import { flatAggregate } from "./state/flat";
import type { FlatLogic } from "./state/flat-loops";
import { valueAggregate } from "./state/live";
import { textExtremeAggregate } from "./state/text-extreme";

// NaN is the largest double. Of 0.0 and −0.0, which tie, the first one stays.

const LEAST: FlatLogic = {
  fields: ["value", "seen"],
  update(state, at, x) {
    const best = state[at];
    if (x < best || best !== best || state[at + 1] === 0) {
      state[at] = x;
      state[at + 1] = 1;
    }
  },
  merge(state, at, other, from) {
    if (other[from + 1] !== 0) LEAST.update(state, at, other[from], 0);
  },
};

const GREATEST: FlatLogic = {
  fields: ["value", "seen"],
  update(state, at, x) {
    if (x > state[at] || x !== x || state[at + 1] === 0) {
      state[at] = x;
      state[at + 1] = 1;
    }
  },
  merge(state, at, other, from) {
    if (other[from + 1] !== 0) GREATEST.update(state, at, other[from], 0);
  },
};

function bindExtreme(type: DataType, sign: 1 | -1): BoundAggregate {
  const binding = { inputs: [type], type, nullable: true };
  if (readsAsDouble(type) || type.kind === "date") {
    const logic = sign > 0 ? GREATEST : LEAST;
    return flatAggregate(binding, logic, (state, at) => (state[at + 1] === 0 ? null : state[at]));
  }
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
