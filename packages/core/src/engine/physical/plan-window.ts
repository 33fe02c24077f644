import { numberClassOf, sameType } from "../../data";
import type { Callee } from "../../functions";
import {
  castRange,
  expressionText,
  type Expression,
  type Frame,
  type FrameEdge,
  type SortKey,
  type Window,
  type WindowedCall,
} from "../../plan";
import { withFlatStates } from "../aggregate/aggregation";
import type { SortColumn } from "../sort/order-key";
import type { EdgeSpec } from "../window/frames";
import type { WindowCallSpec, WindowSpec } from "../window/window-task";
import { isWorthFlattening } from "./estimate";
import { Operands, sortColumn } from "./operands";
import { outputOf, type PlannedFlow } from "./physical-plan";
import { guarded } from "./plan-aggregate";
import type { PipelinePlanner } from "./plan-pipelines";

export type SortedBy = Readonly<Record<"partitionBy" | "orderBy", readonly SortColumn[]>>;

/** The most rows of each partition that are worth keeping a heap for. */
const MOST_RANKS = 128;

/** The pipeline of a window. Of its rows, only those for which `conditions` hold are wanted. */
export function planWindow(
  plan: Window,
  conditions: readonly Expression[],
  planner: PipelinePlanner,
): PlannedFlow {
  const operands = new Operands(plan.input.output);
  let spec = windowSpec(plan, operands);
  let flow = planner.columns(planner.flowOf(plan.input), operands.expressions);
  const { settings } = planner.query;
  if (isWorthFlattening(flow, settings))
    spec = { ...spec, calls: withFlatStates(spec.calls, settings) };
  const limit = Math.min(...conditions.map((condition) => lastRankWanted(plan, condition)));
  const [first] = spec.orderBy;
  if (limit >= 1 && limit <= MOST_RANKS && first && numberClassOf(first.type)) {
    const columns = spec.partitionBy.map(({ column }) => column);
    flow = planner.then(flow, {
      kind: "rank limit",
      partitionBy: columns,
      first,
      limit,
      output: outputOf(flow),
    });
  }
  const { calls, partitionBy, orderBy } = plan;
  return planner.into(
    flow,
    { kind: "window", spec, written: { calls, partitionBy, orderBy } },
    plan.output,
  );
}

/** For `rank <= n` and the like, if no call of the window looks at later rows. */
function lastRankWanted({ calls, output }: Window, condition: Expression): number {
  const ranks = calls.every(({ call }) => call.callee === "row_number" || call.callee === "rank");
  if (!ranks || condition.kind !== "call") return Infinity;
  const flipped = condition.args[0]?.kind === "literal";
  const [given, bound] = flipped ? condition.args.toReversed() : condition.args;
  const rank = given?.kind === "cast" && castRange(given, [0, 0]) ? given.input : given;
  const isRank =
    rank?.kind === "attribute" && output.slice(-calls.length).some(({ id }) => id === rank.id);
  const fromAbove: readonly Callee[] = flipped ? ["=", ">", ">="] : ["=", "<", "<="];
  const bounded = isRank && fromAbove.includes(condition.callee) && bound.kind === "literal";
  return bounded && typeof bound.value === "number" ? Math.floor(bound.value) : Infinity;
}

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
