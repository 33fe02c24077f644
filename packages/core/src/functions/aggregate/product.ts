import { DoubleType } from "../../data";
import type { AggregateFunction } from "../definition";
import { doubleInput } from "./inputs";
import { flatAggregate } from "./state/flat";
import type { FlatLogic } from "./state/flat-loops";

const PRODUCT: FlatLogic = {
  fields: ["product", "seen"],
  update(state, at, x) {
    state[at] = state[at + 1] === 0 ? x : state[at] * x;
    state[at + 1] = 1;
  },
  merge(state, at, other, from) {
    if (other[from + 1] !== 0) PRODUCT.update(state, at, other[from], 0);
  },
};

export const product: AggregateFunction = {
  kind: "aggregate",
  name: "product",
  parameters: "expr",
  summary: "The product of the values, as a double.",
  arity: [1, 1],
  bind: (signature) =>
    flatAggregate(
      { inputs: [doubleInput("product", signature, 0)], type: DoubleType, nullable: true },
      PRODUCT,
      (state, at) => (state[at + 1] === 0 ? null : state[at]),
    ),
};
