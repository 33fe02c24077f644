import type { FrameEdgeTerm, WindowSpecification } from "@foldframe/core/planner";
import type { Cursor } from "../text/cursor";
import { isName, name } from "../text/names";
import { expression, sortKey } from "./expression";

/** What follows `OVER`, or `WINDOW w AS`. */
export function windowSpecification(cursor: Cursor): WindowSpecification {
  const reference = (): WindowSpecification => ({
    name: name(cursor),
    partitionBy: [],
    orderBy: [],
  });
  if (!cursor.at("(")) return reference();
  const isReference = isName(cursor.peek(1)) && cursor.peek(2).key === ")";
  return cursor.parenthesized(isReference ? reference : definition);
}

function definition(cursor: Cursor): WindowSpecification {
  const by = (...words: string[]): boolean => words.some((word) => cursor.accept(word, "BY"));
  const partitionBy = by("PARTITION", "DISTRIBUTE", "CLUSTER") ? cursor.list(expression) : [];
  const orderBy = by("ORDER", "SORT") ? cursor.list(sortKey) : [];
  cursor.refuse("GROUPS", "Use ROWS or RANGE.");
  const keyword = cursor.acceptOne("ROWS", "RANGE");
  if (keyword === undefined) return { partitionBy, orderBy };
  const between = cursor.accept("BETWEEN");
  const start = edge(cursor);
  if (between) cursor.expect("AND");
  const end: FrameEdgeTerm = between ? edge(cursor) : { kind: "current" };
  cursor.refuse("EXCLUDE");
  return {
    partitionBy,
    orderBy,
    frame: { unit: keyword === "ROWS" ? "rows" : "range", start, end },
  };
}

function edge(cursor: Cursor): FrameEdgeTerm {
  if (cursor.accept("CURRENT", "ROW")) return { kind: "current" };
  const offset = cursor.accept("UNBOUNDED") ? undefined : expression(cursor);
  const precedes = cursor.expectOne("PRECEDING", "FOLLOWING") === "PRECEDING";
  if (offset === undefined) return { kind: precedes ? "unboundedPreceding" : "unboundedFollowing" };
  return { kind: precedes ? "preceding" : "following", offset };
}
