import { didYouMean, FoldframeError } from "../../../base";
import {
  IntegerType,
  StringType,
  typeName,
  type DataType,
  type StructDataType,
} from "../../../data";
import { literal, type Expression } from "../../../plan";
import type { Context } from "../context";
import { callBuiltIn } from "./bind";
import { sameName, type Resolved } from "./scope";

/** `input.a.b`, which takes the name of its last part. */
export function extractPath(input: Resolved, path: readonly string[], context: Context): Resolved {
  return path.reduce((base: Resolved, name) => {
    const key = { expression: literal(name, StringType), label: name };
    return { ...extract(base, key, context), name };
  }, input);
}

/** A struct's field, that field of each struct in an array, an array's element or a map's value. */
export function extract(input: Resolved, key: Resolved, context: Context): Resolved {
  const { expression, label } = input;
  const { type } = expression;
  const name = key.expression.kind === "literal" ? key.expression.value : undefined;
  if (typeof name === "string" && structIn(type)) {
    const index = fieldIndex(input, name);
    const field =
      type.kind === "struct"
        ? fieldAt(expression, index)
        : callBuiltIn("get_array_field", [input, literal(index, IntegerType)], context);
    return { expression: field, label: `${label}.${name}` };
  }
  if (type.kind === "array" || type.kind === "map") {
    const getter = type.kind === "array" ? "get_array_item" : "get_map_value";
    return {
      expression: callBuiltIn(getter, [input, key], context),
      label: `${label}[${key.label}]`,
    };
  }
  if (type.kind === "struct") {
    const detail = `A field of the struct "${label}" is chosen by a string, not by ${key.label}.`;
    throw new FoldframeError("INVALID_EXTRACT_FIELD_TYPE", detail);
  }
  throw notExtractable(input, key.label);
}

export function fieldAt(input: Expression, index: number): Expression {
  const { dataType, nullable } = (input.type as StructDataType).fields[index];
  return { kind: "field", input, index, type: dataType, nullable: nullable || input.nullable };
}

/** The position of the field `name` in a struct, or in the structs of an array. */
export function fieldIndex(input: Resolved, name: string): number {
  const names = structIn(input.expression.type)?.fields.map((field) => field.name);
  if (names === undefined) throw notExtractable(input, name);
  const matches = names.flatMap((other, i) => (sameName(name, other) ? [i] : []));
  if (matches.length === 1) return matches[0];
  const [field, struct] = [name, input.label].map((text) => JSON.stringify(text));
  if (matches.length > 1) {
    const detail = `${struct} has ${matches.length} fields called ${field}. Cast it to rename them.`;
    throw new FoldframeError("AMBIGUOUS_REFERENCE_TO_FIELDS", detail);
  }
  throw new FoldframeError(
    "FIELD_NOT_FOUND",
    `No field ${field} in ${struct}.${didYouMean(name, names)} The fields are: ${names.join(", ")}.`,
  );
}

function structIn(type: DataType): StructDataType | undefined {
  const inner = type.kind === "array" ? type.elementType : type;
  return inner.kind === "struct" ? inner : undefined;
}

function notExtractable({ expression, label }: Resolved, key: string): FoldframeError {
  return new FoldframeError(
    "INVALID_EXTRACT_BASE_FIELD_TYPE",
    `Cannot take ${JSON.stringify(key)} from ${JSON.stringify(label)}, which is ` +
      `${typeName(expression.type)} and not a struct, an array or a map.`,
  );
}
