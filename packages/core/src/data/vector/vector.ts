import type { DataType } from "../types/data-type";
import type { Value } from "../values/value";
import type { ArrayClass } from "./allocate";
import type { Dictionary } from "./dictionary";

interface VectorBase {
  readonly length: number;
  /** A byte a row, 1 for a value and 0 for a null; or `null` when no row is null. */
  readonly validity: Uint8Array | null;
}

/**
 * Booleans as 0 and 1 in a `Uint8Array`; bytes, shorts, integers and dates in an `Int32Array`; all
 * else in a `Float64Array`, including longs, timestamps and decimals while every one is safe.
 * A null row holds 0, so a sum need not look at `validity`.
 */
export interface NumberVector extends VectorBase {
  readonly kind: "number";
  readonly values: Uint8Array | Int32Array | Float64Array;
}

/** Longs, timestamps or decimals, some of which may lie past 2^53. A null row holds 0. */
export interface WideVector extends VectorBase {
  readonly kind: "wide";
  readonly values: BigInt64Array;
}

/** Decimals past 64 bits, and aggregate states that have no encoder. A null row holds `null`. */
export interface BoxedVector extends VectorBase {
  readonly kind: "boxed";
  readonly values: readonly Value[];
}

/** Positions in a dictionary. A null row holds 0, even if the dictionary is empty. */
export interface StringVector extends VectorBase {
  readonly kind: "string";
  readonly codes: Int32Array;
  readonly dictionary: Dictionary;
}

/**
 * Row `i` is `child` from `offsets[i]` up to `offsets[i + 1]`; `offsets[0]` need not be 0, and a
 * null row is empty. A map is a list of key-value structs, and binary a list over a `Uint8Array`.
 */
export interface ListVector extends VectorBase {
  readonly kind: "list";
  readonly offsets: Int32Array;
  readonly child: Vector;
}

/** One child a field. In a null row, every child is null too. */
export interface StructVector extends VectorBase {
  readonly kind: "struct";
  readonly children: readonly Vector[];
}

/**
 * The values of one column for a run of rows. A vector is plain data that can be posted to a
 * worker, does not know its `DataType`, and is never changed once another function has seen it.
 * Its arrays are exactly as long as it is.
 */
export type Vector =
  NumberVector | WideVector | BoxedVector | StringVector | ListVector | StructVector;

/** Some rows, column by column. It has a length even when it has no columns. */
export interface Batch {
  readonly length: number;
  readonly columns: readonly Vector[];
}

export function numberVector(
  values: NumberVector["values"],
  validity: Uint8Array | null = null,
): NumberVector {
  return { kind: "number", length: values.length, validity, values };
}

export function wideVector(values: BigInt64Array, validity: Uint8Array | null = null): WideVector {
  return { kind: "wide", length: values.length, validity, values };
}

export function boxedVector(
  values: readonly Value[],
  validity: Uint8Array | null = null,
): BoxedVector {
  return { kind: "boxed", length: values.length, validity, values };
}

export function stringVector(
  codes: Int32Array,
  dictionary: Dictionary,
  validity: Uint8Array | null = null,
): StringVector {
  return { kind: "string", length: codes.length, validity, codes, dictionary };
}

export function listVector(
  offsets: Int32Array,
  child: Vector,
  validity: Uint8Array | null = null,
): ListVector {
  return { kind: "list", length: offsets.length - 1, validity, offsets, child };
}

export function structVector(
  length: number,
  children: readonly Vector[],
  validity: Uint8Array | null = null,
): StructVector {
  return { kind: "struct", length, validity, children };
}

/** The type of the child of the `ListVector` that holds an array or a map. */
export function childTypeOf(type: DataType & { kind: "array" | "map" }): DataType {
  if (type.kind === "array") return type.elementType;
  const key = { name: "key", dataType: type.keyType, nullable: false };
  const value = { name: "value", dataType: type.valueType, nullable: type.valueContainsNull };
  return { kind: "struct", fields: [key, value] };
}

/** The class of the array of a `NumberVector` of `type`, if the type's values are ever kept in one. */
export function numberClassOf({ kind }: DataType): ArrayClass<NumberVector["values"]> | undefined {
  switch (kind) {
    case "boolean":
      return Uint8Array;
    case "null":
    case "byte":
    case "short":
    case "integer":
    case "date":
    case "year_month_interval":
      return Int32Array;
    case "float":
    case "double":
    case "long":
    case "decimal":
    case "timestamp":
    case "timestamp_ntz":
    case "day_time_interval":
      return Float64Array;
    default:
      return undefined;
  }
}

export function rowsIn(batches: readonly Batch[]): number {
  return batches.reduce((sum, { length }) => sum + length, 0);
}
