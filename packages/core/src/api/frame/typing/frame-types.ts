import type { DataFrame } from "../data-frame";
import type { AllChecked, Checked } from "./checks";
import type { ValueOf } from "./column-types";
import type {
  Collected,
  ColumnsOf,
  Flat,
  KeyFor,
  KnownNames,
  Lookup,
  Nullable,
  Settled,
  With,
  Without,
} from "./row-types";
import type { AnyRow, Stored } from "./stored";

/** What the compiler knows of a `DataFrame`. */
export interface TypedFrame<Row = unknown, Dropped extends string = never> {
  /** Carries the type parameters for the compiler. It is never set. */
  readonly "~types": { row: Row; dropped: (name: Dropped) => void };
}

/** A row of `Frame`, as actions and functions of the row get it. */
export type RowOf<Frame extends TypedFrame> = Collected<Frame["~types"]["row"]>;

/** The columns of `Frame`. */
export type Columns<Frame extends TypedFrame> = ColumnsOf<Frame["~types"]["row"]>;

/** The columns that earlier steps dropped, on which `filter` and `orderBy` may still go. */
export type DroppedBy<Frame> = Frame extends TypedFrame<unknown, infer Dropped> ? Dropped : never;

/** An argument that reads only columns that `Frame` has. */
export type In<Frame extends TypedFrame, Arg> = Checked<Columns<Frame>, Arg>;

/** Arguments that read only columns that `Frame` has. */
export type AllIn<Frame extends TypedFrame, Args> = AllChecked<Columns<Frame>, Args>;

/** Arguments that may also read columns that `Frame` has dropped. */
export type AllSeen<Frame extends TypedFrame, Args> = AllChecked<
  Columns<Frame>,
  Args,
  DroppedBy<Frame>
>;

// Behind a condition, the type does not remember the alias and the earlier frame that it came from.
export type FrameOf<Row, Dropped extends string> = 0 extends 0 ? DataFrame<Row, Dropped> : never;

/** The frame with rows of type `Row` that a step makes of `Frame`. */
export type Next<Frame extends TypedFrame, Row> = FrameOf<
  Row,
  Exclude<DroppedBy<Frame> | (keyof Columns<Frame> & string), KnownNames<Row>>
>;

/** The row of `Frame` with the columns of `Added`, an object of columns by name. */
export type Extended<Frame extends TypedFrame, Added> = Adding<Columns<Frame>, Added>;

type Adding<Own, Added> = Own extends unknown
  ? With<Own, { -readonly [Name in keyof Added]: Settled<Own, ValueOf<Added[Name]>> }>
  : never;

/** The row of `Frame` with the column `From` called `To`. */
export type WithRenamed<
  Frame extends TypedFrame,
  From extends string,
  To extends string,
> = Renaming<Columns<Frame>, From, To>;

type Renaming<Own, From extends string, To extends string> = Own extends unknown
  ? With<Without<Own, From>, Record<To, Lookup<Own, From>>>
  : never;

type OrNull<Side, Name> = [KeyFor<Side, Name & string>] extends [never]
  ? string extends keyof Side
    ? unknown
    : null
  : Lookup<Side, Name & string>;

/** The row of a union by name. A column that one side lacks is null there. */
export type United<Left, Right> = Flat<
  { [Name in keyof Left]: Left[Name] | OrNull<Right, Name> } & Nullable<
    Omit<Right, KnownNames<Left>>
  >
>;

/** The row of a union by position. Unless the sides agree, the types are left to the engine. */
export type Appended<Left extends TypedFrame, Right extends TypedFrame> =
  RowOf<Right> extends RowOf<Left>
    ? Left
    : keyof Columns<Right> extends keyof Columns<Left>
      ? FrameOf<United<Columns<Left>, Columns<Right>>, never>
      : FrameOf<Flat<{ [Name in keyof Columns<Left>]: unknown }>, never>;

type KeysOfAny<T> = T extends unknown ? keyof T : never;

type FieldOfAny<T, Name> = T extends unknown ? (Name extends keyof T ? T[Name] : null) : never;

type Merged<T> = { [Name in KeysOfAny<T> & (string | number)]: FieldOfAny<T, Name> };

/** The row of a frame made from values of type `T`: objects, tuples or single values. */
export type RowFrom<T> = unknown extends T
  ? AnyRow
  : [T] extends [string | number | bigint | boolean | Date | Uint8Array | null | undefined]
    ? { value: Stored<T> }
    : [T] extends [Iterable<unknown>]
      ? AnyRow
      : [KeysOfAny<T>] extends [never]
        ? AnyRow
        : Stored<Merged<T>>;

/** The row of a frame made from `Arrays`, an object of arrays by name. */
export type RowFromArrays<Arrays> = {
  -readonly [Name in keyof Arrays]: Arrays[Name] extends ArrayLike<infer T> ? Stored<T> : unknown;
} & {};
