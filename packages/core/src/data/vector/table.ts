import { isFloating, type DataType } from "../types/data-type";
import { sharedCopy } from "./allocate";
import { blockRanges, type BlockRanges } from "./block-ranges";
import { shareableDictionary } from "./dictionary";
import { Recoder } from "./recoder";
import {
  listVector,
  numberVector,
  stringVector,
  structVector,
  wideVector,
  type Batch,
  type Vector,
} from "./vector";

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
  /** For each column of numbers. A table that only the engine reads may lack them. */
  readonly ranges?: readonly (BlockRanges | undefined)[];
}

/** Prepares `batch` for repeated scans. Reads each column of numbers once, and copies none. */
export function createTable(batch: Batch, types: readonly DataType[]): Table {
  const columns = batch.columns.map(shareable);
  const ranges = columns.map((column) =>
    column.kind === "number" ? blockRanges(column) : undefined,
  );
  const domains = columns.map((column, i) => domainOf(column, types[i], ranges[i]));
  return { length: batch.length, columns, domains, ranges };
}

/** The given columns of `table`, without copying. */
export function selectColumns(table: Table, columns: readonly number[]): Table {
  return {
    length: table.length,
    columns: columns.map((i) => table.columns[i]),
    domains: columns.map((i) => table.domains[i]),
    ranges: columns.map((i) => table.ranges?.[i]),
  };
}

/** `batch` with all but its smallest arrays in shared memory, for posting to several threads. */
export function postable(batch: Batch): Batch {
  return { length: batch.length, columns: batch.columns.map(inSharedMemory) };
}

function inSharedMemory(vector: Vector): Vector {
  const validity = vector.validity && sharedCopy(vector.validity);
  switch (vector.kind) {
    case "number":
      return numberVector(sharedCopy(vector.values), validity);
    case "wide":
      return wideVector(sharedCopy(vector.values), validity);
    case "string":
      return stringVector(
        sharedCopy(vector.codes),
        shareableDictionary(vector.dictionary),
        validity,
      );
    case "list":
      return listVector(sharedCopy(vector.offsets), inSharedMemory(vector.child), validity);
    case "struct":
      return structVector(vector.length, vector.children.map(inSharedMemory), validity);
    case "boxed":
      return vector;
  }
}

function shareable(vector: Vector): Vector {
  const validity = vector.validity?.includes(0) ? vector.validity : null;
  switch (vector.kind) {
    case "string": {
      const { codes, dictionary } = vector.dictionary.distinct
        ? vector
        : new Recoder().join([vector], validity);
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

function domainOf(vector: Vector, type: DataType, ranges?: BlockRanges): Domain | undefined {
  const hasNull = vector.validity !== null;
  if (vector.kind === "string") {
    return { min: 0, max: Math.max(0, vector.dictionary.size - 1), hasNull };
  }
  if (ranges === undefined || isFloating(type)) return undefined;
  const min = ranges.least.reduce((a, b) => Math.min(a, b), Infinity);
  const max = ranges.greatest.reduce((a, b) => Math.max(a, b), -Infinity);
  return min > max
    ? { min: 0, max: 0, hasNull }
    : { min: smallIfInt(min), max: smallIfInt(max), hasNull };
}

/** What comes out of a `Float64Array` may be a boxed double, and would slow the loops that get it. */
function smallIfInt(value: number): number {
  return value === (value | 0) ? value | 0 : value;
}
