import type { Term } from "@foldframe/core/planner";
import { atSubquery } from "../queries/query";
import type { Cursor } from "../text/cursor";
import { name } from "../text/names";
import { dataType } from "../types/data-type";
import { builtIn, stringLiteral } from "./build";
import { expression } from "./expression";
import { atNumber } from "./literal";
import { primary } from "./primary";

/** From the loosest to the tightest. All group to the left. */
const LEVELS = [
  "= == <=> <> != < <= > >= !< !>",
  "|",
  "^",
  "&",
  "<< >> >>>",
  "+ - ||",
  "* / % DIV",
];

const POWERS = new Map(
  LEVELS.flatMap((level, i) => level.split(" ").map((symbol) => [symbol, i + 1] as const)),
);

const CALLEES: Readonly<Record<string, string>> = {
  "==": "=",
  "!<": ">=",
  "!>": "<=",
  "||": "concat",
  "<<": "shiftleft",
  ">>": "shiftright",
  ">>>": "shiftrightunsigned",
  DIV: "div",
};

const PREFIXES = { "-": "negative", "+": "positive", "~": "~" } as const;

/** Comparisons and arithmetic whose operators bind tighter than `floor`. */
export function operation(cursor: Cursor, floor = 0): Term {
  let left = prefixed(cursor);
  for (;;) {
    const [symbol, tokens] = operatorAhead(cursor);
    const power = POWERS.get(symbol);
    if (power === undefined || power <= floor) return left;
    for (let i = 0; i < tokens; i++) cursor.next();
    if (
      power === 1 &&
      ["ANY", "SOME", "ALL"].includes(cursor.peek().key) &&
      atSubquery(cursor, 1)
    ) {
      cursor.unsupported(`${symbol} ${cursor.peek().key} (subquery)`, "Use IN, or min and max.");
    }
    const right = operation(cursor, power);
    left =
      symbol === "<>" || symbol === "!="
        ? builtIn("not", builtIn("=", left, right))
        : builtIn(CALLEES[symbol] ?? symbol, left, right);
  }
}

/** The next symbol and its number of tokens: `>` that touch make a shift. */
function operatorAhead(cursor: Cursor): [symbol: string, tokens: number] {
  const { key, start } = cursor.peek();
  if (key !== ">") return [key, 1];
  let tokens = 1;
  while (tokens < 3 && cursor.peek(tokens).key === ">") {
    if (cursor.peek(tokens).start !== start + tokens) break;
    tokens++;
  }
  return [key.repeat(tokens), tokens];
}

function prefixed(cursor: Cursor): Term {
  const prefix = atNumber(cursor) ? undefined : cursor.acceptOne("-", "+", "~");
  if (prefix !== undefined) return cursor.nested(() => builtIn(PREFIXES[prefix], prefixed(cursor)));
  let input = primary(cursor);
  for (;;) {
    if (cursor.accept("::")) {
      input = { kind: "cast", input, type: dataType(cursor), orNull: false };
    } else if (cursor.accept(".")) {
      input = { kind: "extract", input, key: stringLiteral(name(cursor)) };
    } else if (cursor.accept("[")) {
      input = { kind: "extract", input, key: expression(cursor) };
      cursor.expect("]");
    } else {
      if (cursor.at("=>")) cursor.unsupported("A named argument", "Pass it by position.");
      cursor.refuse("COLLATE");
      return input;
    }
  }
}
