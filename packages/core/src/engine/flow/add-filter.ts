import { isDeterministic } from "../../plan";
import { outputOf, type FilterStep, type PlannedFlow } from "../physical/physical-plan";
import { candidatesOf } from "../physical/skip-blocks";
import type { Coordinator } from "../threads/coordinator";
import { withSharedOutcomes } from "./filter";
import { type Flow } from "./flow";

/** A filter that is ready to run. If it `isNew`, it has tests that the plan did not know. */
export interface ReadyFilter extends FilterStep {
  readonly isNew: boolean;
}

/** `flow` and then a filter, which joins the one on the flow's `scan` if only picks of columns lie between. */
export function withFilter(
  flow: Flow,
  { isNew, ...step }: ReadyFilter,
  scan: PlannedFlow["scan"],
  query: Coordinator,
): Flow {
  if (step.tests.length === 0) return flow;
  const [first] = flow.steps;
  const earlier = first?.kind === "filter" ? first : undefined;
  const picks = flow.steps.slice(earlier ? 1 : 0);
  const isOnScan = picks.every(
    (pick) =>
      pick.kind === "project" &&
      pick.expressions.every((e, i) => e.kind === "attribute" && e.id === pick.output[i].id),
  );
  if (!isOnScan) return { ...flow, steps: [...flow.steps, { ...step, output: outputOf(flow) }] };
  const tests = [...(earlier?.tests ?? []), ...step.tests];
  const conditions = tests.map(({ condition }) => condition);
  const skips = isNew && scan && conditions.every(isDeterministic);
  const source = skips
    ? { ...candidatesOf(scan, conditions, query), id: flow.source.id }
    : flow.source;
  const joined = { ...step, id: earlier?.id ?? step.id, tests, output: source.output };
  return {
    source,
    steps: [withSharedOutcomes(joined, { source, steps: [] }, query.settings), ...picks],
  };
}
