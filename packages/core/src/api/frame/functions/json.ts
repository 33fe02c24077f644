import { isDataType, type DataType } from "../../../data";
import { ddlText } from "../../../plan";
import { withOptions } from "../../session/format-options";
import { type Column, type ColumnOrName } from "../column/column";
import {
  callColumn,
  columnFunction,
  type Applied,
  type Constant,
  type NullIfArgumentIs,
} from "../column/column-function";
import type { NeedsOf } from "../typing/column-types";
import type { ColumnOf } from "../typing/derived-columns";
import type { ValueOfSchema } from "../typing/schema-text";

type JsonOptions = Readonly<Record<string, string | number | boolean>>;

/** The value at a path such as `$.tags[0]` in JSON text, as text; null if there is none. */
export const getJsonObject = columnFunction<[unknown, Constant<string>], string | null>(
  "get_json_object",
  { constants: [1] },
);
/** The number of elements in a JSON array; null for any other text. */
export const jsonArrayLength = columnFunction<[unknown], number | null>("json_array_length");
/** The keys of a JSON object; null for any other text. */
export const jsonObjectKeys = columnFunction<[unknown], string[] | null>("json_object_keys");

/** A column for each of these fields of a JSON object, with its text: `c0`, `c1` and so on. */
export function jsonTuple<C extends ColumnOrName>(
  json: C,
  ...fields: (string | Column)[]
): Applied<[unknown], unknown, [C]> {
  return callColumn("json_tuple", [json, ...fields], { constants: fields.map((_, i) => i + 1) });
}

/** JSON text as a struct, an array or a map. What does not fit is null. The options are those of `read.json`. */
export function fromJson<C extends ColumnOrName, Schema extends string | DataType | Column>(
  json: C,
  schema: Schema,
  options?: JsonOptions,
): ColumnOf<Schema extends string ? ValueOfSchema<Schema> : unknown, string, NeedsOf<C>> {
  const text = isDataType(schema) ? ddlText(schema) : schema;
  return callColumn("from_json", [json, text, optionMap(options)], { constants: [1] });
}

/** A struct, an array or a map as JSON text. The options are those of `write.json`. */
export function toJson<C extends ColumnOrName>(
  value: C,
  options?: JsonOptions,
): Applied<[unknown], string | NullIfArgumentIs, [C]> {
  return callColumn("to_json", [value, optionMap(options)]);
}

/** The type of constant JSON text, as `fromJson` takes it. */
export function schemaOfJson(
  json: string | Column,
  options?: JsonOptions,
): Column<string, string, never> {
  return callColumn("schema_of_json", [json, optionMap(options)], { constants: [0] });
}

function optionMap(options: JsonOptions | undefined): Map<string, string> | undefined {
  return options === undefined ? undefined : new Map(Object.entries(withOptions({}, options)));
}
