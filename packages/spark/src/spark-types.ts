// On Spark every struct has the fields f0, f1, ..., so no name of a user's is ever parsed or
// resolved there. Real names appear only in the schema of a file.
import { typeName, type DataType, type Field } from "@foldframe/core/data";

/** A type in the JSON form that Spark reads and writes. */
export type SparkType =
  | string
  | { type: "array"; elementType: SparkType; containsNull: boolean }
  | { type: "map"; keyType: SparkType; valueType: SparkType; valueContainsNull: boolean }
  | SparkStruct;

export interface SparkStruct {
  type: "struct";
  fields: { name: string; type: SparkType; nullable: boolean; metadata: object }[];
}

export const fieldName = (position: number): string => `f${position}`;

/** `type` with nulls allowed at every depth, and with fields named by position. */
export function positional(type: DataType): DataType {
  switch (type.kind) {
    case "array":
      return { kind: "array", elementType: positional(type.elementType), containsNull: true };
    case "map": {
      const [keyType, valueType] = [type.keyType, type.valueType].map(positional);
      return { kind: "map", keyType, valueType, valueContainsNull: true };
    }
    case "struct":
      return { kind: "struct", fields: positionalFields(type.fields.map((f) => f.dataType)) };
    default:
      return type;
  }
}

export function positionalFields(types: readonly DataType[]): Field[] {
  return types.map((type, i) => ({
    name: fieldName(i),
    dataType: positional(type),
    nullable: true,
  }));
}

export function sparkType(type: DataType): SparkType {
  switch (type.kind) {
    case "array":
      return { type: "array", elementType: sparkType(type.elementType), containsNull: true };
    case "map": {
      const [keyType, valueType] = [type.keyType, type.valueType].map(sparkType);
      return { type: "map", keyType, valueType, valueContainsNull: true };
    }
    case "struct":
      return sparkSchema(type.fields);
    case "null":
    case "decimal":
      return typeName(type);
    default:
      return type.kind;
  }
}

export function sparkSchema(fields: readonly Field[]): SparkStruct {
  return {
    type: "struct",
    fields: fields.map(({ name, dataType }) => ({
      name,
      type: sparkType(dataType),
      nullable: true,
      metadata: {},
    })),
  };
}

/** The fields of a schema that Spark inferred from JSON, which has no maps. */
export function inferredFields({ fields }: SparkStruct): Field[] {
  return fields.map(({ name, type }) => ({ name, dataType: inferredType(type), nullable: true }));
}

function inferredType(type: SparkType): DataType {
  if (typeof type === "string") {
    const [, precision, scale] = /^decimal\((\d+),(\d+)\)$/.exec(type)?.map(Number) ?? [];
    return precision ? { kind: "decimal", precision, scale } : ({ kind: type } as DataType);
  }
  if (type.type !== "array") return { kind: "struct", fields: inferredFields(type as SparkStruct) };
  return { kind: "array", elementType: inferredType(type.elementType), containsNull: true };
}
