import { idsOf, referencesIn, type Join, type Plan } from "../../plan";
import { equatesColumns } from "./plan-join";
import type { Predicate } from "./predicates";

/**
 * Orders the tables of `FROM a, b, c` so that each, where it can, has an equality with those before
 * it. They are otherwise taken as written.
 */
export function reorderJoins(join: Join, predicates: readonly Predicate[]): Join {
  const tables = crossedTables(join);
  if (tables.length < 3) return join;
  const columns = tables.map((table) => idsOf(table.output));
  const links = predicates
    .filter(({ test }) => equatesColumns(test))
    .map(({ test }) =>
      referencesIn([test]).map(({ id }) => columns.findIndex((ids) => ids.has(id))),
    );
  const order = new Set([0]);
  while (order.size < tables.length) {
    const waiting = [...tables.keys()].filter((i) => !order.has(i));
    const connects = (i: number): boolean =>
      links.some(
        (link) =>
          link.includes(i) &&
          link.some((j) => j !== i) &&
          link.every((j) => j === i || order.has(j)),
      );
    order.add(waiting.find(connects) ?? waiting[0]);
  }
  if ([...order].every((table, i) => table === i)) return join;
  const reordered = [...order]
    .map((i) => tables[i])
    .reduce((left, right) => ({ ...join, left, right, output: [...left.output, ...right.output] }));
  return { ...(reordered as Join), output: join.output };
}

function crossedTables(plan: Plan): Plan[] {
  const isCross =
    plan.kind === "join" && plan.type === "inner" && !plan.condition && plan.keys.length === 0;
  return isCross ? [...crossedTables(plan.left), plan.right] : [plan];
}
