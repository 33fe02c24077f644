import { FoldframeError } from "../../../base";
import {
  compareValues,
  IntegerType,
  listVector,
  rowRange,
  takeArray,
  takeVector,
  type NumberVector,
  type Value,
} from "../../../data";
import type { Kernel } from "../../definition";
import { arrayInput, type List } from "../collections/inputs";
import { elementsOf, elementVariable, higherOrder } from "./define";

/** Two sorted runs side by side, from `left` up to `middle` and from `right` up to `end`, and where they go. */
interface Merge {
  left: number;
  right: number;
  to: number;
  readonly middle: number;
  readonly end: number;
}

/** A stable merge sort of all the lists at once: each call of the comparator takes one step of every merge. */
const sortByComparator: Kernel = ([lists], length, lambdas) => {
  const { offsets, child, rows, validity } = elementsOf(lists);
  let order = rowRange(0, rows.length);
  for (let width = 1; ; width *= 2) {
    let merges: Merge[] = [];
    for (let row = 0; row < length; row++) {
      for (let left = offsets[row]; left + width < offsets[row + 1]; left += 2 * width) {
        const [middle, end] = [left + width, Math.min(left + 2 * width, offsets[row + 1])];
        merges.push({ left, right: middle, to: left, middle, end });
      }
    }
    if (merges.length === 0) return listVector(offsets, takeVector(child, order), validity);
    const [from, merged] = [order, order.slice()];
    while (merges.length > 0) {
      const [later, earlier] = (["right", "left"] as const).map((side) =>
        Int32Array.from(merges, (merge) => from[merge[side]]),
      );
      const signs = lambdas![0](takeArray(rows, later), [
        takeVector(child, later),
        takeVector(child, earlier),
      ]) as NumberVector;
      if (signs.validity?.includes(0)) {
        const detail =
          "The comparator of array_sort gave null. It must give a negative number, zero or a positive one.";
        throw new FoldframeError("COMPARATOR_RETURNS_NULL", detail);
      }
      merges = merges.filter((merge, i) => {
        merged[merge.to++] = from[signs.values[i] < 0 ? merge.right++ : merge.left++];
        if (merge.right === merge.end)
          merged.set(from.subarray(merge.left, merge.middle), merge.to);
        return merge.left < merge.middle && merge.right < merge.end;
      });
    }
    order = merged;
  }
};

const nullsLast = (a: Value, b: Value): number =>
  Number(a === null) - Number(b === null) || compareValues(a, b);

export const ARRAY_SORT = higherOrder({
  name: "array_sort",
  parameters: "array[, comparator]",
  summary:
    "The array in ascending order with nulls last, or by `(a, b) -> ...`, an int that is negative if `a` comes first.",
  first: 1,
  variables: (call) => [elementVariable(call), elementVariable(call)],
  bind(call) {
    const type = arrayInput(call, 0);
    if (call.types.length === 1) {
      call.ordered(0);
      return call.lift([type], type, (list: List) => list.toSorted(nullsLast));
    }
    if (call.types[1].kind !== "integer")
      throw call.refuse(1, "a function that gives an int", "UNEXPECTED_RETURN_TYPE");
    return {
      inputs: [type, IntegerType],
      type,
      nullable: call.mayBeNull(0),
      kernel: sortByComparator,
    };
  },
});
