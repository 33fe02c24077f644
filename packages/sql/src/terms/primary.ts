import type { CaseTerm, Term } from "@foldframe/core/planner";
import { atSubquery, query } from "../queries/query";
import type { Cursor } from "../text/cursor";
import { dottedName, isName, keywords, name, startsClause } from "../text/names";
import { builtInOver } from "./build";
import { call } from "./call";
import { expression, namedExpression } from "./expression";
import { literal } from "./literal";
import { specialForm } from "./special-forms";

const CONNECTIVES = keywords("AND OR WHEN THEN ELSE AS");
const AFTER_COLUMN = keywords("AND OR AS IS IN NOT LIKE BETWEEN ASC DESC FROM THEN END");

/** An operand: whatever needs no operator to hold it together. */
export function primary(cursor: Cursor): Term {
  const arrow = cursor.at("(") ? cursor.pastParentheses(0) : 1;
  if (cursor.peek(arrow).key === "->") return lambda(cursor);
  const constant = literal(cursor);
  if (constant !== undefined) return constant;
  if (cursor.at("*")) return star(cursor, []);
  if (atSubquery(cursor)) return subquery(cursor, "scalar");
  if (cursor.at("(")) {
    const items = cursor.tuple(namedExpression);
    return items.length === 1 && items[0].kind !== "alias"
      ? items[0]
      : { ...builtInOver("struct", items), tuple: true };
  }
  if (atSubquery(cursor, 1) && cursor.accept("EXISTS")) return subquery(cursor, "exists");
  if (cursor.at("CASE") && !looksLikeColumn(cursor, "-+")) return caseWhen(cursor);
  const isKeyword = startsClause(cursor) || CONNECTIVES.has(cursor.peek().key);
  if (!isName(cursor.peek()) || (isKeyword && !looksLikeColumn(cursor, ""))) {
    cursor.expected("an expression");
  }
  const special = cursor.peek(1).key === "(" ? specialForm(cursor) : undefined;
  if (special !== undefined) return special;
  const path = dottedName(cursor);
  if (cursor.accept(".")) return star(cursor, path);
  return cursor.at("(") ? call(cursor, path.join(".")) : { kind: "column", path };
}

/** Whether what follows a keyword could only follow a column. `prefixes` could start an operand. */
function looksLikeColumn(cursor: Cursor, prefixes: string): boolean {
  const { kind, key } = cursor.peek(1);
  if (kind === "symbol") return !`(?:~!${prefixes}`.includes(key);
  return kind === "end" || (key !== "NOT" && AFTER_COLUMN.has(key));
}

function lambda(cursor: Cursor): Term {
  const names = cursor.at("(") ? cursor.tuple(name) : [name(cursor)];
  cursor.expect("->");
  return { kind: "lambda", names, body: expression(cursor) };
}

function subquery(cursor: Cursor, use: "scalar" | "exists"): Term {
  return { kind: "subquery", use, values: [], query: cursor.parenthesized(query) };
}

function star(cursor: Cursor, path: readonly string[]): Term {
  cursor.expect("*");
  if (!cursor.at("EXCEPT", "(") || atSubquery(cursor, 1)) return { kind: "star", path };
  cursor.next();
  return { kind: "star", path, except: cursor.tuple(dottedName) };
}

function caseWhen(cursor: Cursor): CaseTerm {
  cursor.expect("CASE");
  const operand = cursor.at("WHEN") ? undefined : expression(cursor);
  const branches: { when: Term; then: Term }[] = [];
  do {
    cursor.expect("WHEN");
    const when = expression(cursor);
    cursor.expect("THEN");
    branches.push({ when, then: expression(cursor) });
  } while (cursor.at("WHEN"));
  const otherwise = cursor.accept("ELSE") ? expression(cursor) : undefined;
  cursor.expect("END");
  return { kind: "case", operand, branches, otherwise };
}
