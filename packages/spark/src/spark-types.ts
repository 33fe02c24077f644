// On Spark every struct has the fields f0, f1, ..., so no name of a user's is ever parsed or
// resolved there. Real names appear only in the schema of a file. Intervals are the integers that they
// are stored as, since PySpark's Arrow has no type for months.
import {
  withPlainIntervals,
  type DataType,
  type Field,
  type SparkStruct,
  type SparkType,
} from "@foldframe/core/data";

export const fieldName = (position: number): string => `f${position}`;

/** `type` with nulls allowed at every depth, fields named by position, and intervals as integers. */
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
      return withPlainIntervals(type);
  }
}

export function positionalFields(types: readonly DataType[]): Field[] {
  return types.map((type, i) => ({
    name: fieldName(i),
    dataType: positional(type),
    nullable: true,
  }));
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
