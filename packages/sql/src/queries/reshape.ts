import type { Query, Term } from "@foldframe/core/planner";
import { builtInOver } from "../terms/build";
import { namedExpression } from "../terms/expression";
import type { Cursor } from "../text/cursor";
import { dottedName, isName, name } from "../text/names";
import { aliased } from "./table";

function column(cursor: Cursor): Term {
  return { kind: "column", path: dottedName(cursor) };
}

function oneOrMore<Item>(cursor: Cursor, item: (cursor: Cursor) => Item): Item[] {
  return cursor.at("(") ? cursor.tuple(item) : [item(cursor)];
}

/** `(aggregates FOR columns IN (values))`. Several columns are compared as one struct. */
export function pivot(cursor: Cursor, input: Query): Query {
  cursor.expect("(");
  const aggregates = cursor.list(namedExpression);
  cursor.expect("FOR");
  const columns = oneOrMore(cursor, column);
  cursor.expect("IN");
  const values = cursor.tuple(namedExpression);
  cursor.expect(")");
  const key = columns.length === 1 ? columns[0] : builtInOver("struct", columns);
  return aliased(cursor, { kind: "pivot", input, column: key, values, aggregates });
}

/** `[INCLUDE NULLS] (values FOR label IN (columns [AS label], ...))`. */
export function unpivot(cursor: Cursor, input: Query): Query {
  const nulls = cursor.acceptOne("INCLUDE", "EXCLUDE");
  if (nulls !== undefined) cursor.expect("NULLS");
  cursor.expect("(");
  const valueNames = oneOrMore(cursor, name);
  cursor.expect("FOR");
  const labelName = name(cursor);
  cursor.expect("IN");
  const groups = cursor.tuple(() => {
    const columns = oneOrMore(cursor, column);
    const labelled = cursor.accept("AS") || isName(cursor.peek());
    return { columns, label: labelled ? name(cursor) : undefined };
  });
  cursor.expect(")");
  const includeNulls = nulls === "INCLUDE";
  return aliased(cursor, { kind: "unpivot", input, groups, labelName, valueNames, includeNulls });
}
