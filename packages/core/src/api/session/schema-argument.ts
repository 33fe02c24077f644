import type { Field, StructType } from "../../data";
import type { Parser } from "../../planner";
import { invalidArgument } from "../frame/invalid-argument";

/** The fields of a schema that a user gave as a `StructType` or as DDL text. */
export function fieldsOf(schema: StructType | string, parser: Parser): readonly Field[] {
  if (typeof schema === "string") return parser.parseSchema(schema);
  if (schema?.kind === "struct") return schema.fields;
  throw invalidArgument("A schema", 'a StructType or text such as "id INT, name STRING"', schema);
}
