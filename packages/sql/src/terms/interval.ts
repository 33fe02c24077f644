import {
  intervalType,
  intervalUnit,
  parseFields,
  parseUnits,
  sumOfParts,
  type IntervalDataType,
  type IntervalPart,
  type Invalid,
} from "@foldframe/core/data";
import type { LiteralTerm } from "@foldframe/core/planner";
import { type Cursor } from "../text/cursor";
import { quotedText } from "../text/names";

export function atInterval(cursor: Cursor): boolean {
  return cursor.at("INTERVAL") && (cursor.peek(1).kind === "string" || atPart(cursor, 1));
}

/** Whether an amount and a unit stand at `ahead`. */
function atPart(cursor: Cursor, ahead: number): boolean {
  if (["+", "-"].includes(cursor.peek(ahead).key)) ahead++;
  const { kind } = cursor.peek(ahead);
  return (kind === "number" || kind === "string") && !!intervalUnit(cursor.peek(ahead + 1).key);
}

/** `INTERVAL 1 DAY 2 HOURS`, `INTERVAL '1 day 2 hours'` or `INTERVAL '1 2' DAY TO HOUR`. */
export function interval(cursor: Cursor): LiteralTerm {
  const token = cursor.next();
  const invalid: Invalid = (detail) => cursor.fail("INVALID_INTERVAL_FORMAT", detail, token);
  if (!atPart(cursor, 0)) return { kind: "literal", ...parseUnits(quotedText(cursor), invalid) };
  const parts: IntervalPart[] = [];
  while (atPart(cursor, 0)) {
    const negative = cursor.acceptOne("+", "-") === "-";
    const text = cursor.peek().kind === "string" ? quotedText(cursor).trim() : cursor.next().text;
    const amount = negative ? negated(text) : text;
    if (parts.length === 0 && cursor.peek(1).key === "TO") {
      return {
        kind: "literal",
        ...parseFields(amount, intervalQualifier(cursor, invalid), invalid),
      };
    }
    parts.push([amount, intervalUnit(cursor.next().key)!]);
  }
  return { kind: "literal", ...sumOfParts(parts, invalid) };
}

/** `HOUR`, or `DAY TO SECOND`. */
export function intervalQualifier(cursor: Cursor, invalid: Invalid): IntervalDataType {
  const field = (): string => {
    const { name } = intervalUnit(cursor.peek().key) ?? cursor.expected("a unit such as DAY");
    return cursor.next().key.startsWith(name.toUpperCase())
      ? name
      : invalid("The fields of an interval go from YEAR to SECOND.");
  };
  const start = field();
  const end = cursor.accept("TO") ? field() : undefined;
  const type = start === end ? undefined : intervalType(start, end ?? start);
  return type ?? invalid(`${`${start} to ${end}`.toUpperCase()} is not a kind of interval.`);
}

function negated(amount: string): string {
  return amount.startsWith("-") ? amount.slice(1) : `-${amount.replace(/^\+/, "")}`;
}
