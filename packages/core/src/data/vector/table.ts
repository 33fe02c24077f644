import { isInt32Array } from "node:util/types";
import { isFloating, type DataType } from "../types/data-type";
import { allocate } from "./allocate";
import { shareableDictionary } from "./dictionary";
import { StringInterner } from "./string-interner";
import { listVector, stringVector, structVector, type Batch, type Vector } from "./vector";

/**
 * Bounds on the integers that stand for a column's values: the numbers themselves, or the codes of
 * one distinct dictionary. They let grouping and joining index an array instead of hashing.
 */
export interface Domain {
  readonly min: number;
  readonly max: number;
  readonly hasNull: boolean;
}

/** Rows kept in memory: one contiguous vector a column, cheap to post to a worker. */
export interface Table extends Batch {
  readonly domains: readonly (Domain | undefined)[];
}

/** Prepares `batch` for repeated scans. Reads each integer column once, and copies no numbers. */
export function createTable(batch: Batch, types: readonly DataType[]): Table {
  const columns = batch.columns.map(shareable);
  const domains = columns.map((column, i) => domainOf(column, types[i]));
  return { length: batch.length, columns, domains };
}

/** The given columns of `table`, without copying. */
export function selectColumns(table: Table, columns: readonly number[]): Table {
  return {
    length: table.length,
    columns: columns.map((i) => table.columns[i]),
    domains: columns.map((i) => table.domains[i]),
  };
}

/** `batch` with its large dictionaries in shared memory, for posting to several threads. */
export function postable(batch: Batch): Batch {
  return { length: batch.length, columns: batch.columns.map(withSharedDictionaries) };
}

function withSharedDictionaries(vector: Vector): Vector {
  switch (vector.kind) {
    case "string":
      return { ...vector, dictionary: shareableDictionary(vector.dictionary) };
    case "list":
      return { ...vector, child: withSharedDictionaries(vector.child) };
    case "struct":
      return { ...vector, children: vector.children.map(withSharedDictionaries) };
    default:
      return vector;
  }
}

function shareable(vector: Vector): Vector {
  const validity = vector.validity?.includes(0) ? vector.validity : null;
  switch (vector.kind) {
    case "string": {
      let { codes, dictionary } = vector;
      if (!dictionary.distinct) {
        const interner = new StringInterner();
        interner.recode(vector, (codes = allocate(Int32Array, vector.length)));
        dictionary = interner.dictionary();
      }
      return stringVector(codes, shareableDictionary(dictionary), validity);
    }
    case "list":
      return listVector(vector.offsets, shareable(vector.child), validity);
    case "struct":
      return structVector(vector.length, vector.children.map(shareable), validity);
    default:
      return validity === vector.validity ? vector : { ...vector, validity };
  }
}

/** The usual case has a loop of its own, which stays in integers and takes four rows a turn. */
function domainOfInts(values: Int32Array): Domain {
  const { length } = values;
  let min = values[0];
  let max = min;
  for (let i = 0; i < length;) {
    for (; i + 4 <= length; i += 4) {
      const a = values[i];
      const b = values[i + 1];
      const c = values[i + 2];
      const d = values[i + 3];
      if (a < min || a > max || b < min || b > max) break;
      if (c < min || c > max || d < min || d > max) break;
    }
    for (const end = Math.min(length, i + 4); i < end; i++) {
      const value = values[i];
      if (value < min) min = value;
      if (value > max) max = value;
    }
  }
  return { min, max, hasNull: false };
}

function domainOf(vector: Vector, type: DataType): Domain | undefined {
  const hasNull = vector.validity !== null;
  if (vector.kind === "string") {
    return { min: 0, max: Math.max(0, vector.dictionary.size - 1), hasNull };
  }
  if (vector.kind !== "number" || isFloating(type)) return undefined;
  const { values, validity } = vector;
  if (validity === null && isInt32Array(values) && values.length > 0) return domainOfInts(values);
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < values.length; i++) {
    if (validity !== null && validity[i] === 0) continue;
    if (values[i] < min) min = values[i];
    if (values[i] > max) max = values[i];
  }
  return min > max ? { min: 0, max: 0, hasNull } : { min, max, hasNull };
}
