import { FoldframeError } from "../../../base";
import { ByteType, IntegerType, LongType, toInteger, type DataType } from "../../../data";
import {
  expressionText,
  literal,
  sameExpression,
  sameExpressions,
  type Attribute,
  type Expression,
} from "../../../plan";
import type { GroupingItem } from "../../syntax/query";
import type { Term } from "../../syntax/term";
import type { Context } from "../context";
import { callBuiltIn } from "../terms/bind";
import { choose } from "../terms/conditionals";
import type { GroupingCall } from "../terms/deferred";
import { misplacedGrouping } from "../terms/placement";
import type { Grouping } from "./aggregation";

const MAX_SETS = 4096;
const MAX_KEYS = 64;

type Sets = number[][];

/** The keys of `GROUP BY` in order of first use, and the sets that its items multiply out to. */
export function expandGrouping(
  items: readonly GroupingItem[],
  resolveKey: (term: Term) => Expression[],
): Grouping {
  const keys: Expression[] = [];
  const positionOf = (key: Expression): number => {
    const known = keys.findIndex((other) => sameExpression(key, other));
    return known >= 0 ? known : keys.push(key) - 1;
  };
  const setOf = (terms: readonly Term[]): number[] => terms.flatMap(resolveKey).map(positionOf);
  const setsOf = (item: GroupingItem | readonly Term[]): Sets => {
    if (!("kind" in item)) return [setOf(item)];
    switch (item.kind) {
      case "key":
        return [setOf([item.term])];
      case "sets":
        return item.keys
          ? within(setOf(item.keys), item.sets.flatMap(setsOf), keys)
          : item.sets.flatMap(setsOf);
      case "rollup": {
        const units = item.units.map(setOf);
        return [...units.map((_, i) => units.slice(0, units.length - i).flat()), []];
      }
      case "cube":
        return product(item.units.map((unit) => [setOf(unit), []]));
    }
  };
  const factors = items.map(setsOf);
  if (items.every((item) => item.kind === "key")) return { keys };
  if (keys.length > MAX_KEYS) throw tooMany(`${MAX_KEYS} keys`);
  return { keys, sets: product(factors).map((set) => [...new Set(set)].sort((a, b) => a - b)) };
}

/** `grouping` or `grouping_id`, computed from the position of a row's set. */
export function groupingValue(
  { name, args }: GroupingCall,
  { keys, sets }: Grouping,
  position: Attribute,
  context: Context,
): Expression {
  if (sets === undefined) throw misplacedGrouping();
  const bit = (key: number, weight: bigint, type: DataType): Expression => {
    const without = sets.flatMap((set, i) => (set.includes(key) ? [] : [literal(i, IntegerType)]));
    if (without.length === 0) return literal(0, type);
    const isLeftOut = callBuiltIn("in", [position, ...without], context);
    return choose(name, [[isLeftOut, literal(toInteger(weight), type)]], literal(0, type));
  };
  const mismatch = (code: string, wanted: string): FoldframeError =>
    new FoldframeError(
      code,
      `${name}(${args.map(expressionText).join(", ")}) must name ${wanted}: ` +
        `${keys.map(expressionText).join(", ")}.`,
    );
  if (name === "grouping") {
    const key = keys.findIndex((other) => sameExpression(args[0], other));
    if (key < 0) throw mismatch("GROUPING_COLUMN_MISMATCH", "one of the keys");
    return bit(key, 1n, ByteType);
  }
  if (args.length > 0 && !sameExpressions(args, keys)) {
    throw mismatch("GROUPING_ID_COLUMN_MISMATCH", "no key, or all of them in order");
  }
  return keys
    .map((_, key) => bit(key, BigInt.asIntN(64, 1n << BigInt(keys.length - 1 - key)), LongType))
    .reduce((sum, term) => callBuiltIn("+", [sum, term], context), literal(0, LongType));
}

function product(factors: readonly Sets[]): Sets {
  return factors.reduce<Sets>(
    (sets, factor) => {
      if (sets.length * factor.length > MAX_SETS) throw tooMany(`${MAX_SETS} sets`);
      return sets.flatMap((set) => factor.map((other) => [...set, ...other]));
    },
    [[]],
  );
}

/** In `GROUP BY a, b GROUPING SETS (...)`, the sets may use only the keys listed before them. */
function within(listed: readonly number[], sets: Sets, keys: readonly Expression[]): Sets {
  const stray = sets.flat().find((key) => !listed.includes(key));
  if (stray === undefined) return sets;
  const detail = `${expressionText(keys[stray])} is in a grouping set, but not in the GROUP BY list.`;
  throw new FoldframeError("GROUPING_COLUMN_MISMATCH", detail);
}

function tooMany(what: string): FoldframeError {
  const detail = `A rollup, a cube or grouping sets can have at most ${what}. Group by fewer keys.`;
  return new FoldframeError("GROUPING_SIZE_LIMIT_EXCEEDED", detail);
}
