import { FoldframeError } from "../../../base";
import { BooleanType, commonType, typeName } from "../../../data";
import { attributeFor, limit, literal, project, type Expression, type Plan } from "../../../plan";
import type { SubqueryTerm } from "../../syntax/term";
import type { Context } from "../context";
import { resolveIn } from "../resolve-query";
import { callAggregate, callBuiltIn } from "./bind";
import { coerce, holdsMap } from "./casts";
import { choose } from "./conditionals";
import { resolveTerm } from "./resolve-term";
import type { Resolved, Scope } from "./scope";

const TRUE = literal(true, BooleanType);

/** Lowers each use of an uncorrelated subquery onto plans that give one value. */
export function resolveSubquery(term: SubqueryTerm, scope: Scope): Resolved {
  const { context } = scope;
  const { plan } = resolveIn(term.query, { ...context, outer: [...context.outer, scope.relation] });
  if (term.use === "exists") return { expression: exists(plan, context), label: "exists()" };
  if (term.use === "in") {
    const values = term.values.map((value) => resolveTerm(value, scope));
    const labels = values.map((value) => value.label);
    const tested =
      values.length === 1
        ? labels[0]
        : `named_struct(${labels.map((l) => `${l}, ${l}`).join(", ")})`;
    return { expression: isAmong(values, plan, context), label: `(${tested} IN (listquery()))` };
  }
  if (plan.output.length !== 1) {
    throw new FoldframeError(
      "INVALID_SUBQUERY_EXPRESSION.SCALAR_SUBQUERY_RETURN_MORE_THAN_ONE_OUTPUT_COLUMN",
      `A subquery used as a value must have one column, but this has ${plan.output.length}.`,
    );
  }
  return { expression: valueFrom(plan, plan.output[0]), label: "scalarsubquery()" };
}

/** The value of `expression` on the only row of `input`. */
function valueFrom(input: Plan, expression: Expression): Expression {
  const plan = project(input, [expression], [attributeFor("value", expression)]);
  return { kind: "subquery", plan, type: expression.type, nullable: true };
}

function exists(plan: Plan, context: Context): Expression {
  return callBuiltIn("isnotnull", [valueFrom(limit(plan, 1), TRUE)], context);
}

/** An array of the distinct values of `item` in `input`, null among them if it occurs. */
function distinctValues(input: Plan, item: Expression, context: Context): Expression {
  const isNull = callBuiltIn("isnull", [item], context);
  const aggregates = [
    callAggregate("collect_set", [item], context),
    callAggregate("max", [isNull], context),
  ];
  const output = aggregates.map((call) => attributeFor("values", call));
  const [values, hasNull] = output;
  const onlyNull = callBuiltIn("array", [literal(null, item.type)], context);
  const withNull = callBuiltIn("concat", [values, onlyNull], context);
  const all = choose("IN", [[hasNull, withNull]], values);
  return valueFrom({ kind: "aggregate", input, keys: [], aggregates, output }, all);
}

function isAmong(values: readonly Resolved[], plan: Plan, context: Context): Expression {
  if (values.length !== plan.output.length) {
    throw new FoldframeError(
      "DATATYPE_MISMATCH.IN_SUBQUERY_LENGTH_MISMATCH",
      `IN has ${values.length} values on its left, and a subquery of ${plan.output.length} columns.`,
    );
  }
  const pairs = values.map(({ expression, label }, i) => {
    const column = plan.output[i];
    const type = commonType([expression.type, column.type]);
    if (type && !holdsMap(type))
      return { value: coerce(expression, type), column: coerce(column, type) };
    throw new FoldframeError(
      "DATATYPE_MISMATCH.IN_SUBQUERY_DATA_TYPE_MISMATCH",
      `IN cannot compare "${label}", which is ${typeName(expression.type)}, with the subquery's ` +
        `"${column.name}", which is ${typeName(column.type)}.`,
    );
  });
  const [value, column] = (["value", "column"] as const).map((side) => {
    const parts = pairs.map((pair) => pair[side]);
    return parts.length === 1 ? parts[0] : callBuiltIn("struct", parts, context);
  });
  return callBuiltIn("in_array", [value, distinctValues(plan, column, context)], context);
}
