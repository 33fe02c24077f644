import type { Query, Select, Term } from "@foldframe/core/planner";
import { expression, namedExpression } from "../terms/expression";
import { windowSpecification } from "../terms/window";
import type { Cursor } from "../text/cursor";
import { name } from "../text/names";
import { fromClause } from "./from";
import { groupByClause } from "./group-by";

/** A `SELECT` block. `FROM` may come first, and then `SELECT *` may be left out. */
export function select(cursor: Cursor): Select {
  const leading = cursor.accept("FROM") ? fromClause(cursor) : undefined;
  let items: Term[] = [{ kind: "star", path: [] }];
  let distinct = false;
  if (cursor.accept("SELECT")) {
    const isColumn = [",", ".", "FROM", "AS"].includes(cursor.peek(1).key);
    distinct = !isColumn && cursor.acceptOne("DISTINCT", "ALL") === "DISTINCT";
    if (distinct && cursor.at("ON", "(")) cursor.unsupported("DISTINCT ON", "Use row_number().");
    items = cursor.list(namedExpression);
    if (cursor.at("USING")) cursor.unsupported("SELECT TRANSFORM");
  }
  let input: Query = leading ?? (cursor.accept("FROM") ? fromClause(cursor) : { kind: "oneRow" });
  if (cursor.accept("WHERE")) {
    input = { kind: "where", input, condition: expression(cursor), sql: true };
  }
  const groupBy = cursor.accept("GROUP", "BY") ? groupByClause(cursor) : undefined;
  const having = cursor.accept("HAVING") ? expression(cursor) : undefined;
  const windows = cursor.at("WINDOW") ? windowClause(cursor) : undefined;
  cursor.refuse("QUALIFY", "Filter the window function's result in an outer query.");
  return { kind: "select", input, items, distinct, groupBy, having, windows, sql: true };
}

/** The `earlier` definitions and this clause's. */
export function windowClause(cursor: Cursor, earlier: Select["windows"] = []): Select["windows"] {
  cursor.expect("WINDOW");
  const taken = new Set(earlier.map((window) => window.name));
  const added = cursor.list(() => {
    const token = cursor.peek();
    const label = name(cursor);
    if (taken.has(label)) {
      const detail = `The window ${JSON.stringify(label)} is defined twice.`;
      cursor.fail("INVALID_SQL_SYNTAX.REPETITIVE_WINDOW_DEFINITION", detail, token);
    }
    taken.add(label);
    cursor.expect("AS");
    return { name: label, window: windowSpecification(cursor) };
  });
  return [...earlier, ...added];
}
