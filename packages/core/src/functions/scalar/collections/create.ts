import { FoldframeError } from "../../../base";
import {
  ArrayType,
  containsType,
  IntegerType,
  MapType,
  textFormatter,
  typeName,
  ValueIndex,
  type DataType,
  type Value,
} from "../../../data";
import type { ScalarFunction } from "../../definition";
import type { CallSite } from "../call-site";
import { scalar } from "../define";
import { checkedLength, type Entries } from "./inputs";
import { pairStarts } from "./structs";

/** Passes entries through as a map once it has seen that their keys are present and distinct. */
export function mapChecker(call: CallSite, keyType: DataType): (entries: Entries) => Entries {
  if (containsType(keyType, ({ kind }) => kind === "map")) {
    throw new FoldframeError(
      "DATATYPE_MISMATCH.INVALID_MAP_KEY_TYPE",
      `The keys of ${call.name} are ${typeName(keyType)}, but a key cannot hold a map.`,
    );
  }
  return (entries) => {
    const seen = new ValueIndex();
    entries.forEach(([key], i) => {
      if (key === null) {
        throw new FoldframeError("NULL_MAP_KEY", `${call.name} got a null key. Filter those out.`);
      }
      if (seen.add(key) === i) return;
      const text = textFormatter(keyType, call.settings, "show")(key);
      throw new FoldframeError(
        "DUPLICATED_MAP_KEY",
        `${call.name} got the key ${text} twice, and a map would lose one of the values.`,
      );
    });
    return entries;
  };
}

const NEVER_NULL = { seesNulls: true, nullable: false };

export const CONSTRUCTORS: readonly ScalarFunction[] = [
  scalar({
    name: "array",
    parameters: "[element, ...]",
    summary: "An array of the arguments, cast to their common type.",
    bind(call) {
      const element = call.common();
      const inputs = call.types.map(() => element);
      const type = ArrayType(
        element,
        inputs.some((input, i) => call.mayBeNull(i, input)),
      );
      return call.lift(inputs, type, (...elements: Value[]) => elements, NEVER_NULL);
    },
  }),
  scalar({
    name: "map",
    parameters: "[key, value, ...]",
    summary: "A map from keys, each followed by its value. A null or repeated key is an error.",
    bind(call) {
      const starts = pairStarts(call);
      const [key, value] = [0, 1].map((i) => call.common(starts.map((at) => call.types[at + i])));
      const type = MapType(
        key,
        value,
        starts.some((at) => call.mayBeNull(at + 1, value)),
      );
      const check = mapChecker(call, key);
      const row = (...args: Value[]): Value => check(starts.map((at) => [args[at], args[at + 1]]));
      const inputs = starts.flatMap(() => [key, value]);
      return call.lift(inputs, type, row, NEVER_NULL);
    },
  }),
  scalar({
    name: "array_repeat",
    parameters: "element, count",
    summary: "An array that holds `element` `count` times.",
    bind(call) {
      const inputs = [call.types[0], call.input(1, IntegerType)];
      const row = (element: Value, count: number | null): Value =>
        count === null
          ? null
          : new Array<Value>(checkedLength(call.name, Math.max(0, count))).fill(element);
      const nullable = call.mayBeNull(1, IntegerType);
      const type = ArrayType(inputs[0], call.mayBeNull(0));
      return call.lift(inputs, type, row, { seesNulls: true, nullable });
    },
  }),
];
