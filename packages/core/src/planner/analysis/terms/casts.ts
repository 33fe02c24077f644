import { FoldframeError } from "../../../base";
import {
  BooleanType,
  canCast,
  castIsNullable,
  commonType,
  containsType,
  sameType,
  typeName,
  type DataType,
} from "../../../data";
import { castText, literal, type Expression } from "../../../plan";
import type { Resolved } from "./scope";

/** A cast that the rules call for. It does not show in names. */
export function coerce(input: Expression, type: DataType): Expression {
  if (sameType(input.type, type)) return input;
  return input.kind === "lambda"
    ? { ...input, body: coerce(input.body, type), type }
    : cast(input, type, false);
}

/** A cast that the user wrote. A cast column keeps its name. */
export function explicitCast(input: Resolved, type: DataType, orNull: boolean): Resolved {
  const from = input.expression.type;
  const label = castText(input.label, type, orNull);
  if (!canCast(from, type)) {
    const detail = `${label} is not possible: ${typeName(from)} does not convert to ${typeName(type)}.`;
    throw new FoldframeError("DATATYPE_MISMATCH.CAST_WITHOUT_SUGGESTION", detail);
  }
  const same = typeName(from) === typeName(type);
  const expression = same ? input.expression : cast(input.expression, type, orNull);
  return { expression, label, heading: input.column && input.name };
}

/** `values` cast to their common type. `where` says in the error what they are the values of. */
export function unify(
  values: readonly Expression[],
  where: string,
): { type: DataType; values: Expression[] } {
  const types = values.map((value) => value.type);
  const type = commonType(types);
  if (type === undefined) {
    throw new FoldframeError(
      "DATATYPE_MISMATCH.DATA_DIFF_TYPES",
      `The values of ${where} have no common type: ${listTypes(types)}. Cast them to one.`,
    );
  }
  return { type, values: values.map((value) => coerce(value, type)) };
}

/** The common type, unless it would read strings as numbers or dates to fit the others. */
export function commonTypeKeepingStrings(types: readonly DataType[]): DataType | undefined {
  const type = commonType(types);
  return type?.kind === "string" || types.every(({ kind }) => kind !== "string") ? type : undefined;
}

export function listTypes(types: readonly DataType[]): string {
  return [...new Set(types.map(typeName))].join(", ");
}

/** `condition` as a boolean. `where` names the operator or the clause that needs one. */
export function asCondition(
  { expression, label }: Resolved,
  where: string,
  code = "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
): Expression {
  const { type } = expression;
  if (type.kind === "boolean" || type.kind === "null") return coerce(expression, BooleanType);
  const detail = `${where} needs a boolean, but "${label}" is ${typeName(type)}. Compare or cast it.`;
  throw new FoldframeError(code, detail);
}

export function holdsMap(type: DataType): boolean {
  return containsType(type, ({ kind }) => kind === "map");
}

function cast(input: Expression, type: DataType, orNull: boolean): Expression {
  if (input.kind === "literal" && input.value === null) return literal(null, type);
  const nullable = input.nullable || orNull || castIsNullable(input.type, type);
  return { kind: "cast", input, type, orNull, nullable };
}
