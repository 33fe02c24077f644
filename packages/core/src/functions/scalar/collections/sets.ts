import { ArrayType, BooleanType, ValueIndex, type ArrayDataType, type Value } from "../../../data";
import type { ScalarFunction } from "../../definition";
import type { CallSite } from "../call-site";
import { scalar } from "../define";
import { arrayInput, arrayOf, elementType, type List } from "./inputs";

/** Every argument as an array of one element type that can be compared. */
function setInputs(call: CallSite): ArrayDataType[] {
  const arrays = call.types.map((_, i) => (call.ordered(i), arrayInput(call, i)));
  const element = elementType(
    call,
    arrays.map((array) => array.elementType),
  );
  return arrays.map((array) => arrayOf(array, element));
}

const distinct = (list: List): List => new ValueIndex(list).values;

function filtered(list: List, other: List, wanted: boolean): List {
  const index = new ValueIndex(other);
  return distinct(list.filter((element) => index.has(element) === wanted));
}

function setOperation(
  name: string,
  summary: string,
  row: (left: List, right: List) => List,
  containsNull: (left: boolean, right: boolean) => boolean,
): ScalarFunction {
  return scalar({
    name,
    parameters: "left, right",
    summary,
    bind(call) {
      const [left, right] = setInputs(call);
      const type = ArrayType(left.elementType, containsNull(left.containsNull, right.containsNull));
      return call.lift([left, right], type, row);
    },
  });
}

function overlap(left: List, right: List): Value {
  if (filtered(left, right, true).some((element) => element !== null)) return true;
  const open = left.length > 0 && right.length > 0 && (left.includes(null) || right.includes(null));
  return open ? null : false;
}

export const SETS: readonly ScalarFunction[] = [
  scalar({
    name: "array_distinct",
    parameters: "array",
    summary: "The array without repeats, in order of first appearance.",
    bind(call) {
      const inputs = setInputs(call);
      return call.lift(inputs, inputs[0], distinct);
    },
  }),
  setOperation(
    "array_union",
    "The distinct elements of either array.",
    (left, right) => distinct([...left, ...right]),
    (left, right) => left || right,
  ),
  setOperation(
    "array_intersect",
    "The distinct elements that are in both arrays.",
    (left, right) => filtered(left, right, true),
    (left, right) => left && right,
  ),
  setOperation(
    "array_except",
    "The distinct elements of `left` that are not in `right`.",
    (left, right) => filtered(left, right, false),
    (left) => left,
  ),
  scalar({
    name: "arrays_overlap",
    parameters: "left, right",
    summary: "Whether the arrays share an element; null if they do not and one holds a null.",
    bind(call) {
      const inputs = setInputs(call);
      const nullable = inputs.some((array) => array.containsNull) || undefined;
      return call.lift(inputs, BooleanType, overlap, { nullable });
    },
  }),
];
