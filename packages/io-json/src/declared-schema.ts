import { FoldframeError } from "@foldframe/core/base";
import { isNested, typeName, type DataType, type Field } from "@foldframe/core/data";

/** The schema that a user gave, with every part nullable, since any key may be missing. */
export function declaredFields(fields: readonly Field[]): Field[] {
  requireDistinctNames(fields);
  return fields.map(({ name, dataType }) => ({
    name,
    dataType: nullable(dataType),
    nullable: true,
  }));
}

/** A JSON object has one value a key. */
export function requireDistinctNames(fields: readonly Field[]): void {
  const names = new Set<string>();
  for (const { name } of fields) {
    if (names.has(name)) {
      const detail = `Two fields are named ${JSON.stringify(name)}, but a JSON object can hold only one. Rename one.`;
      throw new FoldframeError("COLUMN_ALREADY_EXISTS", detail);
    }
    names.add(name);
  }
}

/** The keys of a map are the keys of a JSON object, so they must have a text. */
export function requireTextualKey(type: DataType & { kind: "map" }): void {
  if (!isNested(type.keyType) && type.keyType.kind !== "binary") return;
  const detail = `JSON cannot hold ${typeName(type)}. Use an array of structs in its place.`;
  throw new FoldframeError("INVALID_JSON_SCHEMA_MAP_TYPE", detail);
}

function nullable(type: DataType): DataType {
  switch (type.kind) {
    case "struct":
      return { kind: "struct", fields: declaredFields(type.fields) };
    case "array":
      return { kind: "array", elementType: nullable(type.elementType), containsNull: true };
    case "map":
      requireTextualKey(type);
      return { ...type, valueType: nullable(type.valueType), valueContainsNull: true };
    default:
      return { ...type };
  }
}
