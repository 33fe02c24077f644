import type { Show, Statement } from "@foldframe/core/planner";
import { atQuery, query } from "../queries/query";
import type { Cursor } from "../text/cursor";
import { dottedName, isName, name, quotedText } from "../text/names";

/** What follows `SHOW`. */
export function show(cursor: Cursor): Show {
  const scope = cursor.acceptOne("USER", "SYSTEM", "ALL");
  const noun = scope
    ? cursor.expectOne("FUNCTIONS")
    : cursor.acceptOne("FUNCTIONS", "TABLES", "VIEWS");
  if (noun === undefined) {
    if (isName(cursor.peek())) cursor.unsupported(`SHOW ${cursor.peek().text.toUpperCase()}`);
    return cursor.expected("TABLES, VIEWS or FUNCTIONS");
  }
  const what = (noun === "FUNCTIONS" ? `${scope ?? "ALL"} ${noun}` : noun).toLowerCase();
  const database = cursor.acceptOne("FROM", "IN") && name(cursor);
  let pattern: string | undefined;
  if (cursor.accept("LIKE") || cursor.peek().kind === "string" || isName(cursor.peek())) {
    pattern = isName(cursor.peek()) ? dottedName(cursor).join(".") : quotedText(cursor);
  }
  return { kind: "show", what: what as Show["what"], database, pattern };
}

/** What follows `EXPLAIN`. Each of Spark's modes gives the same text. */
export function explain(cursor: Cursor): Statement {
  const mode = cursor.acceptOne("EXTENDED", "FORMATTED", "COST", "CODEGEN", "ANALYZE");
  if (!atQuery(cursor)) cursor.unsupported("EXPLAIN of anything but a query");
  return { kind: "explain", analyze: mode === "ANALYZE", query: query(cursor) };
}

/** What follows `DESCRIBE`. */
export function describe(cursor: Cursor): Statement {
  const before = (...words: string[]): boolean => {
    const { kind, key } = cursor.peek(1);
    return kind !== "end" && key !== ";" && key !== "." && !!cursor.acceptOne(...words);
  };
  if (before("FUNCTION")) {
    before("EXTENDED");
    const isSymbol = cursor.peek().kind === "symbol";
    if (cursor.peek().kind === "string")
      return { kind: "describeFunction", name: [quotedText(cursor)] };
    return { kind: "describeFunction", name: isSymbol ? [cursor.next().text] : dottedName(cursor) };
  }
  before("QUERY", "TABLE");
  before("EXTENDED", "FORMATTED");
  if (atQuery(cursor)) return { kind: "describe", query: query(cursor) };
  if (isName(cursor.peek())) {
    return { kind: "describe", query: { kind: "named", path: dottedName(cursor) } };
  }
  return { kind: "describe", query: { kind: "file", path: quotedText(cursor) } };
}
