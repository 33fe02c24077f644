import { FoldframeError } from "../../../base";
import type { GroupingItem, Select } from "../../syntax/query";
import type { Term, WindowSpecification } from "../../syntax/term";
import type { Context } from "../context";
import { sealed, type Relation } from "../relation";
import { builtInName } from "../terms/calls";
import { resolveTerm } from "../terms/resolve-term";
import { scopeOf, type Scope } from "../terms/scope";
import { TIME_WINDOW_FORMS, TimeWindow } from "../terms/time-window";
import { blockRelation } from "./block";
import { distinctRows } from "./distinct";
import { resolveGroupBy, resolveHaving } from "./group-by";
import { resolveItems } from "./select-list";

export function resolveSelect(query: Select, from: Relation, context: Context): Relation {
  const input = query.sql ? sealed(from) : from;
  const [columns, timeWindow] = [scopeOf(input, context), new TimeWindow()];
  const find: Scope["find"] = (reference, scope) =>
    (query.groupBy && timeWindow.find(reference, scope)) ?? columns.find(reference, scope);
  const scope = { ...columns, find, timeWindow, windows: namedWindows(query) };
  // The items may call a window by its name, so it is resolved before them.
  for (const key of query.groupBy === "all" ? [] : (query.groupBy ?? []).flatMap(keysIn)) {
    if (isTimeWindow(key, context)) resolveTerm(key, scope);
  }
  const items = resolveItems(query.items, scope);
  const aggregates = query.groupBy || query.having || scope.deferred.aggregates.length > 0;
  const grouping = aggregates ? resolveGroupBy(query, items, scope) : undefined;
  const { having, deferred } =
    query.having && grouping
      ? resolveHaving(query.having, grouping, items, scope)
      : { having: undefined, deferred: scope.deferred };
  const block = {
    input: timeWindow.addTo(input, grouping),
    items: items.map((item) => item.expression),
    deferred,
    grouping,
    having,
  };
  const relation = blockRelation(block, items, context);
  if (query.distinct) return distinctRows(relation);
  return query.sql ? { ...relation, hidden: undefined } : relation;
}

function keysIn(item: GroupingItem | readonly Term[]): readonly Term[] {
  if (!("kind" in item)) return item;
  return item.kind === "key"
    ? [item.term]
    : item.kind === "sets"
      ? item.sets.flatMap(keysIn)
      : item.units.flat();
}

function isTimeWindow(term: Term, context: Context): boolean {
  return (
    term.kind === "call" &&
    TIME_WINDOW_FORMS.some(({ name }) => name === builtInName(term, context))
  );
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
