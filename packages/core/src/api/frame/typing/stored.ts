import type { DataType } from "../../../data";

/** A row whose columns are known only at run time. */
export type AnyRow = Record<string, unknown>;

type NumberArray =
  | Int8Array
  | Int16Array
  | Int32Array
  | Uint8ClampedArray
  | Uint16Array
  | Uint32Array
  | Float32Array
  | Float64Array;

type Method = (...args: never[]) => unknown;

/** A value of type `T` as `collect()` gives it back from a column. */
export type Stored<T> = unknown extends T
  ? unknown
  : T extends string | number | boolean | Date | Uint8Array
    ? T
    : T extends null | undefined
      ? null
      : T extends bigint
        ? number | bigint
        : T extends NumberArray
          ? number[]
          : T extends ReadonlyMap<infer Key, infer Item>
            ? Map<Stored<Key>, Stored<Item>>
            : T extends Iterable<infer Element>
              ? Stored<Element>[]
              : StoredFields<T>;

/** The data fields of `T`. One that may be missing is there, as `null`. */
export type StoredFields<T> = {
  -readonly [Name in keyof T as IsMethod<T[Name]> extends true ? never : Name]-?: Stored<T[Name]>;
} & {};

type IsMethod<T> = unknown extends T
  ? false
  : [T] extends [null | undefined]
    ? false
    : [T] extends [Method]
      ? true
      : false;

/** The wider type of a constant: `1` may be any number once it is in a column. */
export type Widened<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : Stored<T>;

interface ValuesByTypeName {
  boolean: boolean;
  byte: number;
  tinyint: number;
  short: number;
  smallint: number;
  int: number;
  integer: number;
  long: number;
  bigint: number;
  float: number;
  double: number;
  string: string;
  varchar: string;
  char: string;
  real: number;
  interval: number;
  day_time_interval: number;
  year_month_interval: number;
  binary: Uint8Array;
  date: Date;
  timestamp: Date;
  timestamp_ntz: Date;
}

/** The values of a type, given as a `DataType` or in SQL. A decimal is left open: it is both. */
export type ValueOfType<Type extends DataType | string> = Type extends string
  ? Lowercase<Type> extends keyof ValuesByTypeName
    ? ValuesByTypeName[Lowercase<Type>]
    : unknown
  : Type extends { kind: "array"; elementType: infer Element extends DataType }
    ? DataType extends Element
      ? unknown[]
      : ValueOfType<Element>[]
    : Type extends { kind: infer Kind extends keyof ValuesByTypeName }
      ? ValuesByTypeName[Kind]
      : unknown;

/** What `toColumns()` gives for these columns. */
export type ColumnArrays<Columns> = {
  [Name in keyof Columns]:
    | Columns[Name][]
    | (number extends Columns[Name]
        ? Int8Array | Int16Array | Int32Array | Float32Array | Float64Array
        : never);
} & {};
