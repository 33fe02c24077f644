import { describeValue, didYouMean, FoldframeError } from "../../base";
import { ArrayType, MapType, printable, requireDataType, type Printable } from "./constructors";
import type { DataType, Field, StructDataType } from "./data-type";
import { typeName } from "./type-name";

/** One field of a `StructType`. */
export interface StructField extends Field {
  readonly dataType: Printable<DataType>;
}

/** Makes a field, with or without `new`, as Spark's Scala and Java programs do. */
export const StructField = function (name: string, dataType: DataType, nullable = true) {
  if (typeof name !== "string") {
    const detail = `The name of a field must be a string, not ${describeValue(name)}.`;
    throw new FoldframeError("INVALID_DATA_TYPE", detail);
  }
  requireDataType(dataType, `The type of field ${JSON.stringify(name)}`);
  return Object.freeze({ name, dataType: withMethods(dataType), nullable });
} as {
  (name: string, dataType: DataType, nullable?: boolean): StructField;
  new (name: string, dataType: DataType, nullable?: boolean): StructField;
};

/**
 * The schema of a frame, a buffer or a struct column. It is immutable: `add` returns a new one.
 *
 * @example
 * new StructType().add("sum", LongType).add("count", LongType);
 */
export class StructType implements StructDataType {
  readonly kind = "struct";
  readonly fields: readonly StructField[];

  constructor(fields: readonly Field[] = []) {
    if (!Array.isArray(fields)) {
      const detail = `StructType takes an array of fields, not ${describeValue(fields)}.`;
      throw new FoldframeError("INVALID_DATA_TYPE", detail);
    }
    this.fields = Object.freeze(
      fields.map((f: Field) => StructField(f?.name, f?.dataType, f?.nullable)),
    );
    Object.freeze(this);
  }

  /** A copy with one more field at the end. */
  add(field: Field): StructType;
  add(name: string, dataType: DataType, nullable?: boolean): StructType;
  add(name: string | Field, dataType?: DataType, nullable = true): StructType {
    const field = typeof name === "object" ? name : StructField(name, dataType!, nullable);
    return new StructType([...this.fields, field]);
  }

  /** The number of fields. */
  get length(): number {
    return this.fields.length;
  }

  /** The names of the fields, in order. */
  get fieldNames(): string[] {
    return this.fields.map((field) => field.name);
  }

  /** The position of the field with exactly this name. */
  fieldIndex(name: string): number {
    const index = this.fieldNames.indexOf(name);
    if (index >= 0) return index;
    const hint = typeof name === "string" ? didYouMean(name, this.fieldNames) : "";
    throw new FoldframeError(
      "FIELD_NOT_FOUND",
      `No field ${describeValue(name)}.${hint} The fields are: ${this.fieldNames.join(", ")}.`,
    );
  }

  /** The schema as Spark writes it, such as `struct<name:string,salary:bigint>`. */
  simpleString(): string {
    return typeName(this);
  }

  toString(): string {
    return typeName(this);
  }
}

function withMethods(type: DataType): Printable<DataType> {
  if (type instanceof StructType) return type;
  switch (type.kind) {
    case "struct":
      return new StructType(type.fields);
    case "array":
      return ArrayType(withMethods(type.elementType), type.containsNull);
    case "map":
      return MapType(
        withMethods(type.keyType),
        withMethods(type.valueType),
        type.valueContainsNull,
      );
    default:
      return "simpleString" in type ? (type as Printable<DataType>) : printable(type);
  }
}
