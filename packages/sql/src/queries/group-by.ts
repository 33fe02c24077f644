import type { GroupingItem, Select, Term } from "@foldframe/core/planner";
import { expression } from "../terms/expression";
import type { Cursor } from "../text/cursor";
import { keywords } from "../text/names";
import { atSubquery } from "./query";

const AFTER_SET = keywords(", )");

/** What follows `GROUP BY`. */
export function groupByClause(cursor: Cursor): Select["groupBy"] {
  const start = cursor.peek();
  const items = cursor.list<GroupingItem>(
    () => analytics(cursor) ?? { kind: "key", term: expression(cursor) },
  );
  const keys = items.flatMap((item) => (item.kind === "key" ? [item.term] : []));
  if (keys.length < items.length) return items;
  const units = keys.map((key) => [key]);
  if (cursor.accept("WITH", "ROLLUP")) return [{ kind: "rollup", units }];
  if (cursor.accept("WITH", "CUBE")) return [{ kind: "cube", units }];
  if (cursor.accept("GROUPING", "SETS")) {
    return [{ kind: "sets", sets: cursor.tuple(groupingSet), keys }];
  }
  const [only] = keys;
  const isAll = start.key === "ALL" && only.kind === "column" && only.path.length === 1;
  return isAll && keys.length === 1 ? "all" : items;
}

function analytics(cursor: Cursor): GroupingItem | undefined {
  if (cursor.accept("GROUPING", "SETS")) {
    return { kind: "sets", sets: cursor.tuple(() => analytics(cursor) ?? groupingSet(cursor)) };
  }
  const word = cursor.peek(1).key === "(" ? cursor.acceptOne("ROLLUP", "CUBE") : undefined;
  if (word === undefined) return undefined;
  const units = cursor.tuple(() => {
    if (cursor.at("(", ")")) cursor.fail("PARSE_SYNTAX_ERROR", `${word} takes no empty set.`);
    return groupingSet(cursor);
  });
  return { kind: word === "CUBE" ? "cube" : "rollup", units };
}

/** `()`, `(a, b)`, or one expression, which may itself start with a parenthesis. */
function groupingSet(cursor: Cursor): Term[] {
  if (cursor.accept("(", ")")) return [];
  const isList = cursor.at("(") && AFTER_SET.has(cursor.peek(cursor.pastParentheses(0)).key);
  return isList && !atSubquery(cursor) ? cursor.tuple(expression) : [expression(cursor)];
}
