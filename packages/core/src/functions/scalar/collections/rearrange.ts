import { FoldframeError } from "../../../base";
import {
  ArrayType,
  BooleanType,
  compareValues,
  IntegerType,
  StringType,
  structOf,
  type Value,
} from "../../../data";
import type { ScalarFunction } from "../../definition";
import { scalar } from "../define";
import { arrayInput, checkedLength, elementType, type List } from "./inputs";
import { fromOne } from "./lookup";

function slice(list: List, start: number, length: number): List {
  if (start === 0 || length < 0) {
    throw new FoldframeError(
      `INVALID_PARAMETER_VALUE.${start === 0 ? "START" : "LENGTH"}`,
      `slice cannot take ${length} elements from ${start}. The start is counted from 1, or from ` +
        "-1 at the end, and the length is at least 0.",
    );
  }
  const offset = fromOne(start, list.length);
  return offset < 0 ? [] : list.slice(offset, offset + length);
}

/** Puts `element` at `index`, and fills with nulls any gap between it and the array. */
function insert(list: List | null, index: number | null, element: Value): Value {
  if (list === null || index === null) return null;
  const length = checkedLength("array_insert", Math.max(list.length + 1, Math.abs(index)));
  const gap = new Array<Value>(length - list.length - 1).fill(null);
  const padded = index > 0 ? [...list, ...gap] : [...gap, ...list];
  return padded.toSpliced(fromOne(index, length), 0, element);
}

function extension(
  name: string,
  end: string,
  extend: (list: List, element: Value) => List,
): ScalarFunction {
  return scalar({
    name,
    parameters: "array, element",
    summary: `The array with one more element at its ${end}.`,
    bind(call) {
      const element = elementType(call, [arrayInput(call, 0).elementType, call.types[1]]);
      const type = ArrayType(element);
      const row = (list: List | null, added: Value): Value => list && extend(list, added);
      return call.lift([type, element], type, row, {
        seesNulls: true,
        nullable: call.mayBeNull(0),
      });
    },
  });
}

export const REARRANGE: readonly ScalarFunction[] = [
  scalar({
    name: "sort_array",
    parameters: "array[, ascending]",
    defaults: ["true"],
    summary: "The array in order. Nulls come first when ascending, and last when descending.",
    bind(call) {
      call.ordered(0);
      const type = arrayInput(call, 0);
      const row = (list: List, ascending: boolean = true): List =>
        list.toSorted(ascending ? compareValues : (a, b) => compareValues(b, a));
      return call.lift(call.inputs(type, BooleanType), type, row);
    },
  }),

  scalar({
    name: "reverse",
    parameters: "value",
    summary: "The elements of an array, or the characters of a text, from last to first.",
    bind(call) {
      const [type] = call.types;
      if (type.kind === "array") return call.lift([type], type, (list: List) => list.toReversed());
      return call.lift(call.inputs(StringType), StringType, (text: string) =>
        [...text].reverse().join(""),
      );
    },
  }),
  scalar({
    name: "slice",
    parameters: "array, start, length",
    summary: "`length` elements from `start`, counted from 1, or from the end if it is negative.",
    bind(call) {
      const type = arrayInput(call, 0);
      return call.lift(call.inputs(type, IntegerType), type, slice);
    },
  }),
  extension("array_append", "end", (list, element) => [...list, element]),
  extension("array_prepend", "start", (list, element) => [element, ...list]),
  scalar({
    name: "array_insert",
    parameters: "array, index, element",
    summary: "The array with one more element at an index from 1, or from the end if negative.",
    bind(call) {
      const element = elementType(call, [arrayInput(call, 0).elementType, call.types[2]]);
      const type = ArrayType(element);
      const nullable = call.mayBeNull(0) || call.mayBeNull(1);
      return call.lift(call.inputs(type, IntegerType, element), type, insert, {
        seesNulls: true,
        nullable,
      });
    },
  }),
  scalar({
    name: "array_compact",
    parameters: "array",
    summary: "The array without its nulls.",
    bind(call) {
      const array = arrayInput(call, 0);
      const row = (list: List): List => list.filter((element) => element !== null);
      return call.lift([array], ArrayType(array.elementType, false), row);
    },
  }),
  scalar({
    name: "flatten",
    parameters: "arrays",
    summary: "An array of arrays as one array; null if one of them is null.",
    bind(call) {
      const outer = arrayInput(call, 0);
      if (outer.elementType.kind !== "array") throw call.refuse(0, "an array of arrays");
      const row = (lists: (List | null)[]): Value => (lists.includes(null) ? null : lists.flat());
      return call.lift([outer], outer.elementType, row, {
        nullable: outer.containsNull || undefined,
      });
    },
  }),
  scalar({
    name: "arrays_zip",
    parameters: "array[, ...]",
    summary: "Structs of the arrays' first elements, second elements and so on, padded with nulls.",
    bind(call) {
      const arrays = call.types.map((_, i) => arrayInput(call, i));
      const fields = call.signature.args.map(({ label, constant }, i) => {
        const isColumn = constant === undefined && /^[^()[\]]+$/.test(label);
        return [isColumn ? label.replace(/.*\./, "") : String(i), arrays[i].elementType] as const;
      });
      const row = (...lists: List[]): List => {
        const length = Math.max(...lists.map((list) => list.length));
        return Array.from({ length }, (_, i) => lists.map((list) => list[i] ?? null));
      };
      return call.lift(arrays, ArrayType(structOf(fields), false), row);
    },
  }),
];
