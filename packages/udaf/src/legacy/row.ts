import type { StructType } from "@foldframe/core/data";

/**
 * The input or the buffer of a `UserDefinedAggregateFunction`, read by position from 0. It is valid
 * only during the call that it was passed to. The getters of numbers and booleans throw on a null,
 * so ask `isNullAt` first; the others return it.
 */
export interface Row {
  /** The number of fields. */
  readonly length: number;
  /** The number of fields. */
  readonly size: number;
  /** `inputSchema` or `bufferSchema`. */
  readonly schema: StructType;
  /** The position of the field with this name. */
  fieldIndex(name: string): number;
  /** Whether field `i` is null. */
  isNullAt(i: number): boolean;
  /** Whether any field is null. */
  anyNull(): boolean;
  /** Field `i` as `collect()` would give it. */
  get(i: number): unknown;
  /** The field at this position or with this name, taken on trust to be a `T`. */
  getAs<T = unknown>(field: number | string): T;
  /** A boolean field. */
  getBoolean(i: number): boolean;
  /** An integer field. */
  getByte(i: number): number;
  /** An integer field. */
  getShort(i: number): number;
  /** An integer field. */
  getInt(i: number): number;
  /** An integer field. A value past 2^53 is an error: use `getBigInt` for those. */
  getLong(i: number): number;
  /** An integer field, exact to 64 bits. */
  getBigInt(i: number): bigint;
  /** A numeric field. */
  getFloat(i: number): number;
  /** A numeric field. */
  getDouble(i: number): number;
  /** A decimal field, as its exact text. */
  getDecimal(i: number): string;
  /** A string field. */
  getString(i: number): string;
  /** A date field, at midnight UTC. */
  getDate(i: number): Date;
  /** A timestamp field. */
  getTimestamp(i: number): Date;
  /** An array field. In a buffer it is the live array, so pushing to it copies nothing. */
  getSeq<T = unknown>(i: number): T[];
  /** The same as `getSeq`. */
  getList<T = unknown>(i: number): T[];
  /** A map field. In a buffer it is the live map. */
  getMap<K = unknown, V = unknown>(i: number): Map<K, V>;
  /** A struct field, as a row of its own. `get` gives it as a plain object. */
  getStruct(i: number): Row;
  /** All the fields, in a new array. */
  toSeq(): unknown[];
}

/** The state of one group: a row that can be written to. */
export interface MutableAggregationBuffer extends Row {
  /** Sets slot `i` to a value of the type that `bufferSchema` gives it, or to null. */
  update(i: number, value: unknown): void;
}
