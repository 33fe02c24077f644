import { ArrayType, compareValues, type DataType, type Value } from "../../data";
import { orderedInput } from "../arguments";
import type { AggregateFunction } from "../definition";
import { positiveConstant } from "./constants";
import { readsAsDouble } from "./inputs";
import { eachPresent } from "./state/each-present";
import { flatAggregate } from "./state/flat";
import type { FlatLogic } from "./state/flat-loops";
import { liveAggregate, type LiveLogic } from "./state/live";

/** A flat state has room for `k` values in every group, and inserts in time `k`. */
const MOST_FLAT = 16;

export const topK: AggregateFunction = {
  kind: "aggregate",
  name: "top_k",
  parameters: "expr, k",
  summary: "The `k` largest values that are not null, as a descending array. Not in Spark.",
  arity: [2, 2],
  bind(signature, settings) {
    const type = orderedInput("top_k", signature, 0);
    const k = positiveConstant("top_k", signature, 1, settings);
    const binding = { inputs: [type, null], type: ArrayType(type, false), nullable: false };
    if (k > MOST_FLAT || !readsAsDouble(type)) return liveAggregate(binding, anyValues(type, k));
    return flatAggregate(binding, (flatLogics[k] ??= fewDoubles(k)), (state, at) => {
      const largest: number[] = [];
      for (let i = 1; i <= state[at]; i++) largest.push(state[at + i]);
      return largest;
    });
  },
};

const flatLogics: FlatLogic[] = [];

/** The number of values kept, and then those values in descending order. NaN is the largest. */
function fewDoubles(k: number): FlatLogic {
  const update = (state: Float64Array, at: number, x: number): void => {
    if (x <= state[at + k] && state[at] === k) return;
    let place = at + k;
    if (state[at] < k) place = at + (++state[at] | 0);
    else if (state[place] !== state[place]) return;
    for (; place > at + 1 && (x > state[place - 1] || x !== x); place--) {
      state[place] = state[place - 1];
    }
    state[place] = x;
  };
  const scratch = new Float64Array(k);
  return {
    fields: ["count", ...Array.from({ length: k }, (_, i) => `top${i + 1}`)],
    update,
    merge(state, at, other, from) {
      // The two states may be one and the same.
      const count = other[from];
      for (let i = 0; i < count; i++) scratch[i] = other[from + 1 + i];
      for (let i = 0; i < count; i++) update(state, at, scratch[i]);
    },
  };
}

/** Candidates, cut back whenever there are `2k`. Once there are `k`, the first `k` are sorted. */
function anyValues(type: DataType, k: number): LiveLogic<Value[]> {
  const cut = (kept: Value[]): Value[] => {
    kept.sort((a, b) => compareValues(b, a)).length = Math.min(kept.length, k);
    return kept;
  };
  const add = (kept: Value[], x: Value): Value[] => {
    if (kept.length >= k && compareValues(x, kept[k - 1]) <= 0) return kept;
    return kept.push(x) % k === 0 ? cut(kept) : kept;
  };
  return {
    storage: {
      type: ArrayType(type, false),
      encode: cut,
      decode: (kept) => kept as Value[],
    },
    orderFree: true,
    zero: () => [],
    update: eachPresent(type, add),
    merge: (into, from) => from.reduce(add, into),
    copy: (kept) => [...kept],
    finish: cut,
  };
}
