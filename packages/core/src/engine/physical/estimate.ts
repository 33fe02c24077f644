// What a plan expects of pipelines that have not run. It shows in `explain()`, and changes no answer.

import type { Settings } from "../../base";
import { sourceWork } from "../flow/properties";
import type { PlannedFlow } from "./physical-plan";

/** About how many rows a flow reads, or the same work in files. */
export function expectedWork({ source }: PlannedFlow): number {
  if (source.kind === "union")
    return source.flows.reduce((sum, flow) => sum + expectedWork(flow), 0);
  if (source.kind !== "result") return sourceWork(source);
  const { sink, flow } = source;
  if (sink.kind === "aggregate" && sink.spec.keys.length === 0) return 1;
  return Math.min(expectedWork(flow), "limit" in sink ? sink.limit : Infinity);
}

/** Whether `expectedWork` is certain. A join may multiply the work. */
export function isSettled({ source, steps }: PlannedFlow): boolean {
  if (source.kind === "result" || steps.some(({ kind }) => kind === "join")) return false;
  return source.kind !== "union" || source.flows.every(isSettled);
}

/** Whether `flow` has enough rows to repay reading the source of an aggregate, to make its state flat. */
export function isWorthFlattening(flow: PlannedFlow, { tuning }: Settings): boolean {
  const multiplies = flow.steps.some(({ kind }) => kind === "join" || kind === "explode");
  return expectedWork(flow) >= tuning.parallelRows / (multiplies ? 100 : 10);
}
