import { listFunctions, type UserFunction } from "../../functions";
import type { PlannedFlow } from "../physical/physical-plan";
import { flowOver, mapFlowFunctions, UNLISTED, type Flow } from "./flow";

/**
 * `flow` cut before the first step, or test of a filter, that calls a function which stays on the
 * calling thread. Workers can read `shared`, and the calling thread takes its rows through `rest`.
 */
export function splitFlow<Given extends Flow | PlannedFlow>(
  flow: Given,
  stays: (fn: UserFunction) => boolean,
): { shared: Given; rest: Given["steps"] } {
  const none = flowOver([], []);
  const callsOne = (step: Given["steps"][number]): boolean =>
    listFunctions((note) => mapFlowFunctions({ ...none, steps: [step] } as Flow, note)).some(stays);
  const steps: Given["steps"][number][] = [...flow.steps];
  let cut = steps.findIndex(callsOne);
  if (cut < 0) return { shared: flow, rest: [] };
  const step = steps[cut];
  const free =
    step.kind === "filter"
      ? step.tests.findIndex((test) => callsOne({ ...step, tests: [test] }))
      : 0;
  if (step.kind === "filter" && free > 0) {
    steps.splice(
      cut++,
      1,
      { ...step, id: UNLISTED, tests: step.tests.slice(0, free) },
      { ...step, tests: step.tests.slice(free) },
    );
  }
  return {
    shared: { ...flow, steps: steps.slice(0, cut) },
    rest: steps.slice(cut) as Given["steps"],
  };
}
