import { FoldframeError } from "../../../src/base/errors/foldframe-error";
import { DEFAULT_TUNING, type Settings } from "../../../src/base/settings";
import {
  ArrayType,
  BooleanType,
  DateType,
  DecimalType,
  DoubleType,
  IntegerType,
  LongType,
  StringType,
} from "../../../src/data/types/constructors";
import type { DataType } from "../../../src/data/types/data-type";
import type { Value } from "../../../src/data/values/value";
import { vectorOf } from "../../../src/data/vector/builder";
import { valuesOf } from "../../../src/data/vector/read";
import { rowRange } from "../../../src/data/vector/selection";
import type { Accumulator, BoundAggregate } from "../../../src/functions/accumulator";
import type { AggregateFunction, Argument, Signature } from "../../../src/functions/definition";

export const SETTINGS: Settings = {
  timeZone: "UTC",
  threads: 1,
  memoryLimit: Infinity,
  tuning: DEFAULT_TUNING,
};

const COLUMN_TYPES = [
  DoubleType,
  IntegerType,
  LongType,
  DecimalType(6, 2),
  StringType,
  BooleanType,
  DateType,
];

export const column = (type: DataType): Argument => ({ type, nullable: true, label: "x" });
export const constant = (type: DataType, value: Value): Argument => ({
  ...column(type),
  constant: value,
});

const CONSTANTS = [
  constant(DoubleType, 0.3),
  constant(IntegerType, 2),
  constant(IntegerType, 20),
  constant(BooleanType, true),
  constant(ArrayType(DoubleType), [0.9, 0, 0.5]),
];

/** Ways to call `f`, found by trying, so that a new built-in needs no entry anywhere. */
export function callsOf(f: AggregateFunction): { signature: Signature; bound: BoundAggregate }[] {
  const descending = [{ ascending: false, nullsFirst: false }];
  const candidates = COLUMN_TYPES.map(column).flatMap((x): Signature[] => [
    { args: [x] },
    { args: [x, x] },
    ...CONSTANTS.map((k) => ({ args: [x, k] })),
    { args: [x, CONSTANTS[0], column(IntegerType)] },
    ...[[x], [x, x], [CONSTANTS[0], x]].map((args) => ({ args, withinGroup: descending })),
  ]);
  const seen = new Set<string>();
  return candidates.flatMap((signature) => {
    const count = signature.args.length - (signature.withinGroup?.length ?? 0);
    if (count < f.arity[0] || count > f.arity[1]) return [];
    if (signature.withinGroup ? !f.withinGroup : f.withinGroup === "required") return [];
    try {
      const bound = f.bind(signature, SETTINGS);
      if (signature.args.some((arg, i) => "constant" in arg && bound.inputs[i] !== null)) return [];
      const key = JSON.stringify([
        bound.stateType,
        bound.type,
        bound.inputs.length,
        signature.withinGroup,
      ]);
      if (seen.has(key)) return [];
      seen.add(key);
      return [{ signature, bound }];
    } catch (error) {
      if (error instanceof FoldframeError) return [];
      throw error;
    }
  });
}

export const ONLY = Int32Array.of(0);

/** One slot that has taken each of `columns` as an argument. */
export function folded(bound: BoundAggregate, ...columns: Value[][]): Accumulator {
  const types = bound.inputs.filter((type) => type !== null);
  const accumulator = bound.start();
  accumulator.grow(1);
  accumulator.update(
    new Int32Array(columns[0].length),
    columns.map((values, i) => vectorOf(types[i], values)),
  );
  return accumulator;
}

export function resultsOf(bound: BoundAggregate, accumulator: Accumulator, slots = 1): Value[] {
  return valuesOf(accumulator.finish(rowRange(0, slots), true), bound.type);
}
