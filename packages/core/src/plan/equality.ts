import { isDeepStrictEqual } from "node:util";
import { containsType, isFloating, typeName, type DataType } from "../data";
import { sameCallee } from "../functions";
import type { AggregateCall, Call, Expression, Invocation, SortKey } from "./expression";
import { callsNondeterministic } from "./properties";
import { childrenOf } from "./traverse";

const COMMUTATIVE: ReadonlySet<unknown> = new Set(["+", "*", "=", "<=>", "&", "|", "^"]);

/**
 * Whether one evaluation can stand for both. `a + b` is `b + a`; a nondeterministic call or a
 * subquery equals only the very same object.
 */
export function sameExpression(a: Expression, b: Expression): boolean {
  if (a === b) return true;
  if (a.kind === "attribute") return b.kind === "attribute" && a.id === b.id;
  if (a.kind !== b.kind || !sameNamedType(a.type, b.type) || !sameNode(a, b)) return false;
  const [left, right] = [childrenOf(a), childrenOf(b)];
  if (sameExpressions(left, right)) return true;
  return (
    a.kind === "call" && COMMUTATIVE.has(a.callee) && sameExpressions(left, right.toReversed())
  );
}

export function sameExpressions(a: readonly Expression[], b: readonly Expression[]): boolean {
  return a.length === b.length && a.every((expression, i) => sameExpression(expression, b[i]));
}

export function sameSortKeys(a: readonly SortKey[], b: readonly SortKey[]): boolean {
  const same = (x: SortKey, y: SortKey): boolean =>
    x.ascending === y.ascending &&
    x.nullsFirst === y.nullsFirst &&
    sameExpression(x.expression, y.expression);
  return a.length === b.length && a.every((key, i) => same(key, b[i]));
}

export function sameAggregate(a: AggregateCall, b: AggregateCall): boolean {
  return (
    a.distinct === b.distinct &&
    (a.filter && b.filter ? sameExpression(a.filter, b.filter) : a.filter === b.filter) &&
    sameExpressions(a.args, b.args) &&
    sameNamedType(a.type, b.type) &&
    sameFunction(a, b)
  );
}

/** Whether equal values are the same. 0.0 equals -0.0, though a function can tell them apart. */
export function isExact(type: DataType): boolean {
  return !containsType(type, isFloating);
}

/** Compares two nodes of one kind, their children aside. */
function sameNode(a: Expression, b: Expression): boolean {
  switch (a.kind) {
    case "literal":
      return isDeepStrictEqual(a.value, (b as typeof a).value);
    case "cast":
      return a.orNull === (b as typeof a).orNull;
    case "field":
      return a.index === (b as typeof a).index;
    case "parameter":
    case "variable":
      return a.id === (b as typeof a).id;
    case "subquery":
      return a.plan === (b as typeof a).plan && a.parameters === (b as typeof a).parameters;
    case "call":
      return sameFunction(a, b as Call);
    default:
      return true;
  }
}

function sameFunction(a: Invocation, b: Invocation): boolean {
  return (
    sameCallee(a.callee, b.callee) &&
    !callsNondeterministic(a) &&
    isDeepStrictEqual(optionsOf(a), optionsOf(b))
  );
}

/** What a call depends on besides `args`, the constants that binding used up among it. */
function optionsOf({ signature, args }: Invocation): unknown {
  const usedUp = signature.args.length > args.length;
  const constants = usedUp ? signature.args.map((arg) => [typeName(arg.type), arg.constant]) : [];
  return [signature.ignoreNulls, signature.withinGroup, constants];
}

function sameNamedType(a: DataType, b: DataType): boolean {
  return a === b || (a.kind === b.kind && typeName(a) === typeName(b));
}
