import type { OrderTerm, Term } from "@foldframe/core/planner";
import type { Cursor } from "../text/cursor";
import { atBareAlias, isName, name } from "../text/names";
import { builtIn, logical } from "./build";
import { predicate } from "./predicate";

export function expression(cursor: Cursor): Term {
  return cursor.nested(() => chain(cursor, "or", () => chain(cursor, "and", negation)));
}

function chain(cursor: Cursor, operator: "and" | "or", operand: (cursor: Cursor) => Term): Term {
  const operands = [operand(cursor)];
  while (cursor.accept(operator.toUpperCase())) operands.push(operand(cursor));
  return logical(operator, operands);
}

function negation(cursor: Cursor): Term {
  if (!cursor.acceptOne("NOT", "!")) return predicate(cursor);
  return cursor.nested(() => builtIn("not", negation(cursor)));
}

/** An expression with an optional alias, as in a `SELECT` list. */
export function namedExpression(cursor: Cursor): Term {
  const input = expression(cursor);
  const aliasList = cursor.at("(") && isName(cursor.peek(1)) && cursor.peek(2).key === ",";
  if (!cursor.accept("AS") && !atBareAlias(cursor) && !aliasList) return input;
  return { kind: "alias", input, names: cursor.at("(") ? cursor.tuple(name) : [name(cursor)] };
}

export function sortKey(cursor: Cursor): OrderTerm {
  const input = expression(cursor);
  const ascending = cursor.acceptOne("ASC", "DESC") !== "DESC";
  const key: OrderTerm = { kind: "order", input, ascending };
  if (!cursor.accept("NULLS")) return key;
  return { ...key, nullsFirst: cursor.expectOne("FIRST", "LAST") === "FIRST" };
}
