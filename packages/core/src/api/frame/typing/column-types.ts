// A column is built before it meets a frame, so its type says what it will read and what it will
// give in terms of column names. `row-types.ts` settles those against the frame's row type.
import type { Widened } from "./stored";

/** A column's demand on its frame: a column called `Name`, whose values are of the kind `Wanted`. */
export interface Need<Name extends string = string, Wanted = unknown> {
  readonly "~name": Name;
  readonly "~wanted": Wanted;
}

/** Stands for the values of the frame's column `Name`. */
export interface ValueIn<Name extends string> {
  readonly "~valueIn": Name;
}

/** Stands for `null` if the frame's column `Name` has nulls, and else for nothing. */
export interface NullIn<Name extends string> {
  readonly "~nullIn": Name;
}

/** Stands for a `Date` if the frame's column `Name` holds dates, and else for a number. */
export interface Shifted<Name extends string> {
  readonly "~shifted": Name;
}

/** Stands for an interval's number if the frame's column `Name` holds dates, and else for `Value`. */
export interface Less<Value, Name extends string> {
  readonly "~less": [Value, Name];
}

/** Stands for `Value` without its nulls. */
export interface Present<Value> {
  readonly "~present": Value;
}

/** Stands for an array of `Value`. */
export interface ListOf<Value> {
  readonly "~listOf": Value;
}

/** Stands for an element of the array `Value`, or for a value of the map `Value`. */
export interface ElementOf<Value> {
  readonly "~elementOf": Value;
}

/** Stands for the `null` of a `when` that has no `otherwise` yet. */
export interface Unmatched {
  readonly "~unmatched": true;
}

/** What the compiler knows of a `Column`. */
export interface Typed<Value = unknown, Name extends string = string, Needs extends Need = Need> {
  /** Carries the type parameters for the compiler. It is never set. */
  readonly "~types": { value: Value; name: Name; needs: Needs };
}

/** The values of an argument in which a string names a column. */
export type ValueOf<Arg> = Arg extends Typed
  ? Arg["~types"]["value"]
  : Arg extends string
    ? ValueIn<Arg>
    : Widened<Arg>;

/** The name that an argument gives its output column; `string` when only the engine knows. */
export type NameOf<Arg> = Arg extends Typed
  ? Arg["~types"]["name"]
  : Arg extends string
    ? Arg
    : string;

/** What an argument demands of the frame, when its values are to be of the kind `Wanted`. */
export type NeedsOf<Arg, Wanted = unknown> = Named<
  (Arg extends Typed ? Arg["~types"]["needs"] : never) | Demand<ValueOf<Arg>, Wanted>
>;

type Demand<Value, Wanted> = Value extends ValueIn<infer Name> ? Need<Name, Wanted> : never;

// A demand on an unknown name checks nothing, and would absorb the others in a union.
type Named<Needs> = Needs extends Need ? (string extends Needs["~name"] ? never : Needs) : never;

/** The part of `Value` that may be null. */
export type NullsOf<Value> = unknown extends Value
  ? never
  : Value extends null | undefined | Unmatched
    ? null
    : Value extends ValueIn<infer Name> | NullIn<infer Name>
      ? NullIn<Name>
      : never;

/** An operand, in which a string is a constant and not the name of a column. */
export type AsOperand<Arg> = Arg extends Typed ? Arg : Typed<Widened<Arg>, string, never>;

/** The result of adding to `Value` or subtracting from it. */
export type ShiftOf<Value> = unknown extends Value
  ? number
  : Value extends ValueIn<infer Name> | Shifted<infer Name>
    ? Shifted<Name>
    : Value extends Date | Less<unknown, string>
      ? Value
      : Value extends null | NullIn<string> | Unmatched
        ? never
        : number;

/** The result of subtracting `Right` from `Left`. That of two times is an interval. */
export type DifferenceOf<Left, Right> =
  Right extends ValueIn<infer Name>
    ? Less<ShiftOf<Left>, Name>
    : Right extends Date
      ? number
      : Right extends null | NullIn<string>
        ? never
        : ShiftOf<Left>;
