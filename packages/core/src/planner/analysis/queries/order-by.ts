import { FoldframeError } from "../../../base";
import type { SortKey } from "../../../plan";
import type { OrderBy } from "../../syntax/query";
import type { OrderTerm, Term } from "../../syntax/term";
import type { Context } from "../context";
import type { Relation } from "../relation";
import { reusable } from "../terms/conditionals";
import { columnsNamed } from "../terms/find-column";
import { refuseAggregates } from "../terms/placement";
import { resolveTerm, sortKey } from "../terms/resolve-term";
import { sameName } from "../terms/scope";
import { applyRowStep, type RowStep } from "./row-step";
import { ordinalIn } from "./select-list";

export function resolveOrderBy(query: OrderBy, input: Relation, context: Context): Relation {
  const orders = query.sql ? expandPositions(query.keys, input) : query.keys;
  if (orders.length === 0) return input;
  let keys: SortKey[] = [];
  const step: RowStep = {
    resolve(scope) {
      keys = orders.map((order) =>
        sortKey(reusable(resolveTerm(order.input, scope), scope), order),
      );
      return keys.map((key) => key.expression);
    },
    check: (expressions, deferred) =>
      refuseAggregates(expressions, deferred, "A sort of rows that are not grouped"),
    plan: (rows, expressions) => ({
      kind: "sort",
      input: rows,
      keys: keys.map((key, i) => ({ ...key, expression: expressions[i] })),
      output: rows.output,
      ...(query.withinPartitions && { withinPartitions: true }),
    }),
  };
  return applyRowStep(input, step, context);
}

/** Replaces ordinals, and a lone `ALL`, by the columns that they stand for. */
function expandPositions(keys: readonly OrderTerm[], input: Relation): OrderTerm[] {
  const columns = input.plan.output.map((attribute): Term => ({ kind: "attribute", attribute }));
  const only = keys.length === 1 ? keys[0].input : undefined;
  const isAll = only?.kind === "column" && only.path.length === 1 && sameName(only.path[0], "all");
  if (isAll && columnsNamed("all", input.columns).length === 0) {
    return columns.map((column) => ({ ...keys[0], input: column }));
  }
  return keys.map((key) => {
    const ordinal = ordinalIn(key.input);
    if (ordinal === undefined) return key;
    if (ordinal >= 1 && ordinal <= columns.length) return { ...key, input: columns[ordinal - 1] };
    const detail = `ORDER BY ${ordinal} is not in the select, whose positions go from 1 to ${columns.length}.`;
    throw new FoldframeError("ORDER_BY_POS_OUT_OF_RANGE", detail);
  });
}
