import { isMap } from "node:util/types";
import { isFloating, isNumeric, isRecord, type DataType } from "../../../data";
import type { Attribute } from "../../../plan";
import type { Term } from "../../../planner";
import { literalTerm } from "../column/literal-term";
import type { FrameState } from "../frame-state";
import { invalidArgument, requireInteger } from "../invalid-argument";
import { mapColumns } from "./columns";
import { filterBy } from "./rows";
import { attributesNamed } from "./scope";
import { attributeTerm, builtInTerm, caseTerm, castTerm } from "./terms";

/** `how` is `any`, `all`, or the least number of values that a row must have. */
export function dropMissing(
  frame: FrameState,
  how: unknown,
  names?: readonly unknown[],
): FrameState {
  const columns = attributesNamed(frame, names);
  const word = typeof how === "string" ? how.toLowerCase() : undefined;
  if (word !== undefined && word !== "any" && word !== "all") {
    throw invalidArgument("The first argument of na.drop", '"any", "all" or a number', how);
  }
  const least = word
    ? word === "any"
      ? columns.length
      : 1
    : requireInteger(how, "The least count");
  const [zero, one] = [0, 1].map(literalTerm);
  const counts = columns.map((c) => caseTerm(builtInTerm("isnull", withoutNaN(c)), zero, one));
  return filterBy(frame, builtInTerm(">=", total(counts), literalTerm(least)));
}

/** `value` is one constant for every column of its kind, or an object of constants by name. */
export function fillMissing(
  frame: FrameState,
  value: unknown,
  names?: readonly unknown[],
): FrameState {
  const fills = new Map<Attribute, unknown>();
  if (isRecord(value) || isMap(value)) {
    for (const [name, each] of pairsOf(value)) {
      for (const column of attributesNamed(frame, [name])) fills.set(column, each);
    }
  } else {
    const suits = suitsValue(value, "The value of na.fill");
    for (const column of attributesNamed(frame, names))
      if (suits(column.type) || (names !== undefined && column.type.kind === "null"))
        fills.set(column, value);
  }
  return mapColumns(frame, (column) => {
    if (!fills.has(column)) return undefined;
    const given = literalTerm(fills.get(column));
    // A column of nothing but nulls takes the type of what fills it.
    const fill = column.type.kind === "null" ? given : castTerm(given, column.type);
    return builtInTerm("coalesce", withoutNaN(column), fill);
  });
}

export function replaceValues(
  frame: FrameState,
  names: unknown,
  replacements: unknown,
): FrameState {
  const pairs = pairsOf(replacements).map(([from, to]) => {
    return {
      suits: suitsValue(from, "A value to replace"),
      from: literalTerm(from),
      to: literalTerm(to),
    };
  });
  const columns = attributesNamed(frame, [names]);
  return mapColumns(frame, (column) => {
    const value = attributeTerm(column);
    const branches = pairs
      .filter(({ suits }) => columns.includes(column) && suits(column.type))
      .map(({ from, to }) => ({
        when: builtInTerm("=", value, from),
        then: castTerm(to, column.type),
      }));
    return branches.length === 0 ? undefined : { kind: "case", branches, otherwise: value };
  });
}

function withoutNaN(column: Attribute): Term {
  const value = attributeTerm(column);
  if (!isFloating(column.type)) return value;
  return caseTerm(builtInTerm("isnan", value), literalTerm(null), value);
}

/** A balanced sum, since a frame may have thousands of columns. */
function total(terms: readonly Term[]): Term {
  if (terms.length < 2) return terms[0] ?? literalTerm(0);
  const half = terms.length >> 1;
  return builtInTerm("+", total(terms.slice(0, half)), total(terms.slice(half)));
}

function suitsValue(value: unknown, role: string): (type: DataType) => boolean {
  const kind = typeof value;
  if (kind === "number" || kind === "bigint") return isNumeric;
  if (kind === "string" || kind === "boolean") return (type) => type.kind === kind;
  throw invalidArgument(role, "a number, a string or a boolean", value);
}

function pairsOf(pairs: unknown): [unknown, unknown][] {
  if (isMap(pairs)) return [...pairs];
  if (isRecord(pairs)) return Object.entries(pairs);
  throw invalidArgument("The replacements", "a Map or an object", pairs);
}
