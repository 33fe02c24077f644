import { typeName, type DataType, type Field } from "../../data";
import { escaped } from "./table-text";

/** The text of Spark's `printSchema()`, down to `levels` deep if that is above 0. */
export function schemaTree(fields: readonly Field[], levels: number): string {
  const lines = ["root"];
  const add = (depth: number, name: string, type: DataType, note = ""): void => {
    if (depth === levels && levels > 0) return;
    lines.push(`${" |   ".repeat(depth)} |-- ${name}: ${kindName(type)}${note}`);
    if (type.kind === "struct") addFields(depth + 1, type.fields);
    if (type.kind === "array") {
      add(depth + 1, "element", type.elementType, ` (containsNull = ${type.containsNull})`);
    }
    if (type.kind === "map") {
      add(depth + 1, "key", type.keyType);
      add(depth + 1, "value", type.valueType, ` (valueContainsNull = ${type.valueContainsNull})`);
    }
  };
  const addFields = (depth: number, list: readonly Field[]): void => {
    for (const f of list) add(depth, escaped(f.name), f.dataType, ` (nullable = ${f.nullable})`);
  };
  addFields(0, fields);
  return `${lines.join("\n")}\n`;
}

function kindName(type: DataType): string {
  return type.kind === "decimal" || type.kind === "null" ? typeName(type) : type.kind;
}
