import type { Plan } from "./plan";
import { inputsOf } from "./traverse";

/** The cost, in rows, of reading everything that `plan` scans. */
export function scanWork(plan: Plan): number {
  if (plan.kind === "table") return plan.table.length;
  if (plan.kind === "file") return plan.source.work;
  if (plan.kind === "range") return plan.count;
  if (plan.kind === "shared") return sharedWork(plan.plan);
  return inputsOf(plan).reduce((sum, input) => sum + scanWork(input), 0);
}

const known = new WeakMap<Plan, number>();

function sharedWork(plan: Plan): number {
  if (!known.has(plan)) known.set(plan, scanWork(plan));
  return known.get(plan)!;
}
