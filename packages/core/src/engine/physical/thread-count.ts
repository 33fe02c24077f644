import { listFunctions, type UserFunction } from "../../functions";
import { mapSpecFunctions } from "../aggregate/aggregation";
import { keepUnportable } from "../aggregate/portable-state";
import { mapFlowFunctions } from "../flow/flow";
import { isFree, isSplittable } from "../flow/properties";
import { splitFlow } from "../flow/split-flow";
import type { Coordinator } from "../threads/coordinator";
import { expectedWork } from "./estimate";
import type { AggregateSink, PlannedFlow, Sink } from "./physical-plan";

/** The users' functions that run on the threads of a pipeline. */
export function pipelineFunctions(flow: PlannedFlow, sink?: Sink): UserFunction[] {
  return listFunctions((note) => {
    mapFlowFunctions(flow, note);
    if (sink?.kind === "aggregate") mapSpecFunctions(sink.spec, note);
  });
}

/** How many threads will share a pipeline, or the part of it that can travel, if it is as large as expected. */
export function expectedThreads(flow: PlannedFlow, query: Coordinator): number {
  const threads = query.threadsFor(expectedWork(flow));
  return threads > 1 && isSplittable(flow) ? threads : 1;
}

/** Where the first phase of an aggregation is expected to run, as `explain()` says it. */
export function expectedPlace(flow: PlannedFlow, sink: AggregateSink, query: Coordinator): string {
  const here = "the calling thread";
  const threads = flow.threads ?? expectedThreads(flow, query);
  if (threads === 1) return here;
  const { stays } = query.placement;
  keepUnportable(sink, flow, query);
  const { shared, rest } = splitFlow(flow, stays);
  const callees = sink.spec.calls.map(({ callee }) => callee);
  if (pipelineFunctions(shared).some(stays)) return here;
  if (rest.length === 0 && !callees.some(stays)) return `${threads} worker threads`;
  return isFree(shared) && (rest.length > 0 || callees.every(stays))
    ? here
    : `${here}, fed by ${threads} worker threads`;
}
