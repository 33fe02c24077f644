import { runBlocking } from "../../../base";
import type { Table } from "../../../data";
import type { FrameState } from "../frame-state";
import { requireDistinctNames } from "./row-maker";

/** All the rows by column, for a library that finds columns by name. `action` is for errors. */
export function tableOfFrame({ context, relation: { plan } }: FrameState, action: string): Table {
  requireDistinctNames(plan.output);
  return runBlocking(context.runner.materialize(plan, action));
}
