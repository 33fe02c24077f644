import { FoldframeError } from "../../../base";
import { BooleanType, canCast } from "../../../data";
import { parametersIn, type Expression } from "../../../plan";
import type { GroupingItem, Select } from "../../syntax/query";
import type { ColumnTerm, Term } from "../../syntax/term";
import { asCondition, coerce } from "../terms/casts";
import type { Deferred } from "../terms/deferred";
import { refuseAggregates, refuseWindows } from "../terms/placement";
import { resolveTerm } from "../terms/resolve-term";
import type { Scope } from "../terms/scope";
import { resolveList } from "../terms/stars";
import { isGrouped, type Grouping } from "./aggregation";
import { expandGrouping } from "./grouping-sets";
import { findItem, ordinalIn, type Item } from "./select-list";

const COLUMN_ALL: ColumnTerm = { kind: "column", path: ["all"] };

/** The keys of a select that aggregates. In SQL they may be ordinals and aliases of `items`. */
export function resolveGroupBy(
  { groupBy = [], sql }: Select,
  items: readonly Item[],
  input: Scope,
): Grouping {
  const { deferred } = input;
  const find: Scope["find"] = (reference, scope) =>
    input.find(reference, scope) ?? (sql ? findItem(reference, items, scope) : undefined);
  const scope = { ...input, find };
  const resolveKey = (term: Term): Expression[] => {
    const ordinal = sql ? ordinalIn(term) : undefined;
    if (ordinal !== undefined) return [itemAt(ordinal, items, deferred)];
    // The fluent API gives a key as an item too. Resolved twice, rand() would be two values.
    const same = items.filter(
      ({ term: item }) => (item.kind === "alias" ? item.input : item) === term,
    );
    return (same.length > 0 ? same : resolveList([term], scope)).map((key) => key.expression);
  };
  let grouping: Grouping;
  if (groupBy !== "all") grouping = expandGrouping(groupBy, resolveKey);
  else if (find(COLUMN_ALL, scope)) grouping = expandGrouping([keyItem(COLUMN_ALL)], resolveKey);
  else grouping = groupByAll(items, deferred);
  refuseAggregates(grouping.keys, deferred, "GROUP BY", "GROUP_BY_AGGREGATE");
  refuseWindows(grouping.keys, deferred, "GROUP BY");
  const [outer] = parametersIn(grouping.keys);
  if (outer) {
    throw new FoldframeError(
      "UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY.CORRELATED_REFERENCE",
      `A subquery cannot group by ${JSON.stringify(outer.name)}, a column of the outer query. ` +
        "It is the same in all of the subquery's rows, so leave it out.",
    );
  }
  return grouping;
}

/**
 * A name in `HAVING` is a column of the input where the groups have a value for that, and otherwise
 * an alias. The result comes with its own copy of what is deferred.
 */
export function resolveHaving(
  term: Term,
  { keys }: Grouping,
  items: readonly Item[],
  input: Scope,
): { having: Expression; deferred: Deferred } {
  // Only a name that an alias shadows can be read both ways.
  let shadowed = false;
  const attempt = (keysOnly: boolean): { having: Expression; deferred: Deferred } => {
    const deferred = input.deferred.copy();
    const find: Scope["find"] = (reference, scope) => {
      const column = input.find(reference, scope);
      if (column && (scope.inAggregate || isGrouped(column.expression, keys, deferred)))
        return column;
      const item = findItem(reference, items, scope);
      shadowed ||= !!column && !!item;
      return keysOnly ? (item ?? column) : (column ?? item);
    };
    const resolved = resolveTerm(term, { ...input, find, deferred });
    const having = canCast(resolved.expression.type, BooleanType)
      ? coerce(resolved.expression, BooleanType)
      : asCondition(resolved, "HAVING", "DATATYPE_MISMATCH.FILTER_NOT_BOOLEAN");
    refuseWindows([having], deferred, "HAVING");
    return { having, deferred };
  };
  const byAlias = attempt(true);
  if (!shadowed) return byAlias;
  try {
    const byColumn = attempt(false);
    return isGrouped(byColumn.having, keys, byColumn.deferred) ? byColumn : byAlias;
  } catch (error) {
    if (error instanceof FoldframeError) return byAlias;
    throw error;
  }
}

function keyItem(term: Term): GroupingItem {
  return { kind: "key", term };
}

function itemAt(ordinal: number, items: readonly Item[], deferred: Deferred): Expression {
  if (items.some((item) => item.term.kind === "star")) {
    const detail = "GROUP BY cannot use positions when the select has a *. Name the keys.";
    throw new FoldframeError("STAR_GROUP_BY_POS", detail);
  }
  if (ordinal < 1 || ordinal > items.length) {
    const detail = `GROUP BY ${ordinal} is not in the select, whose positions go from 1 to ${items.length}.`;
    throw new FoldframeError("GROUP_BY_POS_OUT_OF_RANGE", detail);
  }
  const { expression } = items[ordinal - 1];
  refuseAggregates([expression], deferred, `GROUP BY ${ordinal}`, "GROUP_BY_POS_AGGREGATE");
  return expression;
}

function groupByAll(items: readonly Item[], deferred: Deferred): Grouping {
  const plain = items.filter((item) => !deferred.find([item.expression], "aggregate", "window"));
  if (plain.length === 0 && !items.every((item) => isGrouped(item.expression, [], deferred))) {
    throw new FoldframeError(
      "UNRESOLVED_ALL_IN_GROUP_BY",
      "GROUP BY ALL finds no keys, since every item holds an aggregate. Name the keys.",
    );
  }
  const terms = [...new Set(plain.map((item) => item.term))];
  return expandGrouping(terms.map(keyItem), (term) =>
    plain.filter((item) => item.term === term).map((item) => item.expression),
  );
}
