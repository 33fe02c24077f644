import {
  ArrayType,
  listVector,
  MapType,
  structOf,
  structVector,
  ValueIndex,
  valuesOf,
  type DataType,
  type ListVector,
  type MapDataType,
  type StructVector,
  type Value,
  type Vector,
} from "../../../data";
import type { Kernel, ScalarFunction } from "../../definition";
import { rowKernel } from "../../row-kernel";
import { type CallSite } from "../call-site";
import { mapChecker } from "../collections/create";
import { elementType, mapInput, type Entries } from "../collections/inputs";
import { conditionInput, elementsOf, higherOrder, keptBy, type Elements } from "./define";

/** A function of a map and of `(key, value) -> ...`. `build` gets the entries, and the lambda's result for each. */
function ofEntries(
  name: string,
  summary: string,
  bind: (
    call: CallSite,
    map: MapDataType,
  ) => { given?: DataType; type: DataType; build: (entries: Elements, results: Vector) => Vector },
): ScalarFunction {
  return higherOrder({
    name,
    parameters: "map, function",
    summary,
    first: 1,
    variables(call) {
      const { keyType, valueType, valueContainsNull } = mapInput(call, 0);
      return [
        { type: keyType, nullable: false },
        { type: valueType, nullable: valueContainsNull },
      ];
    },
    bind(call) {
      const map = mapInput(call, 0);
      const { given = call.types[1], type, build } = bind(call, map);
      const kernel: Kernel = ([maps], _, lambdas) => {
        const entries = elementsOf(maps);
        return build(entries, lambdas![0](entries.rows, (entries.child as StructVector).children));
      };
      return { inputs: [map, given], type, nullable: call.mayBeNull(0), kernel };
    },
  });
}

function withPart({ offsets, child, validity }: ListVector, part: 0 | 1, values: Vector): Vector {
  return listVector(
    offsets,
    structVector(child.length, (child as StructVector).children.with(part, values)),
    validity,
  );
}

/** Each key of either map, in order of first appearance, with its value in both. */
function aligned(left: Entries, right: Entries): Value[] {
  const keys = new ValueIndex();
  const entries: Value[][] = [];
  [left, right].forEach((map, side) => {
    for (const [key, value] of map)
      (entries[keys.add(key)] ??= [key, null, null])[1 + side] = value;
  });
  return entries;
}

function zippedMaps(call: CallSite): MapDataType[] {
  const maps = [mapInput(call, 0), mapInput(call, 1)];
  const keyType = elementType(
    call,
    maps.map((map) => map.keyType),
    "MAP_ZIP_WITH_DIFF_TYPES",
  );
  return maps.map((map) => ({ ...map, keyType }));
}

export const MAP_LAMBDAS: readonly ScalarFunction[] = [
  ofEntries(
    "transform_keys",
    "The map with the keys that `(key, value) -> ...` gives. A null or repeated key is an error.",
    (call, map) => {
      const type = { ...map, keyType: call.types[1] };
      const check = mapChecker(call, type.keyType);
      const build = (entries: Elements, keys: Vector): Vector => {
        const maps = withPart(entries, 0, keys);
        for (const each of valuesOf(maps, type)) if (each !== null) check(each as Entries);
        return maps;
      };
      return { type, build };
    },
  ),
  ofEntries(
    "transform_values",
    "The map with the values that `(key, value) -> ...` gives.",
    (call, map) => ({
      type: MapType(map.keyType, call.types[1], call.mayBeNull(1)),
      build: (entries, values) => withPart(entries, 1, values),
    }),
  ),
  ofEntries("map_filter", "The entries for which `(key, value) -> ...` is true.", (call, map) => ({
    given: conditionInput(call, 1),
    type: map,
    build: keptBy,
  })),
  higherOrder({
    name: "map_zip_with",
    parameters: "left, right, combine",
    summary:
      "For each key of either map, the result of `(key, x, y) -> ...`. A missing value is null.",
    first: 2,
    variables(call) {
      const maps = zippedMaps(call);
      return [
        { type: maps[0].keyType, nullable: false },
        ...maps.map((map) => ({ type: map.valueType, nullable: true })),
      ];
    },
    bind(call) {
      const maps = zippedMaps(call);
      const [{ keyType }] = maps;
      const parts = [keyType, ...maps.map((map) => map.valueType)];
      const align = rowKernel(maps, ArrayType(structOf(parts.map((part) => ["", part]))), aligned);
      const kernel: Kernel = (args, length, lambdas) => {
        const { offsets, child, validity, rows } = elementsOf(align(args, length));
        const { children } = child as StructVector;
        return listVector(
          offsets,
          structVector(rows.length, [children[0], lambdas![0](rows, children)]),
          validity,
        );
      };
      const type = MapType(keyType, call.types[2], call.mayBeNull(2));
      return {
        inputs: [...maps, call.types[2]],
        type,
        nullable: call.mayBeNull(0) || call.mayBeNull(1),
        kernel,
      };
    },
  }),
];
