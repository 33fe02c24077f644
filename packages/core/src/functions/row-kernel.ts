import {
  fetchAhead,
  jointValidity,
  repeatValue,
  valueReader,
  vectorBuilder,
  vectorOf,
  type DataType,
  type Value,
  type ValueReader,
} from "../data";
import type { Kernel } from "./definition";

/** What a function does to one row. Its parameters are typed as its `inputs` promise. */
export type RowLogic = (...values: never[]) => Value;

export interface RowKernelOptions {
  /** `row` is given nulls too. Otherwise a null argument gives null. */
  readonly seesNulls?: boolean;
  /** Which arguments are the same on every row. Only their first row is read. */
  readonly constant?: readonly boolean[];
}

/** Lifts pure row logic to batches. */
export function rowKernel(
  inputs: readonly DataType[],
  type: DataType,
  row: RowLogic,
  { seesNulls = false, constant = [] }: RowKernelOptions = {},
): Kernel {
  const varying = inputs.flatMap((_, i) => (constant[i] ? [] : [i]));

  return (args, length) => {
    if (length === 0) return vectorOf(type, []);
    const readers = args.map((arg, i): ValueReader => {
      const read = valueReader(arg, inputs[i]);
      const value = constant[i] ? read(0) : undefined;
      return value === undefined ? read : () => value;
    });
    const call = applyToRow(row as (...values: Value[]) => Value, readers);
    if (!seesNulls && readers.some((read, i) => constant[i] && read(0) === null)) {
      return repeatValue(type, null, length);
    }
    const validity = seesNulls ? null : jointValidity(varying.map((i) => args[i]));
    const compute: ValueReader = validity === null ? call : (i) => (validity[i] ? call(i) : null);
    if (varying.length === 0) return repeatValue(type, compute(0), length);

    const strings = varying.map((i) => args[i]).find((arg) => arg.kind === "string");
    const builder = vectorBuilder(type, length);
    for (let i = 0; i < length; i++) {
      if (strings !== undefined) fetchAhead(strings, i);
      builder.append(compute(i));
    }
    return builder.finish();
  };
}

function applyToRow(row: (...values: Value[]) => Value, readers: ValueReader[]): ValueReader {
  const [a, b, c] = readers;
  if (readers.length === 1) return (i) => row(a(i));
  if (readers.length === 2) return (i) => row(a(i), b(i));
  if (readers.length === 3) return (i) => row(a(i), b(i), c(i));
  return (i) => row(...readers.map((read) => read(i)));
}
