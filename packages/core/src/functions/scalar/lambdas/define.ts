import {
  BooleanType,
  listVector,
  rowRange,
  rowsWhere,
  sliceVector,
  takeVector,
  type DataType,
  type ListVector,
  type NumberVector,
  type Vector,
} from "../../../data";
import { labelElements } from "../../aggregate/state/gathered";
import type { BoundScalar, Lambdas, ScalarFunction } from "../../definition";
import { CallSite } from "../call-site";
import { arrayInput } from "../collections/inputs";
import { scalar, type Heading } from "../define";

type Variable = ReturnType<Lambdas["variables"]>[number];

export interface HigherOrder extends Omit<Heading, "lambdas">, Omit<Lambdas, "variables"> {
  variables(call: CallSite, n: number): readonly Variable[];
  bind(call: CallSite): BoundScalar;
}

export function higherOrder({ first, optional, folds, ...spec }: HigherOrder): ScalarFunction {
  const variables: Lambdas["variables"] = (signature, settings, n) =>
    spec.variables(new CallSite(spec.name, signature, settings), n);
  return scalar({ ...spec, lambdas: { first, optional, folds, variables } });
}

export function elementVariable(call: CallSite, index = 0): Variable {
  const { elementType, containsNull } = arrayInput(call, index);
  return { type: elementType, nullable: containsNull };
}

/** The type to which the lambda at `index` is cast, if its results are conditions. */
export function conditionInput(call: CallSite, index: number): DataType {
  if (["boolean", "null"].includes(call.types[index].kind)) return BooleanType;
  throw call.refuse(index, "a function that gives a boolean");
}

/** The elements of some lists and no others, with the row of each. */
export interface Elements extends ListVector {
  readonly rows: Int32Array;
}

export function elementsOf(lists: Vector): Elements {
  const { offsets: given, child, validity, length } = lists as ListVector;
  const offsets = given[0] === 0 ? given : given.map((offset) => offset - given[0]);
  const own = listVector(offsets, sliceVector(child, given[0], given[length]), validity);
  return { ...own, rows: labelElements(offsets, rowRange(0, length)) };
}

/** The lists with only the elements for which `test` has true. */
export function keptBy({ offsets, child, validity, rows }: Elements, test: Vector): Vector {
  const kept = rowsWhere((test as NumberVector).values as Uint8Array);
  const ends = new Int32Array(offsets.length);
  for (let i = 0; i < kept.length; i++) ends[rows[kept[i]] + 1]++;
  for (let i = 1; i < ends.length; i++) ends[i] += ends[i - 1];
  return listVector(ends, takeVector(child, kept), validity);
}
