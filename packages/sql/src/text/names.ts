import type { Cursor } from "./cursor";
import type { Token } from "./lexer";
import { unquoteName, unquoteString } from "./unquote";

// As in Spark, no keyword is reserved: what follows a word tells whether it is a name.

export function keywords(list: string): ReadonlySet<string> {
  return new Set(list.split(" "));
}

const JOINING = keywords("ANTI CROSS FULL INNER JOIN LATERAL LEFT NATURAL ON RIGHT SEMI USING");
const COMBINING = keywords("UNION INTERSECT EXCEPT MINUS");
const BEFORE_BY = keywords("GROUP ORDER SORT CLUSTER DISTRIBUTE");
const BEFORE_OPERAND = keywords("FROM WHERE HAVING LIMIT OFFSET QUALIFY FOR SELECT");

export function isName({ kind }: Token): boolean {
  return kind === "word" || kind === "quoted";
}

export function name(cursor: Cursor): string {
  if (!isName(cursor.peek())) cursor.expected("a name");
  if (cursor.at("IDENTIFIER", "(") && !isName(cursor.peek(2))) cursor.unsupported("IDENTIFIER()");
  const { kind, text } = cursor.next();
  return kind === "quoted" ? unquoteName(text) : text;
}

/** `a.b.c`. It stops before `.*`. */
export function dottedName(cursor: Cursor): string[] {
  const path = [name(cursor)];
  while (!cursor.at(".", "*") && cursor.accept(".")) path.push(name(cursor));
  return path;
}

/** Strings side by side are one string. */
export function quotedText(cursor: Cursor): string {
  if (cursor.peek().kind !== "string") cursor.expected("a string in quotes");
  let text = "";
  while (cursor.peek().kind === "string") text += unquoteString(cursor.next().text);
  return text;
}

/** Whether the token at `ahead` opens a clause, rather than being a name that is spelt like one. */
export function startsClause(cursor: Cursor, ahead = 0): boolean {
  const [{ key }, next] = [cursor.peek(ahead), cursor.peek(ahead + 1)];
  if (BEFORE_BY.has(key)) return next.key === "BY";
  if (key === "WINDOW") return isName(next) && cursor.peek(ahead + 2).key === "AS";
  if (key === "LATERAL") return next.key === "VIEW";
  if (key === "FROM" || key === "WHERE") return next.key !== "," && next.key !== "FROM";
  const closes = next.kind === "end" || [",", ")", ";", "FROM"].includes(next.key);
  return (BEFORE_OPERAND.has(key) || COMBINING.has(key)) && !closes;
}

/** Whether a column's alias comes next, without `AS`. */
export function atBareAlias(cursor: Cursor): boolean {
  return isName(cursor.peek()) && !startsClause(cursor);
}

/** Whether a table's alias comes next, without `AS`. */
export function atBareTableAlias(cursor: Cursor): boolean {
  const { key } = cursor.peek();
  if (JOINING.has(key) || COMBINING.has(key) || BEFORE_OPERAND.has(key)) return false;
  const reshapes = ["(", "INCLUDE", "EXCLUDE"].includes(cursor.peek(1).key);
  if (reshapes && ["PIVOT", "UNPIVOT", "TABLESAMPLE"].includes(key)) return false;
  return atBareAlias(cursor);
}
