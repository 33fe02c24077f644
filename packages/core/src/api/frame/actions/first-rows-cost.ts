import { inputsOf, scanWork, subqueriesOf, type Plan } from "../../../plan";
import type { QueryRunner } from "../../session/query-runner";

/** The most rows, or the same work in files, that an operator may need before it gives a row. */
export const SMALL_INPUT = 1_000_000;

/**
 * Whether `root` can give its first rows without going through a large input: each step either
 * passes rows on as they come, or reads little. A filter may still find nothing, and a join or an
 * explode may multiply rows, so whoever runs the plan must be ready to stop it.
 */
export function startsCheaply(root: Plan, runner: QueryRunner): boolean {
  let cheap = true;
  const needsAll = (rows: number): number => {
    cheap &&= rows <= SMALL_INPUT;
    return rows;
  };

  function size(plan: Plan): number {
    const cached = runner.cachedRows(plan);
    if (cached !== undefined) return cached;
    for (const subquery of subqueriesOf(plan)) needsAll(size(subquery));
    const rows = ownSize(plan, inputsOf(plan).map(size));
    // The first action fills a cache with every row.
    return runner.isCached(plan) ? needsAll(rows) : rows;
  }

  function ownSize(plan: Plan, inputs: readonly number[]): number {
    const total = inputs.reduce((sum, rows) => sum + rows, 0);
    switch (plan.kind) {
      case "table":
      case "file":
      case "range":
      case "shared":
        return scanWork(plan);
      case "project":
      case "filter":
      case "explode":
      case "hint":
      case "union":
        return total;
      case "limit":
        needsAll(Math.min(total, plan.offset));
        return Math.min(total, plan.limit);
      case "sort":
      case "window":
        return needsAll(total);
      case "aggregate": {
        const sets = plan.groupingSets?.length ?? 1;
        needsAll(total * sets);
        return (plan.keys.length === 0 ? 1 : total) * sets;
      }
      case "join": {
        // Only the optimiser finds the keys in a condition, so any condition gets a try.
        const isProduct = plan.keys.length === 0 && !plan.condition && !plan.lateral;
        return needsAll(isProduct ? Math.max(total, inputs[0] * inputs[1]) : total);
      }
    }
  }

  size(root);
  return cheap;
}
