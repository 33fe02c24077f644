import {
  jointValidity,
  repeatValue,
  takeVector,
  valueReader,
  vectorBuilder,
  vectorOf,
  type DataType,
  type Dictionary,
  type StringVector,
  type Value,
  type ValueReader,
  type Vector,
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

/**
 * Lifts pure row logic to batches. When the only argument that varies is a string, `row` runs once
 * for each dictionary entry in use, and never for one that no row has.
 */
export function rowKernel(
  inputs: readonly DataType[],
  type: DataType,
  row: RowLogic,
  { seesNulls = false, constant = [] }: RowKernelOptions = {},
): Kernel {
  const varying = inputs.flatMap((_, i) => (constant[i] ? [] : [i]));
  const remembered = entryMemory();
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
    let compute: ValueReader = validity === null ? call : (i) => (validity[i] ? call(i) : null);
    if (varying.length === 0) return repeatValue(type, compute(0), length);
    const only = varying.length === 1 ? args[varying[0]] : undefined;
    if (only?.kind === "string") {
      if (only.dictionary.size * 2 <= length) return computeByEntry(only, type, compute);
      compute = remembered(only, compute);
    }
    const builder = vectorBuilder(type, length);
    for (let i = 0; i < length; i++) builder.append(compute(i));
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

/** Computes the first row of each entry, and of null, and copies those results to the rest. */
function computeByEntry(strings: StringVector, type: DataType, compute: ValueReader): Vector {
  const { codes, validity, dictionary, length } = strings;
  const resultOfEntry = new Int32Array(dictionary.size + 1).fill(-1);
  const resultOfRow = new Int32Array(length);
  const results: Value[] = [];
  for (let i = 0; i < length; i++) {
    const entry = validity !== null && validity[i] === 0 ? dictionary.size : codes[i];
    if (resultOfEntry[entry] < 0) resultOfEntry[entry] = results.push(compute(i)) - 1;
    resultOfRow[i] = resultOfEntry[entry];
  }
  return takeVector(vectorOf(type, results), resultOfRow);
}

const MOST_REMEMBERED = 2 ** 18;

/** Keeps results from batch to batch, once a second batch comes with the same large dictionary. */
function entryMemory(): (strings: StringVector, compute: ValueReader) => ValueReader {
  let last: Dictionary["id"] | undefined;
  let kept: (Value | undefined)[] | undefined;
  return ({ dictionary, codes, validity }, compute) => {
    if (dictionary.id !== last || !dictionary.distinct || dictionary.size > MOST_REMEMBERED) {
      [last, kept] = [dictionary.id, undefined];
      return compute;
    }
    const results = (kept ??= []);
    if (results.length < dictionary.size) results.length = dictionary.size;
    return (i) => {
      if (validity !== null && validity[i] === 0) return compute(i);
      const known = results[codes[i]];
      return known === undefined ? (results[codes[i]] = compute(i)) : known;
    };
  };
}
