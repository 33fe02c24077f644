import { FoldframeError } from "../../../base";
import {
  ArrayType,
  castIsNullable,
  NullType,
  type ArrayDataType,
  type DataType,
  type MapDataType,
  type Value,
} from "../../../data";
import type { CallSite } from "../call-site";

export type List = readonly Value[];
export type Entries = readonly (readonly [key: Value, value: Value])[];

export function arrayInput(call: CallSite, index: number): ArrayDataType {
  const type = call.types[index];
  if (type.kind === "array") return type;
  if (type.kind === "null") return ArrayType(NullType);
  throw call.refuse(index, "an array");
}

export function mapInput(call: CallSite, index: number): MapDataType {
  const type = call.types[index];
  if (type.kind === "map") return type;
  throw call.refuse(index, "a map");
}

/** The type in which elements meet other values. Unlike an operator, it never converts text. */
export function elementType(
  call: CallSite,
  types: readonly DataType[],
  subclass = "ARRAY_FUNCTION_DIFF_TYPES",
): DataType {
  const common = call.common(types, subclass);
  if (common.kind === "string" || types.every(({ kind }) => kind !== "string")) return common;
  throw call.refuse(1, "like the other values, all text or none", subclass);
}

/** `array` with its elements cast to `element`. */
export function arrayOf(array: ArrayDataType, element: DataType): ArrayDataType {
  return ArrayType(element, array.containsNull || castIsNullable(array.elementType, element));
}

/** Well below what would exhaust the heap, so that a wrong count is an error and not a crash. */
const MAX_ELEMENTS = 2 ** 25;

export function checkedLength(name: string, length: number): number {
  if (length <= MAX_ELEMENTS) return length;
  throw new FoldframeError(
    "COLLECTION_SIZE_LIMIT_EXCEEDED",
    `${name} would make an array of ${length} elements, and the most is ${MAX_ELEMENTS}. ` +
      "For that many rows, use range.",
  );
}
