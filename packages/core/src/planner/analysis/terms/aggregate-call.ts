import { FoldframeError } from "../../../base";
import { IntegerType } from "../../../data";
import type { AggregateFunction } from "../../../functions";
import {
  aggregateText,
  isDeterministic,
  literal,
  type AggregateCall,
  type Expression,
} from "../../../plan";
import type { CallTerm, Term } from "../../syntax/term";
import { bindCall, checkArity, groupingKey } from "./bind";
import { callLabel, type Target } from "./calls";
import { asCondition } from "./casts";
import { resolveTerm } from "./resolve-term";
import type { Resolved, Scope } from "./scope";
import { resolveList } from "./stars";

/** Resolves a call of an aggregate, be it over a group or over a window. */
export function resolveAggregate(
  term: CallTerm,
  target: Target,
  outer: Scope,
): { call: AggregateCall; label: string } {
  const { callee, name } = target;
  const definition = target.definition as AggregateFunction;
  // The arguments of a windowed call are values of the grouped rows, and may be aggregates.
  const scope = term.over ? outer : { ...outer, inAggregate: true };
  const args = countsRows(term, target)
    ? [{ expression: literal(1, IntegerType), label: "1" }]
    : resolveList(term.args, scope);
  checkArity(name, definition.arity, args.length);
  if (definition.withinGroup === "required" && !term.withinGroup) {
    const detail = `${name} needs WITHIN GROUP (ORDER BY ...) after its arguments.`;
    throw new FoldframeError("INVALID_WITHIN_GROUP_EXPRESSION.WITHIN_GROUP_MISSING", detail);
  }
  for (const order of term.withinGroup ?? []) args.push(resolveTerm(order.input, scope));
  if (!term.over) for (const arg of args) checkArgument(arg, name, scope);
  const withinGroup = term.withinGroup?.map(({ ascending, nullsFirst = ascending }) => ({
    ascending,
    nullsFirst,
  }));
  const { ignoreNulls, distinct = false } = term;
  const options = {
    ...(withinGroup && { withinGroup }),
    ...(ignoreNulls !== undefined && { ignoreNulls }),
  };
  const bound = bindCall(callee, definition, args, options, scope.context);
  if (distinct) definition.checkDistinct?.(bound.signature);
  const values = distinct ? bound.args.map((arg) => groupingKey(arg, scope.context)) : bound.args;
  const filter = term.filter && resolveFilter(term.filter, name, scope);
  return {
    call: {
      kind: "aggregate",
      ...bound,
      args: values,
      distinct,
      ...(filter && { filter: filter.expression }),
    },
    label: aggregateText(callLabel(target, args, bound.signature), distinct, filter?.label),
  };
}

function countsRows({ args, distinct }: CallTerm, { callee }: Target): boolean {
  const [star] = args;
  if (callee !== "count" || distinct || args.length !== 1 || star.kind !== "star") return false;
  if (star.path.length === 0) return star.except === undefined;
  throw new FoldframeError(
    "INVALID_USAGE_OF_STAR_WITH_TABLE_IDENTIFIER_IN_COUNT",
    `count(${star.path.join(".")}.*) is unclear about nulls. Write count(*), or list the columns.`,
  );
}

function isRepeatable(expression: Expression, { deferred }: Scope): boolean {
  return isDeterministic(expression) && !deferred.find([expression], "project");
}

function checkArgument({ expression, label }: Resolved, name: string, scope: Scope): void {
  const refuse = (code: string, what: string): never => {
    throw new FoldframeError(
      code,
      `The argument "${label}" of the aggregate ${name} ${what}. Compute it in an earlier step.`,
    );
  };
  if (scope.deferred.find([expression], "window")) {
    refuse("UNSUPPORTED_EXPR_FOR_OPERATOR", "uses a window");
  }
  if (scope.deferred.find([expression], "aggregate", "grouping")) {
    refuse("NESTED_AGGREGATE_FUNCTION", "uses another aggregate");
  }
  if (!isRepeatable(expression, scope)) {
    refuse("AGGREGATE_FUNCTION_WITH_NONDETERMINISTIC_EXPRESSION", "is not deterministic");
  }
}

function resolveFilter(term: Term, name: string, scope: Scope): Resolved {
  const filter = resolveTerm(term, scope);
  const where = `The FILTER of ${name}`;
  const expression = asCondition(filter, where, "INVALID_AGGREGATE_FILTER.NOT_BOOLEAN");
  const refuse = (code: string, what: string): never => {
    const detail = `${where}, ${filter.label}, ${what}. Compute it in an earlier step.`;
    throw new FoldframeError(`INVALID_AGGREGATE_FILTER.${code}`, detail);
  };
  if (scope.deferred.find([expression], "window"))
    refuse("CONTAINS_WINDOW_FUNCTION", "uses a window");
  if (scope.deferred.find([expression], "aggregate", "grouping")) {
    refuse("CONTAINS_AGGREGATE", "uses an aggregate");
  }
  if (!isRepeatable(expression, scope)) refuse("NON_DETERMINISTIC", "is not deterministic");
  return { expression, label: filter.label };
}
