import { FoldframeError } from "../../../base";
import {
  ArrayType,
  BooleanType,
  childTypeOf,
  compareValues,
  isNested,
  listVector,
  MapType,
  StringType,
  type ArrayDataType,
  type DataType,
  type ListVector,
  type MapDataType,
  type StructVector,
  type Value,
} from "../../../data";
import type { Kernel, ScalarFunction } from "../../definition";
import { lastUsed, scalar } from "../define";
import { javaRegex } from "../regex/java-regex";
import { splitAt } from "../regex/matching";
import { mapChecker } from "./create";
import { arrayInput, elementType, mapInput, type Entries, type List } from "./inputs";

/** A map is stored as a list of key-value structs, so these views copy nothing. */
function view(name: string, summary: string, field?: 0 | 1): ScalarFunction {
  const kernel: Kernel = ([maps]) => {
    const { offsets, child, validity } = maps as ListVector;
    return field === undefined
      ? maps
      : listVector(offsets, (child as StructVector).children[field], validity);
  };
  return scalar({
    name,
    parameters: "map",
    summary,
    bind(call) {
      const map = mapInput(call, 0);
      const type =
        field === undefined
          ? ArrayType(childTypeOf(map), false)
          : ArrayType([map.keyType, map.valueType][field]);
      return { inputs: [map], type, nullable: call.mayBeNull(0), kernel };
    },
  });
}

function paired(keys: List, values: List): Entries {
  if (keys.length === values.length) return keys.map((key, i) => [key, values[i]]);
  throw new FoldframeError(
    "INVALID_PARAMETER_VALUE",
    `map_from_arrays got ${keys.length} keys and ${values.length} values. It needs as many of each.`,
  );
}

/** Puts the entries of every map inside `value` in the order of their keys. */
function sortMaps(value: Value, type: DataType): Value {
  if (value === null || !isNested(type)) return value;
  const parts = value as List;
  if (type.kind === "struct") return parts.map((v, i) => sortMaps(v, type.fields[i].dataType));
  const child = childTypeOf(type as ArrayDataType | MapDataType);
  const sorted = parts.map((part) => sortMaps(part, child));
  return type.kind === "map" ? sorted.sort(compareValues) : sorted;
}

export const MAPS: readonly ScalarFunction[] = [
  scalar({
    name: "sort_maps",
    hidden: true,
    parameters: "value",
    summary: "The value as a grouping key, in which the order of a map's entries does not count.",
    bind(call) {
      const [type] = call.types;
      return call.lift([type], type, (value: Value) => sortMaps(value, type));
    },
  }),
  view("map_keys", "The keys, as an array.", 0),
  view("map_values", "The values, as an array.", 1),
  view("map_entries", "The entries, as an array of structs of `key` and `value`."),
  scalar({
    name: "map_contains_key",
    parameters: "map, key",
    summary: "Whether the map has the key.",
    bind(call) {
      const map = mapInput(call, 0);
      const keyType = elementType(call, [map.keyType, call.types[1]]);
      const row = (entries: Entries, key: Value): boolean =>
        entries.some((entry) => compareValues(entry[0], key) === 0);
      return call.lift([{ ...map, keyType }, keyType], BooleanType, row, { nullable: true });
    },
  }),
  scalar({
    name: "map_from_arrays",
    parameters: "keys, values",
    summary: "A map from an array of keys and one of values.",
    bind(call) {
      const [keys, values] = [arrayInput(call, 0), arrayInput(call, 1)];
      const check = mapChecker(call, keys.elementType);
      const type = MapType(keys.elementType, values.elementType, values.containsNull);
      return call.lift([keys, values], type, (left: List, right: List) =>
        check(paired(left, right)),
      );
    },
  }),
  scalar({
    name: "map_from_entries",
    parameters: "entries",
    summary: "A map from an array of structs of a key and a value.",
    bind(call) {
      const array = arrayInput(call, 0);
      const fields = array.elementType.kind === "struct" ? array.elementType.fields : [];
      if (fields.length !== 2) throw call.refuse(0, "an array of structs with two fields");
      const [key, value] = fields;
      const check = mapChecker(call, key.dataType);
      const row = (entries: Entries): Value =>
        (entries as List).includes(null) ? null : check(entries);
      const type = MapType(key.dataType, value.dataType, value.nullable);
      return call.lift([array], type, row, { nullable: array.containsNull || undefined });
    },
  }),
  scalar({
    name: "map_concat",
    parameters: "map[, ...]",
    summary: "The entries of all the maps. A key that occurs twice is an error.",
    bind(call) {
      const type = call.common(call.types.map((_, i) => mapInput(call, i))) as MapDataType;
      const check = mapChecker(call, type.keyType);
      return call.lift(
        call.types.map(() => type),
        type,
        (...maps: Entries[]) => check(maps.flat()),
      );
    },
  }),
  scalar({
    name: "str_to_map",
    parameters: "str[, betweenEntries, afterKey]",
    defaults: [",", ":"],
    summary: "Splits text such as `a:1,b:2` into a map. The separators are regular expressions.",
    bind(call) {
      const [outer, inner] = [lastUsed(javaRegex), lastUsed(javaRegex)];
      const check = mapChecker(call, StringType);
      const row = (text: string, betweenEntries: string = ",", afterKey: string = ":"): Value => {
        const entries = splitAt(text, outer(betweenEntries)).map((entry) =>
          splitAt(entry, inner(afterKey), 2),
        );
        return check(entries.map(([key, value = null]) => [key, value]));
      };
      return call.lift(call.inputs(StringType), MapType(StringType, StringType), row);
    },
  }),
];
