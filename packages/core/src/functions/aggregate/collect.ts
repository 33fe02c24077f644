import { ArrayType, listVector, type DataType } from "../../data";
import type { BoundAggregate } from "../accumulator";
import { orderedInput } from "../arguments";
import type { AggregateFunction } from "../definition";
import { distinctAggregate } from "./distinct";
import { gatherAggregate } from "./state/gathered";

function listOf(type: DataType): BoundAggregate {
  return gatherAggregate(
    { inputs: [type], type: ArrayType(type, false), nullable: false },
    { orderFree: false, finish: ({ offsets, columns }) => listVector(offsets, columns[0]) },
  );
}

export const collectList: AggregateFunction = {
  kind: "aggregate",
  name: "collect_list",
  aliases: ["array_agg"],
  label: ([expr]) => `collect_list(${expr})`,
  parameters: "expr",
  summary: "The values that are not null, as an array in input order.",
  arity: [1, 1],
  bind: ({ args }) => listOf(args[0].type),
};

export const collectSet: AggregateFunction = {
  kind: "aggregate",
  name: "collect_set",
  parameters: "expr",
  summary: "The distinct values that are not null, as an array in order of first appearance.",
  arity: [1, 1],
  bind: (signature) => distinctAggregate(listOf(orderedInput("collect_set", signature, 0))),
};
