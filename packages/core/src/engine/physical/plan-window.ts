import { sameType } from "../../data";
import {
  expressionText,
  type Expression,
  type Frame,
  type FrameEdge,
  type SortKey,
  type Window,
  type WindowedCall,
} from "../../plan";
import type { SortColumn } from "../sort/order-key";
import type { EdgeSpec } from "../window/frames";
import type { WindowCallSpec, WindowSpec } from "../window/window-task";
import { sortColumn, type Operands } from "./operands";
import { guarded } from "./plan-aggregate";

export type SortedBy = Readonly<Record<"partitionBy" | "orderBy", readonly SortColumn[]>>;

/** Adds what the window reads to `operands`. */
export function windowSpec(plan: Window, operands: Operands): WindowSpec & SortedBy {
  const partitionBy = plan.partitionBy.map((expression) => ({
    ...sortColumn({ expression, ascending: true, nullsFirst: true }, operands),
    name: expressionText(expression),
  }));
  const orderBy = plan.orderBy.map((key) => sortColumn(key, operands));
  const calls = plan.calls.map((call) => callSpec(call, plan.orderBy, operands));
  return { partitionBy, orderBy, calls };
}

function callSpec(
  { call, frame }: WindowedCall,
  orderBy: readonly SortKey[],
  operands: Operands,
): WindowCallSpec {
  const { kind, callee, signature } = call;
  const filter = call.kind === "aggregate" ? call.filter : undefined;
  const edge = (given: FrameEdge): EdgeSpec => edgeSpec(given, frame.unit, orderBy[0], operands);
  return {
    kind,
    callee,
    signature,
    distinct: call.kind === "aggregate" && call.distinct,
    args: call.args.map((arg) => operands.place(filter ? guarded(arg, filter) : arg)),
    filter: filter && operands.place(filter),
    frame: { start: edge(frame.start), end: edge(frame.end) },
  };
}

function edgeSpec(
  edge: FrameEdge,
  unit: Frame["unit"],
  key: SortKey,
  operands: Operands,
): EdgeSpec {
  switch (edge.kind) {
    case "unbounded":
      return { kind: "unbounded" };
    case "current":
      return unit === "rows" ? { kind: "rows", offset: 0 } : { kind: "peers" };
    case "rows":
      return edge;
    case "range": {
      const [input, { type }] = [key.expression, edge.value];
      const expression: Expression = sameType(input.type, type)
        ? input
        : { kind: "cast", input, type, orNull: false, nullable: input.nullable };
      const widened = sortColumn({ ...key, expression }, operands);
      return { kind: "range", key: widened, bound: operands.place(edge.value) };
    }
  }
}
