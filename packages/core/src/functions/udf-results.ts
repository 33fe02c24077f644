import { isPromise } from "node:util/types";
import {
  allocate,
  convertElements,
  encodeWith,
  Misfit,
  numberVector,
  vectorOf,
  type AnyEncoder,
  type ArrayClass,
  type DataType,
  type FromJs,
  type NumberVector,
  type Value,
  type Vector,
} from "../data";

/** Gathers the results of one batch of calls. */
export interface UdfResults {
  /** A loop may store here, by row, a number, boolean or string that is an engine value already. */
  readonly values: Record<number, Value>;
  readonly put: (row: number, value: Value) => void;
  finish(): Vector;
}

const STORAGE: Partial<Record<DataType["kind"], ArrayClass<NumberVector["values"]>>> = {
  double: Float64Array,
  long: Float64Array,
  integer: Int32Array,
  boolean: Uint8Array,
};

export function udfResults(type: DataType, length: number): UdfResults {
  const Storage = STORAGE[type.kind];
  if (!Storage) {
    const values = new Array<Value>(length);
    const put = (row: number, value: Value) => void (values[row] = value);
    return { values, put, finish: () => vectorOf(type, values) };
  }
  const values = allocate(Storage, length);
  const large = new Map<number, bigint>();
  let validity: Uint8Array | null = null;
  return {
    values,
    put(row, value) {
      if (value === null) (validity ??= allocate(Uint8Array, length).fill(1))[row] = 0;
      else if (typeof value === "bigint") large.set(row, value);
      else values[row] = Number(value);
    },
    finish() {
      if (large.size === 0) return numberVector(values, validity);
      const cell = (n: number, row: number) =>
        validity?.[row] === 0 ? null : (large.get(row) ?? n);
      return vectorOf(type, Array.from(values, cell));
    },
  };
}

/** With `flattens`, a result is any iterable of values of `output`. */
export function resultEncoder(output: AnyEncoder, flattens: boolean): (result: unknown) => Value {
  const one = encodeWith(output);
  const many: FromJs = (result) => {
    if (typeof result === "object" && result !== null && Symbol.iterator in result)
      return convertElements(result as Iterable<unknown>, one);
    throw Misfit.of(result, "an array or another iterable");
  };
  const encode = flattens ? many : one;
  return (result) => {
    if (typeof result !== "object" || !isPromise(result)) return encode(result);
    // The error below reports the call; a rejection left unhandled would also end the process.
    result.catch(() => undefined);
    throw new TypeError(
      "it returned a Promise, but a udf must be synchronous. Await what it needs before the query.",
    );
  };
}
