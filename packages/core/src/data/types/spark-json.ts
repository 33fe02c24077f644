import type { DataType, Field } from "./data-type";
import { typeName } from "./type-name";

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
    case "year_month_interval":
    case "day_time_interval":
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
