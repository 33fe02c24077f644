import type { Term } from "@foldframe/core/planner";
import type { Cursor } from "../text/cursor";
import { keywords, name, quotedText } from "../text/names";
import { dataType } from "../types/data-type";
import { builtIn, builtInOver, stringLiteral } from "./build";
import { expression, namedExpression } from "./expression";
import { operation } from "./operation";

/** Reads what stands between the parentheses. `callee` is in lower case. */
type Form = (cursor: Cursor, callee: string) => Term;

const TIME_UNITS = keywords(
  "YEAR QUARTER MONTH WEEK DAY DAYOFYEAR HOUR MINUTE SECOND MILLISECOND MICROSECOND",
);
const TRIMS = { BOTH: "trim", LEADING: "ltrim", TRAILING: "rtrim" } as const;

/** Functions with keywords among their arguments, and the keyword that tells such a call. */
const FORMS = new Map<string, readonly [form: Form, telltale?: string]>([
  ["CAST", [cast]],
  ["TRY_CAST", [cast]],
  ["STRUCT", [struct]],
  ["EXTRACT", [extract, "FROM"]],
  ["TRIM", [trim, "FROM"]],
  ["SUBSTRING", [separatedBy("FROM", "FOR"), "FROM"]],
  ["SUBSTR", [separatedBy("FROM", "FOR"), "FROM"]],
  ["OVERLAY", [separatedBy("PLACING", "FROM", "FOR"), "PLACING"]],
  ["POSITION", [position, "IN"]],
]);

/** Functions whose first argument may be a bare unit, and what they then stand for. */
const WITH_UNIT = new Map([
  ...["TIMESTAMPADD", "DATEADD", "DATE_ADD"].map((key) => [key, "timestampadd"] as const),
  ...["TIMESTAMPDIFF", "DATEDIFF", "DATE_DIFF", "TIMEDIFF"].map(
    (key) => [key, "timestampdiff"] as const,
  ),
]);

/** A call with a syntax of its own, if one comes next. The cursor is at a word and a `(`. */
export function specialForm(cursor: Cursor): Term | undefined {
  const { key } = cursor.peek();
  const read = (form: Form, callee: string): Term => {
    cursor.next();
    return cursor.parenthesized(() => form(cursor, callee));
  };
  const withUnit = WITH_UNIT.get(key);
  if (withUnit && TIME_UNITS.has(cursor.peek(2).key) && countInside(cursor, ",") === 2) {
    return read(unitFirst, withUnit);
  }
  const [form, telltale] = FORMS.get(key) ?? [];
  if (!form || (telltale && countInside(cursor, telltale) === 0)) return undefined;
  return read(form, key.toLowerCase());
}

/** How often `key` stands directly inside the call's parentheses. */
function countInside(cursor: Cursor, key: string): number {
  let count = 0;
  for (let ahead = 2, end = cursor.pastParentheses(1); ahead < end;) {
    if (cursor.peek(ahead).key === key) count++;
    ahead = cursor.peek(ahead).key === "(" ? cursor.pastParentheses(ahead) : ahead + 1;
  }
  return count;
}

function cast(cursor: Cursor, callee: string): Term {
  const input = expression(cursor);
  cursor.expect("AS");
  return { kind: "cast", input, type: dataType(cursor), orNull: callee === "try_cast" };
}

function struct(cursor: Cursor): Term {
  return builtInOver("struct", cursor.at(")") ? [] : cursor.list(namedExpression));
}

function extract(cursor: Cursor): Term {
  const field = cursor.peek().kind === "string" ? quotedText(cursor) : name(cursor);
  cursor.expect("FROM");
  return builtIn("extract", stringLiteral(field), expression(cursor));
}

function trim(cursor: Cursor): Term {
  const side = cursor.acceptOne("BOTH", "LEADING", "TRAILING") ?? "BOTH";
  const characters = cursor.at("FROM") ? [] : [expression(cursor)];
  cursor.expect("FROM");
  return builtIn(TRIMS[side], ...characters, expression(cursor));
}

function position(cursor: Cursor): Term {
  const sought = operation(cursor);
  cursor.expect("IN");
  return builtIn("locate", sought, expression(cursor));
}

function separatedBy(...separators: string[]): Form {
  return (cursor, callee) => {
    const args = [expression(cursor)];
    for (const separator of separators) {
      if (!cursor.acceptOne(separator, ",")) break;
      args.push(expression(cursor));
    }
    return builtInOver(callee === "substr" ? "substring" : callee, args);
  };
}

function unitFirst(cursor: Cursor, callee: string): Term {
  const unit = stringLiteral(cursor.next().text);
  cursor.expect(",");
  return builtInOver(callee, [unit, ...cursor.list(expression)]);
}
