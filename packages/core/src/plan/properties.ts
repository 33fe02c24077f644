import { findBuiltIn } from "../functions";
import type { Attribute, Expression, Invocation, Parameter, Variable } from "./expression";
import type { Plan } from "./plan";
import {
  childrenOf,
  expressionsOf,
  inputsOf,
  mapChildren,
  onceEach,
  someExpression,
  subqueriesOf,
} from "./traverse";

/** Whether the function itself, whatever its arguments, may answer differently each time. */
export function callsNondeterministic({ callee }: Invocation): boolean {
  const definition = typeof callee === "string" ? findBuiltIn(callee) : callee.definition;
  return definition?.nondeterministic === true;
}

export function isDeterministic(expression: Expression): boolean {
  return !someExpression(expression, (e) => e.kind === "call" && callsNondeterministic(e));
}

/** Whether this one node draws no random numbers, and calls nothing that might. */
export function isDeterministicStep(plan: Plan): boolean {
  const calls =
    plan.kind === "aggregate"
      ? plan.aggregates
      : plan.kind === "window"
        ? plan.calls.map((c) => c.call)
        : [];
  return expressionsOf(plan).every(isDeterministic) && !calls.some(callsNondeterministic);
}

/** The same for all of a plan. */
export function isRepeatable(root: Plan): boolean {
  return onceEach<boolean>(
    (plan, recurse) =>
      isDeterministicStep(plan) && [...inputsOf(plan), ...subqueriesOf(plan)].every(recurse),
  )(root);
}

/** Whether the value can be computed while planning. A user's code is never run for that. */
export function isFoldable(expression: Expression): boolean {
  return isFoldableGiven(expression, []);
}

const OPEN_KINDS: readonly Expression["kind"][] = ["attribute", "parameter", "subquery", "lambda"];

function isFoldableGiven(node: Expression, bound: readonly Variable[]): boolean {
  if (node.kind === "variable") return bound.some(({ id }) => id === node.id);
  if (OPEN_KINDS.includes(node.kind)) return false;
  if (node.kind === "call" && (typeof node.callee !== "string" || callsNondeterministic(node)))
    return false;
  return childrenOf(node).every((child) =>
    child.kind === "lambda"
      ? isFoldableGiven(child.body, [...bound, ...child.variables])
      : isFoldableGiven(child, bound),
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

/** The parameters that `expressions` read, each once, but for those that a subquery among them gives. */
export function parametersIn(expressions: readonly Expression[]): Parameter[] {
  const found = new Set<Parameter>();
  const visit = (node: Expression): void => {
    if (node.kind === "parameter") found.add(node);
    else if (node.kind === "subquery")
      for (const inner of parametersOf(node.plan))
        if (!node.parameters.includes(inner)) found.add(inner);
    childrenOf(node).forEach(visit);
  };
  expressions.forEach(visit);
  return [...found];
}

const knownParameters = new WeakMap<Plan, Parameter[]>();

/** The same for a whole plan. */
export function parametersOf(plan: Plan): Parameter[] {
  if (!knownParameters.has(plan)) {
    const { parameters = [], args = [] } = (plan.kind === "join" && plan.lateral) || {};
    const all = parametersIn([
      ...expressionsOf(plan),
      ...args,
      ...inputsOf(plan).flatMap(parametersOf),
    ]);
    knownParameters.set(
      plan,
      all.filter((parameter) => !parameters.includes(parameter)),
    );
  }
  return knownParameters.get(plan)!;
}

/** Each of `attributes` once. */
export function distinctAttributes(attributes: readonly Attribute[]): Attribute[] {
  return [...new Map(attributes.map((attribute) => [attribute.id, attribute])).values()];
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
  attributes: readonly (Attribute | Parameter)[],
  expressions: readonly Expression[],
): Definitions {
  return new Map(expressions.map((expression, i) => [attributes[i].id, expression]));
}

/** `expression` with each attribute or parameter that has a definition replaced by it. */
export function substitute(expression: Expression, definitions: Definitions): Expression {
  if (expression.kind === "attribute" || expression.kind === "parameter")
    return definitions.get(expression.id) ?? expression;
  return mapChildren(expression, (child) => substitute(child, definitions));
}
