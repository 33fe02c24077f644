import type { CallTerm, OrderTerm, Term } from "@foldframe/core/planner";
import type { Cursor } from "../text/cursor";
import { isName, startsClause } from "../text/names";
import { expression, sortKey } from "./expression";
import { windowSpecification } from "./window";

/** The arguments of `callee` in parentheses, and the clauses that may follow them. */
export function call(cursor: Cursor, callee: string): CallTerm {
  cursor.expect("(");
  const isColumn = [",", ")", ".", "->"].includes(cursor.peek(1).key);
  const quantifier = isColumn ? undefined : cursor.acceptOne("DISTINCT", "ALL");
  const args = cursor.at(")") ? [] : cursor.list(expression);
  const ignoresInside = nullTreatment(cursor);
  if (cursor.at("ORDER", "BY")) {
    cursor.unsupported("ORDER BY among a function's arguments", "Use WITHIN GROUP (ORDER BY ...).");
  }
  cursor.expect(")");
  const withinGroup = cursor.accept("WITHIN", "GROUP") && cursor.parenthesized(ordering);
  const filter = cursor.at("FILTER", "(") && filterClause(cursor);
  const ignoreNulls = nullTreatment(cursor) ?? ignoresInside;
  const over = atOver(cursor) && cursor.accept("OVER") && windowSpecification(cursor);
  return {
    kind: "call",
    callee,
    args,
    ...(quantifier === "DISTINCT" && { distinct: true }),
    ...(withinGroup && { withinGroup }),
    ...(filter && { filter }),
    ...(ignoreNulls !== undefined && { ignoreNulls }),
    ...(over && { over }),
  };
}

function atOver(cursor: Cursor): boolean {
  return cursor.peek(1).key === "(" || (isName(cursor.peek(1)) && !startsClause(cursor, 1));
}

function ordering(cursor: Cursor): OrderTerm[] {
  cursor.expect("ORDER", "BY");
  return cursor.list(sortKey);
}

function filterClause(cursor: Cursor): Term {
  cursor.expect("FILTER", "(", "WHERE");
  const condition = expression(cursor);
  cursor.expect(")");
  return condition;
}

function nullTreatment(cursor: Cursor): boolean | undefined {
  if (cursor.accept("IGNORE", "NULLS")) return true;
  return cursor.accept("RESPECT", "NULLS") ? false : undefined;
}
