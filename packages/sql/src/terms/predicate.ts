import { BooleanType } from "@foldframe/core/data";
import type { Term } from "@foldframe/core/planner";
import { atSubquery, query } from "../queries/query";
import type { Cursor } from "../text/cursor";
import { keywords, quotedText } from "../text/names";
import { builtIn, builtInOver, logical, rowFields, stringLiteral } from "./build";
import { expression } from "./expression";
import { operation } from "./operation";

const NEGATABLE = keywords("BETWEEN IN LIKE ILIKE RLIKE REGEXP");

/** A value, and at most one `IS`, `IN`, `BETWEEN` or `LIKE` after it. */
export function predicate(cursor: Cursor): Term {
  const value = operation(cursor);
  if (cursor.accept("IS")) return is(value, cursor);
  const negated = NEGATABLE.has(cursor.peek(1).key) && !!cursor.acceptOne("NOT", "!");
  const { key } = cursor.peek();
  if (!NEGATABLE.has(key)) return value;
  cursor.next();
  const signed = (term: Term): Term => (negated ? builtIn("not", term) : term);
  if (key === "IN") return signed(membership(value, cursor));
  if (key === "LIKE" || key === "ILIKE") return like(key.toLowerCase(), value, cursor, signed);
  const operand = operation(cursor);
  if (key !== "BETWEEN") return signed(builtIn("rlike", value, operand));
  cursor.expect("AND");
  return signed(builtIn("between", value, operand, operation(cursor)));
}

function is(value: Term, cursor: Cursor): Term {
  const negated = !!cursor.acceptOne("NOT", "!");
  const test = cursor.expectOne("NULL", "TRUE", "FALSE", "UNKNOWN", "DISTINCT");
  if (test === "NULL" || test === "UNKNOWN")
    return builtIn(negated ? "isnotnull" : "isnull", value);
  if (test === "DISTINCT") cursor.expect("FROM");
  const other: Term =
    test === "DISTINCT"
      ? operation(cursor)
      : { kind: "literal", value: test === "TRUE", type: BooleanType };
  const same = builtIn("<=>", value, other);
  return negated === (test === "DISTINCT") ? same : builtIn("not", same);
}

function membership(value: Term, cursor: Cursor): Term {
  if (!atSubquery(cursor)) return builtInOver("in", [value, ...cursor.tuple(expression)]);
  const values = rowFields(value);
  return { kind: "subquery", use: "in", values, query: cursor.parenthesized(query) };
}

/** With a quantifier, `NOT` applies to each pattern and not to the whole. */
function like(callee: string, value: Term, cursor: Cursor, signed: (term: Term) => Term): Term {
  const quantifier = cursor.peek(1).key === "(" && cursor.acceptOne("ANY", "SOME", "ALL");
  if (quantifier) {
    const tests = cursor.tuple(() => signed(builtIn(callee, value, expression(cursor))));
    return logical(quantifier === "ALL" ? "and" : "or", tests);
  }
  const pattern = operation(cursor);
  if (!cursor.accept("ESCAPE")) return signed(builtIn(callee, value, pattern));
  const token = cursor.peek();
  const escape = quotedText(cursor);
  if (escape.length !== 1) cursor.fail("INVALID_ESC", "ESCAPE takes exactly one character.", token);
  return signed(builtIn(callee, value, pattern, stringLiteral(escape)));
}
