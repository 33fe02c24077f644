import { FoldframeError } from "../../../base";
import type { Select } from "../../syntax/query";
import type { WindowSpecification } from "../../syntax/term";
import type { Context } from "../context";
import { sealed, type Relation } from "../relation";
import { scopeOf } from "../terms/scope";
import { blockRelation } from "./block";
import { distinctRows } from "./distinct";
import { resolveGroupBy, resolveHaving } from "./group-by";
import { resolveItems } from "./select-list";

export function resolveSelect(query: Select, from: Relation, context: Context): Relation {
  const input = query.sql ? sealed(from) : from;
  const scope = { ...scopeOf(input, context), windows: namedWindows(query) };
  const items = resolveItems(query.items, scope);
  const aggregates = query.groupBy || query.having || scope.deferred.aggregates.length > 0;
  const grouping = aggregates ? resolveGroupBy(query, items, scope) : undefined;
  const { having, deferred } =
    query.having && grouping
      ? resolveHaving(query.having, grouping, items, scope)
      : { having: undefined, deferred: scope.deferred };
  const block = { input, items: items.map((item) => item.expression), deferred, grouping, having };
  const relation = blockRelation(block, items, context);
  if (query.distinct) return distinctRows(relation);
  return query.sql ? { ...relation, hidden: undefined } : relation;
}

function namedWindows({ windows = [] }: Select): Map<string, WindowSpecification> {
  const named = new Map<string, WindowSpecification>();
  for (const { name, window } of windows) {
    if (named.has(name.toLowerCase())) {
      const detail = `The window ${JSON.stringify(name)} is defined twice.`;
      throw new FoldframeError("INVALID_SQL_SYNTAX.REPETITIVE_WINDOW_DEFINITION", detail);
    }
    named.set(name.toLowerCase(), window);
  }
  return named;
}
