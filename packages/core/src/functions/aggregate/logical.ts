import { BooleanType, LongType, type Value } from "../../data";
import { implicitInput } from "../arguments";
import type { AggregateFunction, Binding } from "../definition";
import { flatAggregate } from "./state/flat";
import type { FlatLogic } from "./state/flat-loops";

const TALLY: FlatLogic = {
  fields: ["trues", "count"],
  update(state, at, x) {
    state[at] += x;
    state[at + 1]++;
  },
  merge(state, at, other, from) {
    for (let i = 0; i < 2; i++) state[at + i] += other[from + i];
  },
};

function defineTally(
  [name, ...aliases]: readonly string[],
  summary: string,
  result: Omit<Binding, "inputs">,
  formula: (trues: number, count: number) => Value,
): AggregateFunction {
  return {
    kind: "aggregate",
    name,
    aliases,
    parameters: "expr",
    summary,
    arity: [1, 1],
    bind(signature) {
      const inputs = [implicitInput(name, signature, 0, BooleanType)];
      return flatAggregate({ inputs, ...result }, TALLY, (s, at) => formula(s[at], s[at + 1]));
    },
  };
}

export const countIf = defineTally(
  ["count_if"],
  "The number of rows in which the condition is true.",
  { type: LongType, nullable: false },
  (trues) => trues,
);
export const boolAnd = defineTally(
  ["bool_and", "every"],
  "Whether every value that is not null is true.",
  { type: BooleanType, nullable: true },
  (trues, count) => (count === 0 ? null : trues === count),
);
export const boolOr = defineTally(
  ["bool_or", "any", "some"],
  "Whether some value is true.",
  { type: BooleanType, nullable: true },
  (trues, count) => (count === 0 ? null : trues > 0),
);
