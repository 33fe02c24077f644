import { findBuiltIn } from "../functions";
import type { Attribute, Expression, Invocation } from "./expression";
import { childrenOf, mapChildren, someExpression } from "./traverse";

/** Whether the function itself, whatever its arguments, may answer differently each time. */
export function callsNondeterministic({ callee }: Invocation): boolean {
  const definition = typeof callee === "string" ? findBuiltIn(callee) : callee.definition;
  return definition?.nondeterministic === true;
}

export function isDeterministic(expression: Expression): boolean {
  return !someExpression(expression, (e) => e.kind === "call" && callsNondeterministic(e));
}

/** Whether the value can be computed while planning. A user's code is never run for that. */
export function isFoldable(expression: Expression): boolean {
  return !someExpression(expression, (e) =>
    e.kind === "call"
      ? typeof e.callee !== "string" || callsNondeterministic(e)
      : e.kind === "attribute" || e.kind === "subquery",
  );
}

/** Whether evaluating it twice costs no more than naming its result. */
export function isCheap(expression: Expression): boolean {
  if (expression.kind === "field") return isCheap(expression.input);
  return expression.kind === "attribute" || expression.kind === "literal";
}

/** Every use of an attribute in `expressions`, repeats included. */
export function referencesIn(expressions: readonly Expression[]): Attribute[] {
  const found: Attribute[] = [];
  const visit = (expression: Expression): void => {
    if (expression.kind === "attribute") found.push(expression);
    else childrenOf(expression).forEach(visit);
  };
  expressions.forEach(visit);
  return found;
}

export function idsOf(attributes: readonly Attribute[]): Set<number> {
  return new Set(attributes.map((attribute) => attribute.id));
}

/** Whether `expression` reads no attribute outside `ids`. */
export function readsOnly(expression: Expression, ids: ReadonlySet<number>): boolean {
  return !someExpression(expression, (e) => e.kind === "attribute" && !ids.has(e.id));
}

/** What each of `attributes` stands for, by id. */
export type Definitions = ReadonlyMap<number, Expression>;

export function definitionsOf(
  attributes: readonly Attribute[],
  expressions: readonly Expression[],
): Definitions {
  return new Map(expressions.map((expression, i) => [attributes[i].id, expression]));
}

/** `expression` with each attribute that has a definition replaced by it. */
export function substitute(expression: Expression, definitions: Definitions): Expression {
  if (expression.kind === "attribute") return definitions.get(expression.id) ?? expression;
  return mapChildren(expression, (child) => substitute(child, definitions));
}
