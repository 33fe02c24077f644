import { listFunctions, type UserFunction } from "../../functions";
import { mapSpecFunctions } from "../aggregate/aggregation";
import { keepUnportable } from "../aggregate/portable-state";
import { mapFlowFunctions } from "../flow/flow";
import { isSplittable } from "../flow/properties";
import type { Coordinator } from "../threads/coordinator";
import { expectedWork } from "./estimate";
import type { PlannedFlow, Sink } from "./physical-plan";

/** The users' functions that run on the threads of a pipeline. */
export function pipelineFunctions(flow: PlannedFlow, sink?: Sink): UserFunction[] {
  return listFunctions((note) => {
    mapFlowFunctions(flow, note);
    if (sink?.kind === "aggregate") mapSpecFunctions(sink.spec, note);
  });
}

/** How many threads will share a pipeline, if it is as large as expected. */
export function expectedThreads(
  flow: PlannedFlow,
  sink: Sink | undefined,
  query: Coordinator,
): number {
  const work = expectedWork(flow);
  if (query.threadsFor(work) === 1 || !isSplittable(flow)) return 1;
  if (sink?.kind === "aggregate") keepUnportable(sink.spec, query);
  return query.threadsFor(work, pipelineFunctions(flow, sink));
}
