import type { IntervalTerm } from "@foldframe/core/planner";
import type { Cursor } from "../text/cursor";
import { quotedText } from "../text/names";
import { FIELDS, amountOf, intervalOf, unitNamed, type Unit } from "./interval-units";

type Part = readonly [amount: string, unit: Unit];
type Invalid = (detail: string) => never;

export function atInterval(cursor: Cursor): boolean {
  return cursor.at("INTERVAL") && (cursor.peek(1).kind === "string" || atPart(cursor, 1));
}

/** Whether an amount and a unit stand at `ahead`. */
function atPart(cursor: Cursor, ahead: number): boolean {
  if (["+", "-"].includes(cursor.peek(ahead).key)) ahead++;
  const { kind } = cursor.peek(ahead);
  return (kind === "number" || kind === "string") && !!unitNamed(cursor.peek(ahead + 1).key);
}

/** `INTERVAL 1 DAY 2 HOURS`, `INTERVAL '1 day 2 hours'` or `INTERVAL '1 2' DAY TO HOUR`. */
export function interval(cursor: Cursor): IntervalTerm {
  const token = cursor.next();
  const invalid: Invalid = (detail) => cursor.fail("INVALID_INTERVAL_FORMAT", detail, token);
  const parts: Part[] = atPart(cursor, 0) ? [] : partsOfText(quotedText(cursor), invalid);
  if (parts.length > 0) return sum(parts, invalid);
  while (atPart(cursor, 0)) {
    const negative = cursor.acceptOne("+", "-") === "-";
    const text = cursor.peek().kind === "string" ? quotedText(cursor).trim() : cursor.next().text;
    const amount = negative ? negated(text) : text;
    const unit = unitNamed(cursor.next().key)!;
    if (parts.length === 0 && cursor.accept("TO")) {
      const end = unitNamed(cursor.peek().key) ?? cursor.expected("a unit such as SECOND");
      cursor.next();
      return sum(partsOfRange(amount, unit.field, end.field, invalid), invalid);
    }
    parts.push([amount, unit]);
  }
  return sum(parts, invalid);
}

function negated(amount: string): string {
  return amount.startsWith("-") ? amount.slice(1) : `-${amount.replace(/^\+/, "")}`;
}

function partsOfText(text: string, invalid: Invalid): Part[] {
  const words = text
    .trim()
    .toUpperCase()
    .replace(/([+-])\s+/g, "$1")
    .split(/\s+/);
  if (words[0] === "INTERVAL" && words.length > 1) words.shift();
  const parts: Part[] = [];
  for (let i = 0; i < words.length; i += 2) {
    const unit = unitNamed(words[i + 1] ?? "");
    parts.push([words[i], unit ?? invalid("Write an interval as in '1 day 2 hours'.")]);
  }
  return parts;
}

function partsOfRange(text: string, from: number, to: number, invalid: Invalid): Part[] {
  const range = `${FIELDS[from].name} TO ${FIELDS[to].name}`;
  if (from >= to || FIELDS[from].monthly !== FIELDS[to].monthly) {
    invalid(`${range} is not a kind of interval.`);
  }
  const fields = FIELDS.slice(from, to + 1);
  const shape = (digits: string): string =>
    fields.map((field, i) => (i === 0 ? "" : field.separator) + digits).join("");
  const [, sign, ...amounts] =
    new RegExp(`^([+-]?)${shape("([\\d.]+)")}$`).exec(text) ??
    invalid(`Write an interval of ${range} as in '${shape("1")}'.`);
  return fields.map(({ name, size }, i) => {
    if (i > 0 && Number(amounts[i]) >= fields[i - 1].size / size) {
      invalid(`${amounts[i]} is out of range for the ${name} of an interval of ${range}.`);
    }
    return [sign + amounts[i], { size, field: from + i }];
  });
}

function sum(parts: readonly Part[], invalid: Invalid): IntervalTerm {
  let [total, from, to] = [0n, FIELDS.length, 0];
  for (const [text, { size, field }] of parts) {
    total +=
      amountOf(text, size) ??
      invalid(`${JSON.stringify(text)} is not an amount: only seconds may have a fraction.`);
    [from, to] = [Math.min(from, field), Math.max(to, field)];
  }
  if (FIELDS[from].monthly !== FIELDS[to].monthly) {
    invalid("An interval cannot mix years or months with smaller units. Add two intervals.");
  }
  return intervalOf(total, FIELDS.slice(from, to + 1)) ?? invalid("The interval is too long.");
}
