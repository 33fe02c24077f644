import { DoubleType, type Integer } from "@foldframe/core/data";
import type { LiteralTerm, Query } from "@foldframe/core/planner";
import { atNumber } from "../terms/literal";
import { numberLiteral } from "../terms/number";
import { type Cursor } from "../text/cursor";

/** `input` under `TABLESAMPLE (n PERCENT | n ROWS) [REPEATABLE (seed)]`, if that follows. */
export function sampled(cursor: Cursor, input: Query): Query {
  if (!cursor.accept("TABLESAMPLE", "(")) return input;
  cursor.refuse("BUCKET", "Use PERCENT.");
  const token = cursor.peek();
  const amount = number(cursor);
  const unit = cursor.expectOne("PERCENT", "ROWS");
  cursor.expect(")");
  const seed = cursor.accept("REPEATABLE")
    ? (cursor.parenthesized(wholeNumber).value as Integer)
    : undefined;
  if (unit === "ROWS") return { kind: "limit", input, limit: amount };
  const fraction = parseFloat(token.text) / 100;
  if (!(fraction <= 1))
    cursor.fail("INVALID_PARAMETER_VALUE", "A sample is from 0 to 100 PERCENT.", token);
  return {
    kind: "sample",
    input,
    low: 0,
    high: { kind: "literal", value: fraction, type: DoubleType },
    seed,
  };
}

function number(cursor: Cursor): LiteralTerm {
  return atNumber(cursor) ? numberLiteral(cursor) : cursor.expected("a number");
}

function wholeNumber(cursor: Cursor): LiteralTerm {
  return /^\d{1,18}$/.test(cursor.peek().text)
    ? numberLiteral(cursor)
    : cursor.expected("a whole number");
}
