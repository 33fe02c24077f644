import {
  BooleanType,
  compareValues,
  IntegerType,
  LongType,
  numberVector,
  type ArrayDataType,
  type DataType,
  type ListVector,
  type Value,
} from "../../../data";
import type { Kernel, ScalarFunction } from "../../definition";
import type { CallSite } from "../call-site";
import { scalar } from "../define";
import { extreme } from "../general/choice";
import { arrayInput, arrayOf, elementType, type List } from "./inputs";

/** The inputs of a function that compares an array's elements with one value. */
function arrayAndElement(call: CallSite): [ArrayDataType, DataType] {
  const array = arrayInput(call, 0);
  call.ordered(0);
  const element = elementType(call, [array.elementType, call.types[1]]);
  return [arrayOf(array, element), element];
}

function indexIn(list: List, value: Value): number {
  return list.findIndex((element) => compareValues(element, value) === 0);
}

const sizes: Kernel = ([lists], length) => {
  const { offsets, validity } = lists as ListVector;
  const values = new Int32Array(length);
  for (let i = 0; i < length; i++) values[i] = offsets[i + 1] - offsets[i];
  return numberVector(values, validity);
};

function extremeElement(name: string, adjective: string, sign: 1 | -1): ScalarFunction {
  return scalar({
    name,
    parameters: "array",
    infallible: true,
    summary: `The ${adjective} element that is not null.`,
    bind(call) {
      const array = arrayInput(call, 0);
      call.ordered(0);
      return call.lift([array], array.elementType, (list: List) => extreme(list, sign), {
        nullable: true,
      });
    },
  });
}

export const ARRAY_SEARCHES: readonly ScalarFunction[] = [
  scalar({
    name: "size",
    aliases: ["cardinality", "array_size"],
    infallible: true,
    parameters: "collection",
    summary: "The number of elements in an array, or of entries in a map.",
    bind(call) {
      const input = call.types[0].kind === "map" ? call.types[0] : arrayInput(call, 0);
      return { inputs: [input], type: IntegerType, nullable: call.mayBeNull(0), kernel: sizes };
    },
  }),
  scalar({
    name: "array_contains",
    parameters: "array, value",
    summary: "Whether an element equals `value`; null if none does and one is null.",
    bind(call) {
      const inputs = arrayAndElement(call);
      const row = (list: List, value: Value): Value =>
        indexIn(list, value) >= 0 || (list.includes(null) ? null : false);
      return call.lift(inputs, BooleanType, row, { nullable: inputs[0].containsNull || undefined });
    },
  }),
  scalar({
    name: "array_position",
    parameters: "array, value",
    summary: "Where `value` first occurs, counted from 1; 0 if it does not.",
    bind: (call) =>
      call.lift(
        arrayAndElement(call),
        LongType,
        (list: List, value: Value) => indexIn(list, value) + 1,
      ),
  }),
  scalar({
    name: "array_remove",
    parameters: "array, value",
    summary: "The array without the elements that equal `value`.",
    bind(call) {
      const inputs = arrayAndElement(call);
      const row = (list: List, value: Value): List =>
        list.filter((element) => compareValues(element, value) !== 0);
      return call.lift(inputs, inputs[0], row);
    },
  }),
  extremeElement("array_max", "greatest", 1),
  extremeElement("array_min", "least", -1),
];
