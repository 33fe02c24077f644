import { FoldframeError } from "../../../base";
import {
  ArrayType,
  compareValues,
  IntegerType,
  isIntegral,
  listVector,
  takeOrNull,
  valueReader,
  type ListVector,
  type StructVector,
  type Value,
  type Vector,
} from "../../../data";
import type { BoundScalar, Kernel, ScalarFunction } from "../../definition";
import type { CallSite } from "../call-site";
import { scalar } from "../define";
import { arrayInput, mapInput, type Entries } from "./inputs";

/** Turns a user's index into an offset in an array of `size`, which may lie outside it. */
type Indexing = (index: number, size: number) => number;

const fromZero: Indexing = (index) => index;

export const fromOne: Indexing = (index, size) => {
  if (index !== 0) return index > 0 ? index - 1 : size + index;
  throw new FoldframeError(
    "INVALID_INDEX_OF_ZERO",
    "There is no index 0 here: the first element is 1, and the last is -1.",
  );
};

/** Picks from the elements' vector, without reading any array. `code` makes a miss an error. */
function bindElement(call: CallSite, indexing: Indexing, code?: string): BoundScalar {
  const array = arrayInput(call, 0);
  const { kind } = call.types[1];
  if (!isIntegral(call.types[1]) && kind !== "null" && kind !== "string") {
    throw call.refuse(1, "an integer");
  }
  const lookUp = (lists: Vector, indexes: Vector, owners?: ArrayLike<number>): Vector => {
    const { offsets, child, validity } = lists as ListVector;
    const { length } = indexes;
    const readIndex = valueReader(indexes, IntegerType);
    const rows = new Int32Array(length).fill(-1);
    for (let i = 0; i < length; i++) {
      const index = readIndex(i) as number | null;
      const list = owners === undefined ? i : owners[i];
      if (index === null || validity?.[list] === 0) continue;
      const size = offsets[list + 1] - offsets[list];
      const offset = indexing(index, size);
      if (offset >= 0 && offset < size) rows[i] = offsets[list] + offset;
      else if (code !== undefined) {
        throw new FoldframeError(
          code,
          `"${call.signature.args[0].label}" has ${size} elements, so none at index ${index}. ` +
            `Use ${indexing === fromZero ? "get" : "try_element_at"} to get null for it.`,
        );
      }
    }
    return takeOrNull(child, rows);
  };
  const kernel: Kernel = ([lists, indexes]) => lookUp(lists, indexes);
  return { inputs: [array, IntegerType], type: array.elementType, nullable: true, kernel, lookUp };
}

/** Gives the lists another child, and copies nothing. */
function bindArrayField(call: CallSite): BoundScalar {
  const array = arrayInput(call, 0);
  if (array.elementType.kind !== "struct") throw call.refuse(0, "an array of structs");
  const index = call.constant(1, IntegerType) as number;
  const field = array.elementType.fields[index];
  if (field === undefined) throw call.refuse(1, "the position of a field");
  const kernel: Kernel = ([lists]) => {
    const { offsets, child, validity } = lists as ListVector;
    return listVector(offsets, (child as StructVector).children[index], validity);
  };
  const type = ArrayType(field.dataType, field.nullable || array.containsNull);
  return { inputs: [array, null], type, nullable: call.mayBeNull(0), kernel };
}

function bindMapValue(call: CallSite): BoundScalar {
  const map = mapInput(call, 0);
  // A key that is wider than the map's is a miss, where narrowing it could find a neighbour.
  const given = call.types[1];
  const textual = given.kind === "string" || map.keyType.kind === "string";
  const keyType = textual ? call.input(1, map.keyType) : call.common([map.keyType, given]);
  const row = (entries: Entries, key: Value): Value =>
    entries.find((entry) => compareValues(entry[0], key) === 0)?.[1] ?? null;
  return call.lift([{ ...map, keyType }, keyType], map.valueType, row, { nullable: true });
}

function elementAt(name: string, summary: string, code?: string): ScalarFunction {
  return scalar({
    name,
    parameters: "collection, key",
    summary,
    bind: (call) =>
      call.types[0].kind === "map" ? bindMapValue(call) : bindElement(call, fromOne, code),
  });
}

const subscript = ([collection, key]: readonly string[]): string => `${collection}[${key}]`;

export const LOOKUPS: readonly ScalarFunction[] = [
  scalar({
    name: "get_array_item",
    hidden: true,
    parameters: "array, index",
    summary: "`array[index]`, counted from 0.",
    label: subscript,
    bind: (call) => bindElement(call, fromZero, "INVALID_ARRAY_INDEX"),
  }),
  scalar({
    name: "get_map_value",
    hidden: true,
    parameters: "map, key",
    summary: "`map[key]`.",
    label: subscript,
    bind: bindMapValue,
  }),
  scalar({
    name: "get_array_field",
    hidden: true,
    parameters: "structs, position",
    summary: "`structs.field`: that field of each struct in an array.",
    bind: bindArrayField,
  }),
  scalar({
    name: "get",
    parameters: "array, index",
    summary: "The element at an index counted from 0, or null if there is none.",
    bind: (call) => bindElement(call, fromZero),
  }),
  elementAt(
    "element_at",
    "A map's value or null; or an array's element, counted from 1, or from the end if negative.",
    "INVALID_ARRAY_INDEX_IN_ELEMENT_AT",
  ),
  elementAt("try_element_at", "`element_at`, with null for an index past the array."),
];
