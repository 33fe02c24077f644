import { isDeepStrictEqual } from "node:util";
import { FoldframeError } from "../../../base";
import { BooleanType, commonType, typeName, type DataType } from "../../../data";
import {
  attributeFor,
  isRepeatable,
  newParameter,
  project,
  sameExpressions,
  type Plan,
  type Subquery,
} from "../../../plan";
import type { SubqueryTerm } from "../../syntax/term";
import { resolveIn } from "../resolve-query";
import { coerce, holdsMap } from "./casts";
import { reusable } from "./conditionals";
import { OuterQuery } from "./outer-query";
import { resolveTerm } from "./resolve-term";
import type { Resolved, Scope } from "./scope";

/** A subquery that a select has twice is one, so that `GROUP BY` can repeat an item. */
export function resolveSubquery(term: SubqueryTerm, scope: Scope): Resolved {
  const resolved = resolveAnew(term, scope);
  const { subqueries } = scope.deferred;
  const { args, plan } = resolved.expression;
  const earlier = subqueries.find(
    ([other, e]) => sameExpressions(e.args, args) && isDeepStrictEqual(other, term),
  );
  if (earlier && isRepeatable(plan)) return { ...resolved, expression: earlier[1] };
  subqueries.push([term, resolved.expression]);
  return resolved;
}

function resolveAnew(
  { use, query, values }: SubqueryTerm,
  scope: Scope,
): Resolved & { expression: Subquery } {
  const outer = new OuterQuery(scope);
  const { plan } = resolveIn(query, { ...scope.context, outer });
  const { labels, ...correlation } = outer.correlationOf(plan);
  const read = labels.join(", ");
  const test: Subquery = {
    kind: "subquery",
    use,
    plan,
    ...correlation,
    type: BooleanType,
    nullable: false,
  };
  if (use === "exists") return { expression: test, label: `exists(${read})` };
  if (use === "in") {
    const sought = values.map((value) => reusable(resolveTerm(value, scope), scope));
    const fields = sought.map(({ label }) => `${label}, ${label}`);
    const tested = sought.length === 1 ? sought[0].label : `named_struct(${fields.join(", ")})`;
    return { expression: lookingFor(sought, test), label: `(${tested} IN (listquery(${read})))` };
  }
  if (plan.output.length !== 1) {
    throw new FoldframeError(
      "INVALID_SUBQUERY_EXPRESSION.SCALAR_SUBQUERY_RETURN_MORE_THAN_ONE_OUTPUT_COLUMN",
      `A subquery used as a value must have one column, but this has ${plan.output.length}.`,
    );
  }
  const [{ type }] = plan.output;
  return { expression: { ...test, type, nullable: true }, label: `scalarsubquery(${read})` };
}

/** `subquery` with `values` as its first arguments, and each of the same type as its column. */
function lookingFor(values: readonly Resolved[], subquery: Subquery): Subquery {
  const { plan } = subquery;
  const types = commonTypes(values, plan);
  const args = values.map(({ expression }, i) => coerce(expression, types[i]));
  const columns = plan.output.map((column, i) => coerce(column, types[i]));
  const output = columns.map((column, i) => attributeFor(plan.output[i].name, column));
  return {
    ...subquery,
    plan: project(plan, columns, output),
    parameters: [
      ...args.map((arg, i) => newParameter(values[i].label, arg)),
      ...subquery.parameters,
    ],
    args: [...args, ...subquery.args],
    nullable: true,
  };
}

function commonTypes(values: readonly Resolved[], { output }: Plan): DataType[] {
  if (values.length !== output.length) {
    throw new FoldframeError(
      "DATATYPE_MISMATCH.IN_SUBQUERY_LENGTH_MISMATCH",
      `IN has ${values.length} values on its left, and a subquery of ${output.length} columns.`,
    );
  }
  return values.map(({ expression, label }, i) => {
    const type = commonType([expression.type, output[i].type]);
    if (type && !holdsMap(type)) return type;
    throw new FoldframeError(
      "DATATYPE_MISMATCH.IN_SUBQUERY_DATA_TYPE_MISMATCH",
      `IN cannot compare "${label}", which is ${typeName(expression.type)}, with the subquery's ` +
        `"${output[i].name}", which is ${typeName(output[i].type)}.`,
    );
  });
}
