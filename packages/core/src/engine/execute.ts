import type { Job, Settings } from "../base";
import { rowsIn, type Batch } from "../data";
import { runAggregate } from "./aggregate/run-aggregate";
import { withSharedOutcomes } from "./flow/filter";
import { flowOver, type Flow } from "./flow/flow";
import { keyFacts } from "./flow/key-facts";
import { buildJoin } from "./join/build-join";
import { withUnmatched } from "./join/unmatched";
import { runLimit } from "./limit";
import type { PlainStep, PlannedFlow, ResultSource } from "./physical/physical-plan";
import { runSort } from "./sort/run-sort";
import type { Coordinator } from "./threads/coordinator";
import { runWindow } from "./window/run-window";

/** Runs every pipeline that `planned` waits for, and gives what is then left of it. */
export function* prepareFlow(planned: PlannedFlow, query: Coordinator): Job<Flow> {
  let flow: Flow = { source: yield* prepareSource(planned.source, query), steps: [] };
  for (const step of planned.steps) {
    if (step.kind === "join") {
      const other = yield* prepareFlow(step.other, query);
      flow = yield* query.metered(step.id, buildJoin(step, flow, other, query));
    } else flow = { ...flow, steps: [...flow.steps, prepareStep(step, flow, query.settings)] };
  }
  return { ...flow, threads: planned.threads };
}

/** `step` with what it can use of the data that `flow` turns out to have. */
function prepareStep(step: PlainStep, flow: Flow, settings: Settings): PlainStep {
  if (step.kind === "filter") return withSharedOutcomes(step, flow, settings);
  return step.kind === "rank limit" ? { ...step, facts: keyFacts(flow, settings) } : step;
}

function* prepareSource(source: PlannedFlow["source"], query: Coordinator): Job<Flow["source"]> {
  if (source.kind === "union") {
    const flows: Flow[] = [];
    for (const flow of source.flows) flows.push(yield* prepareFlow(flow, query));
    return { ...source, flows };
  }
  if (source.kind !== "result") return source;
  const before = query.held;
  const input = yield* prepareFlow(source.flow, query);
  const spent = query.held - before;
  const batches = yield* query.metered(source.id, runSink(source, input, query), rowsIn);
  // What earlier pipelines held for this one no longer counts as memory.
  if (source.sink.kind !== "unmatched") query.release(spent);
  return flowOver(batches, source.output).source;
}

function runSink(
  { id, sink, output }: ResultSource,
  input: Flow,
  query: Coordinator,
): Job<Batch[]> {
  switch (sink.kind) {
    case "aggregate":
      return runAggregate(sink, id, input, query);
    case "sort":
      return runSort(sink, output.length, input, query);
    case "window":
      return runWindow(sink, output, input, query);
    case "limit":
      return runLimit(sink, input, query);
    case "unmatched":
      return withUnmatched(input, query);
  }
}
