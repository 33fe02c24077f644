import { FoldframeError } from "../../../base";
import {
  BooleanType,
  commonType,
  IntegerType,
  sameType,
  typeName,
  type DataType,
} from "../../../data";
import {
  attributeFor,
  extend,
  filter,
  literal,
  newAttribute,
  planExtent,
  project,
  type Attribute,
  type Expression,
  type Plan,
} from "../../../plan";
import type { Query, SetOperation } from "../../syntax/query";
import type { Context } from "../context";
import { checkPlanExtent } from "../limits";
import { relationOf, type Relation } from "../relation";
import { resolveIn } from "../resolve-query";
import { callAggregate, callBuiltIn } from "../terms/bind";
import { coerce } from "../terms/casts";
import { distinctRows, refuseMaps } from "./distinct";
import { alignByName } from "./union-by-name";

/** Up to this depth a union keeps the union before it as an input, so that `cache()` finds it. */
const MAX_NESTED_UNIONS = 64;

/** A chain of operations is walked in a loop, so that its length is no depth. */
export function resolveSetOperation(last: SetOperation, context: Context): Relation {
  const chain: SetOperation[] = [];
  let first: Query = last;
  for (; isSetOperation(first); first = first.left) chain.push(first);
  chain.reverse();
  let result = resolveIn(first, context);
  const qualifiers = result.columns.map((column) => column.qualifier);
  chain.forEach((operation, i) => {
    const right = resolveIn(operation.right, context).plan;
    const sides = operation.byName
      ? alignByName(result.plan, right, operation.byName, context)
      : [result.plan, right];
    const [left, other, output] = matchColumns(sides[0], sides[1], operation.kind);
    if (operation.kind !== "union")
      result = relationOf(compare(operation, left, other, output, context));
    else {
      result = relationOf(union(left, other, output));
      const next = chain[i + 1] as SetOperation | undefined;
      if (!operation.all && !(next?.kind === "union" && !next.all)) result = distinctRows(result);
    }
    checkPlanExtent(result.plan);
  });
  const { plan } = result;
  return {
    plan,
    columns: plan.output.map((attribute, i) => ({ attribute, qualifier: qualifiers[i] })),
  };
}

function isSetOperation(query: Query): query is SetOperation {
  return query.kind === "union" || query.kind === "intersect" || query.kind === "except";
}

function union(left: Plan, right: Plan, output: readonly Attribute[]): Plan {
  const inputs = [left, right].flatMap((side) =>
    side.kind === "union" && planExtent(side).depth > MAX_NESTED_UNIONS ? side.inputs : [side],
  );
  return { kind: "union", inputs, output };
}

/** Both sides cast to common types, and the columns of the result, which keep the left's ids. */
function matchColumns(left: Plan, right: Plan, kind: string): [Plan, Plan, Attribute[]] {
  const operator = kind.toUpperCase();
  if (left.output.length !== right.output.length) {
    throw new FoldframeError(
      "NUM_COLUMNS_MISMATCH",
      `${operator} needs as many columns on each side, but the first has ${left.output.length} ` +
        `and the second ${right.output.length}.`,
    );
  }
  const output = left.output.map((column, i) => {
    const other = right.output[i];
    const type = commonType([column.type, withNamesOf(column.type, other.type)]);
    if (type) return { ...column, type, nullable: column.nullable || other.nullable };
    throw new FoldframeError(
      "INCOMPATIBLE_COLUMN_TYPE",
      `${operator} cannot combine column ${i + 1}, ${JSON.stringify(column.name)}: it is ` +
        `${typeName(column.type)} on one side and ${typeName(other.type)} on the other. Cast one.`,
    );
  });
  const conform = (side: Plan): Plan => {
    if (side.output.every((column, i) => sameType(column.type, output[i].type))) return side;
    const values = side.output.map((column, i) => coerce(column, output[i].type));
    return project(
      side,
      values,
      values.map((value, i) => attributeFor(output[i].name, value)),
    );
  };
  return [conform(left), conform(right), output];
}

/** The fields of structs match by position, as columns do. */
function withNamesOf(model: DataType, type: DataType): DataType {
  if (model.kind === "array" && type.kind === "array") {
    return { ...type, elementType: withNamesOf(model.elementType, type.elementType) };
  }
  if (model.kind !== "struct" || type.kind !== "struct") return type;
  if (model.fields.length !== type.fields.length) return type;
  const fields = type.fields.map((field, i) => {
    const { name, dataType } = model.fields[i];
    return { ...field, name, dataType: withNamesOf(dataType, field.dataType) };
  });
  return { kind: "struct", fields };
}

/** `INTERSECT` and `EXCEPT` count each distinct row on both sides, and repeat it as they must. */
function compare(
  { kind, all }: SetOperation,
  left: Plan,
  right: Plan,
  columns: readonly Attribute[],
  context: Context,
): Plan {
  refuseMaps(columns);
  const call = (name: string, ...args: Expression[]): Expression =>
    callBuiltIn(name, args, context);
  const isLeft = newAttribute("left", BooleanType, false);
  const tagged = [left, right].map((side, i) =>
    extend(side, [literal(i === 0, BooleanType)], [isLeft]),
  );
  const input: Plan = { kind: "union", inputs: tagged, output: [...columns, isLeft] };
  const [zero, one] = [0, 1].map((n) => literal(n, IntegerType));
  const aggregates = [isLeft, call("not", isLeft)].map((side) =>
    callAggregate("count", [one], context, side),
  );
  const [lefts, rights] = aggregates.map((count, i) =>
    attributeFor(i === 0 ? "left rows" : "right rows", count),
  );
  const counted: Plan = {
    kind: "aggregate",
    input,
    keys: columns,
    aggregates,
    output: [...columns, lefts, rights],
  };
  const output = columns.map((column, i) => ({
    ...column,
    nullable: left.output[i].nullable && (kind === "except" || right.output[i].nullable),
  }));
  const copies = kind === "intersect" ? call("least", lefts, rights) : call("-", lefts, rights);
  const condition = kind === "except" && !all ? call("=", rights, zero) : call(">", copies, zero);
  const kept = filter(counted, condition);
  if (!all) return project(kept, columns, output);
  const collection = call("array_repeat", literal(true, BooleanType), coerce(copies, IntegerType));
  const repeated: Plan = {
    kind: "explode",
    input: kept,
    collection,
    kept: columns,
    withPosition: false,
    outer: false,
    output: [...columns, newAttribute("copy", BooleanType, false)],
  };
  return project(repeated, columns, output);
}
