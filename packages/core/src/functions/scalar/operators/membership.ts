import {
  ArrayType,
  BooleanType,
  compareValues,
  ValueIndex,
  valueReader,
  type DataType,
  type Value,
  type Vector,
} from "../../../data";
import type { Kernel, ScalarFunction } from "../../definition";
import { rowKernel } from "../../row-kernel";
import { scalar } from "../define";
import { comparedType } from "./operands";

type Test = (value: Value) => boolean | null;

/** IN's three answers: a miss is null when a null stands on either side, unless the list is empty. */
function memberTest(list: readonly Value[]): Test {
  if (list.length === 0) return () => false;
  const index = new ValueIndex(list);
  const miss = index.has(null) ? null : false;
  return (value) => (value === null ? null : index.has(value) || miss);
}

/** For `(a, b) IN (SELECT ...)`, where a null field leaves open a row whose other fields match. */
function rowMemberTest(list: readonly Value[]): Test {
  const isOpen = (row: Value): boolean => row === null || (row as Value[]).includes(null);
  const mayMatch = (a: Value, b: Value): boolean =>
    a === null ||
    b === null ||
    (a as Value[]).every((x, i) => {
      const y = (b as Value[])[i];
      return x === null || y === null || compareValues(x, y) === 0;
    });
  const index = new ValueIndex(list);
  const open = index.values.filter(isOpen);
  return (value) => {
    if (!isOpen(value) && index.has(value)) return true;
    return (isOpen(value) ? index.values : open).some((row) => mayMatch(value, row)) ? null : false;
  };
}

function testKernel(type: DataType, test: Test): Kernel {
  return rowKernel([type], BooleanType, test, { seesNulls: true });
}

export const MEMBERSHIP: readonly ScalarFunction[] = [
  scalar({
    name: "in",
    parameters: "value[, candidate, ...]",
    summary: "Whether `value` equals a candidate; null if it does not and a null is involved.",
    label: ([value, ...list]) => `(${value} IN (${list.join(", ")}))`,
    bind(call) {
      const type = comparedType(call);
      const inputs = call.types.map(() => type);
      const row = (value: Value, ...list: Value[]): Value => memberTest(list)(value);
      const general = call.lift(inputs, BooleanType, row, { seesNulls: true });
      if (!inputs.every((_, i) => i === 0 || call.isConstant(i))) return general;
      let lookUp: Kernel | undefined;
      const kernel: Kernel = ([values, ...list], length) => {
        if (length === 0) return general.kernel([values, ...list], length);
        lookUp ??= testKernel(type, memberTest(list.map((item) => valueReader(item, type)(0))));
        return lookUp([values], length);
      };
      return { ...general, kernel, unrepeated: [] };
    },
  }),
  scalar({
    name: "in_array",
    hidden: true,
    parameters: "value, array",
    summary: "`IN` over a subquery's rows. A constant array may come as a vector of one row.",
    label: ([value, list]) => `(${value} IN (${list}))`,
    bind(call) {
      const [given, array] = call.types;
      if (array.kind !== "array") throw call.refuse(1, "an array");
      const type = comparedType(call, [given, array.elementType]);
      const inputs = [type, ArrayType(type)];
      const testOf = (list: Value): Test =>
        list === null
          ? () => null
          : (type.kind === "struct" ? rowMemberTest : memberTest)(list as Value[]);
      const row = (value: Value, list: Value): Value => testOf(list)(value);
      const general = call.lift(inputs, BooleanType, row, { seesNulls: true, nullable: true });
      let last: { lists: Vector; lookUp: Kernel } | undefined;
      const kernel: Kernel = ([values, lists], length) => {
        if (lists.length !== 1) return general.kernel([values, lists], length);
        if (last?.lists !== lists) {
          last = { lists, lookUp: testKernel(type, testOf(valueReader(lists, inputs[1])(0))) };
        }
        return last.lookUp([values], length);
      };
      return { ...general, kernel, unrepeated: [1] };
    },
  }),
];
