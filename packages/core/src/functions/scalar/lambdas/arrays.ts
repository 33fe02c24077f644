import {
  ArrayType,
  BooleanType,
  IntegerType,
  jointValidity,
  listVector,
  numberVector,
  rowRange,
  takeArray,
  takeOrNull,
  takeVector,
  type ListVector,
  type NumberVector,
  type Vector,
} from "../../../data";
import { labelElements } from "../../aggregate/state/gathered";
import type { Kernel, LambdaKernel, ScalarFunction } from "../../definition";
import { type CallSite } from "../call-site";
import { arrayInput } from "../collections/inputs";
import {
  conditionInput,
  elementsOf,
  elementVariable,
  higherOrder,
  keptBy,
  type Elements,
} from "./define";

const withIndex = (call: CallSite) => [
  elementVariable(call),
  { type: IntegerType, nullable: false },
];

function applied({ offsets, child, rows }: Elements, lambda: LambdaKernel): Vector {
  return lambda(rows, [child, numberVector(rows.map((row, at) => at - offsets[row]))]);
}

/** `exists` or `forall`: the first result that is `decisive` settles a row. */
function quantifier(name: string, summary: string, decisive: 0 | 1): ScalarFunction {
  const kernel: Kernel = ([lists], length, lambdas) => {
    const { offsets, child, rows, validity } = elementsOf(lists);
    const values = new Uint8Array(length).fill(1 - decisive);
    const known = validity?.slice() ?? new Uint8Array(length).fill(1);
    const test = (elements: Int32Array): void => {
      const owners = takeArray(rows, elements);
      const results = lambdas![0](owners, [takeVector(child, elements)]) as NumberVector;
      owners.forEach((row, i) => {
        if (values[row] === decisive) return;
        if (results.validity?.[i] === 0) known[row] = 0;
        else if (results.values[i] === decisive) [values[row], known[row]] = [decisive, 1];
      });
    };
    try {
      test(rowRange(0, rows.length));
    } catch {
      // An element after the decisive one must not fail the row, so they are tried in turn.
      for (
        let open = offsets.slice(0, length).filter((at, row) => at < offsets[row + 1]);
        open.length > 0;
      ) {
        test(open);
        open = open
          .filter((at) => values[rows[at]] !== decisive && rows[at + 1] === rows[at])
          .map((at) => at + 1);
      }
    }
    return numberVector(
      values.map((value, row) => value & known[row]),
      known,
    );
  };
  return higherOrder({
    name,
    parameters: "array, test",
    summary,
    first: 1,
    variables: (call) => [elementVariable(call)],
    bind: (call) => ({
      inputs: [arrayInput(call, 0), conditionInput(call, 1)],
      type: BooleanType,
      nullable: call.mayBeNull(0) || call.mayBeNull(1),
      kernel,
    }),
  });
}

const zip: Kernel = (args, length, lambdas) => {
  const [lists, validity] = [args as readonly ListVector[], jointValidity(args)];
  const offsets = new Int32Array(length + 1);
  const size = ({ offsets }: ListVector, row: number): number => offsets[row + 1] - offsets[row];
  for (let row = 0; row < length; row++) {
    offsets[row + 1] =
      offsets[row] +
      (validity?.[row] === 0 ? 0 : Math.max(size(lists[0], row), size(lists[1], row)));
  }
  const rows = labelElements(offsets, rowRange(0, length));
  const sides = lists.map((list) =>
    takeOrNull(
      list.child,
      rows.map((row, at) =>
        at - offsets[row] < size(list, row) ? list.offsets[row] + at - offsets[row] : -1,
      ),
    ),
  );
  return listVector(offsets, lambdas![0](rows, sides), validity);
};

export const ARRAY_LAMBDAS: readonly ScalarFunction[] = [
  higherOrder({
    name: "transform",
    parameters: "array, change",
    summary:
      "The result of `x -> ...` for each element, or of `(x, i) -> ...` with its index from 0.",
    first: 1,
    optional: 1,
    variables: withIndex,
    bind: (call) => ({
      inputs: [arrayInput(call, 0), call.types[1]],
      type: ArrayType(call.types[1], call.mayBeNull(1)),
      nullable: call.mayBeNull(0),
      kernel([lists], _, lambdas) {
        const elements = elementsOf(lists);
        return listVector(elements.offsets, applied(elements, lambdas![0]), elements.validity);
      },
    }),
  }),
  higherOrder({
    name: "filter",
    parameters: "array, test",
    summary: "The elements for which `x -> ...` or `(x, i) -> ...` is true.",
    first: 1,
    optional: 1,
    variables: withIndex,
    bind: (call) => ({
      inputs: [arrayInput(call, 0), conditionInput(call, 1)],
      type: arrayInput(call, 0),
      nullable: call.mayBeNull(0),
      kernel([lists], _, lambdas) {
        const elements = elementsOf(lists);
        return keptBy(elements, applied(elements, lambdas![0]));
      },
    }),
  }),
  quantifier(
    "exists",
    "Whether `x -> ...` is true of some element; null if of none, and null of one.",
    1,
  ),
  quantifier(
    "forall",
    "Whether `x -> ...` is true of every element; null if false of none, and null of one.",
    0,
  ),
  higherOrder({
    name: "zip_with",
    parameters: "left, right, combine",
    summary: "The result of `(x, y) -> ...` at each index. The shorter array is padded with nulls.",
    first: 2,
    variables: (call) => [0, 1].map((i) => ({ ...elementVariable(call, i), nullable: true })),
    bind: (call) => ({
      inputs: [arrayInput(call, 0), arrayInput(call, 1), call.types[2]],
      type: ArrayType(call.types[2], call.mayBeNull(2)),
      nullable: call.mayBeNull(0) || call.mayBeNull(1),
      kernel: zip,
    }),
  }),
];
