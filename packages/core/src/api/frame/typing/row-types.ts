import type {
  ElementOf,
  Less,
  ListOf,
  NameOf,
  NullIn,
  Present,
  Shifted,
  Unmatched,
  ValueIn,
  ValueOf,
} from "./column-types";
import type { AnyRow, StoredFields } from "./stored";

// Each step opens with a condition on its bare parameter. For a generic row, the compiler can then take the same step
// on its bound, and so check the steps that follow.

/** What `collect()` gives for each row of a `DataFrame<Row>`. */
export type Collected<Row> = Row extends
  object | string | number | bigint | boolean | null | undefined
  ? UnlessAny<Row, Row>
  : AnyRow;

type UnlessAny<Row, Known> = 0 extends 1 & Row ? AnyRow : Known;

/** The columns of a `DataFrame<Row>`. Those of a Dataset of scalars or tuples are not tracked. */
export type ColumnsOf<Row> = Row extends Iterable<unknown> | Date | null
  ? AnyRow
  : Row extends object
    ? UnlessAny<Row, StoredFields<Row>>
    : AnyRow;

/** The names that are spelt out in `Columns`, without its index signature. */
export type KnownNames<Columns> = keyof {
  [Name in keyof Columns as string extends Name ? never : Name]: true;
} &
  (string | number);

/** The keys of `Columns` that are `Name` in any case. */
export type KeyFor<Columns, Name extends string> =
  KnownNames<Columns> extends infer Key extends string | number
    ? Key extends unknown
      ? Lowercase<`${Key}`> extends Lowercase<Name>
        ? Key & keyof Columns
        : never
      : never
    : never;

/** The values of the column or the struct field called `Name`. */
export type Lookup<Columns, Name extends string> = string extends Name
  ? unknown
  : Name extends keyof Columns
    ? Columns[Name]
    : [KeyFor<Columns, Name>] extends [never]
      ? Name extends `${infer Head}.${infer Rest}`
        ? FieldOf<Lookup<Columns, Head>, Rest>
        : unknown
      : Columns[KeyFor<Columns, Name>];

type FieldOf<Struct, Path extends string> = unknown extends Struct
  ? unknown
  : Struct extends null
    ? null
    : Struct extends Iterable<unknown>
      ? unknown
      : Lookup<Struct, Path>;

/** `Value` with each of its placeholders settled against `Columns`. */
export type Settled<Columns, Value> = unknown extends Value
  ? unknown
  : Value extends null | Unmatched
    ? null
    : Value extends ValueIn<infer Name>
      ? Lookup<Columns, Name>
      : Value extends NullIn<infer Name>
        ? Extract<Lookup<Columns, Name>, null>
        : Value extends Shifted<infer Name>
          ? DateOrNumber<Lookup<Columns, Name>>
          : Value extends Less<infer Inner, infer Name>
            ? Date extends DateOrNumber<Lookup<Columns, Name>>
              ? number
              : Settled<Columns, Inner>
            : Value extends Present<infer Inner>
              ? Exclude<Settled<Columns, Inner>, null>
              : Value extends ListOf<infer Inner>
                ? Settled<Columns, Inner>[]
                : Value extends ElementOf<infer Inner>
                  ? Element<Settled<Columns, Inner>>
                  : Value;

type DateOrNumber<Value> = Value extends null ? never : Value extends Date ? Date : number;

type Element<Value> = Value extends null
  ? never
  : Value extends ReadonlyMap<unknown, infer Item> | readonly (infer Item)[]
    ? Item
    : unknown;

/** The key of the output column: a path gives its last step, and a star any number of columns. */
type OutputName<Columns, Name extends string> =
  Name extends KnownNames<Columns>
    ? Name
    : Name extends `${string}${"*" | "`" | "."}${string}`
      ? string
      : Name;

type Output<Columns, Items> = {
  [
    Item in Items as Item extends "*" ? never : OutputName<Columns, NameOf<Item>>
  ]: string extends OutputName<Columns, NameOf<Item>> ? unknown : Settled<Columns, ValueOf<Item>>;
};

export interface Entry<Name extends PropertyKey = PropertyKey, Value = unknown> {
  name: Name;
  value: Value;
}

type EntryOf<T, Name> = Name extends keyof T ? Entry<Name, T[Name]> : never;

export type FromEntries<Entries extends Entry> = { [E in Entries as E["name"]]: E["value"] } & {};

/**
 * `T` as one plain object type. It is rebuilt from its entries, since a type that is mapped from
 * `T` remembers `T`, and the compiler gives up on a row that remembers twenty steps. The condition
 * keeps TypeScript 5.0 from remembering the alias instead.
 */
export type Flat<T> = T extends unknown
  ? FromEntries<EntryOf<T, KnownNames<T>> | (string extends keyof T ? Entry<string> : never)>
  : never;

/** The row that selecting `Items`, a union of columns and names, makes from `Columns`. */
export type Selected<Columns, Items> = Columns extends unknown
  ? Flat<Output<Columns, Items> & ("*" extends Items ? Columns : unknown)>
  : never;

/** `Columns` less those called `Names`. With a name that is not known, any may be gone. */
export type Without<Columns, Names extends string> = Columns extends unknown
  ? string extends Names
    ? AnyRow
    : Flat<{
        [
          Key in keyof Columns as Lowercase<Key & string> extends Lowercase<Names> ? never : Key
        ]: Columns[Key];
      }>
  : never;

/** `Columns` with those of `Added`, which replace any of the same name. */
export type With<Columns, Added> = Added extends unknown
  ? Flat<Without<Columns, KnownNames<Added> & string> & Added>
  : never;

/** `Columns` after a step that may put a null in any of them. */
export type Nullable<Columns> = { [Name in keyof Columns]: Columns[Name] | null } & {};
