import type { Need, NeedsOf } from "./column-types";
import type { KeyFor, Lookup } from "./row-types";

/**
 * `Arg` if `Columns` has all that it needs. Otherwise a sentence, which the compiler prints as the
 * type that the argument is not assignable to. `Dropped` names more columns that it may read.
 */
export type Checked<Columns, Arg, Dropped extends string = never> =
  Verdict<Columns, Arg, Dropped> | ByBound<Columns, Arg, Dropped>;

// Inside a generic function a verdict stays open, and takes no argument. Written this way, the
// compiler finds it for the bound of the row instead, as in `T extends { amt: number }`.
type ByBound<Columns, Arg, Dropped extends string> = (Columns extends unknown
  ? { verdict: Verdict<Columns, Arg, Dropped> }
  : never)["verdict"];

type Verdict<Columns, Arg, Dropped extends string> = [
  Problem<Columns, NeedsOf<Arg>, Dropped>,
] extends [never]
  ? Arg
  : Problem<Columns, NeedsOf<Arg>, Dropped>;

/** Checks each argument of a list on its own, so that the error lands on the one at fault. */
export type AllChecked<Columns, Args, Dropped extends string = never> = {
  [I in keyof Args]: Checked<Columns, Args[I], Dropped>;
};

type Problem<Columns, Needs, Dropped extends string> =
  Needs extends Need<infer Name, infer Wanted>
    ? Name extends unknown
      ? IsThere<Columns, Name, Dropped> extends true
        ? Mismatch<Name, KindOf<Lookup<Columns, Name>>, KindOf<Wanted>>
        : `No column named '${Name}'`
      : never
    : never;

// A path may start with a qualifier, which the row type does not record, so it always passes.
type IsThere<Columns, Name extends string, Dropped extends string> = Name extends
  keyof Columns | `${string}${"." | "`" | "*"}${string}`
  ? true
  : [KeyFor<Columns, Name>] extends [never]
    ? Lowercase<Name> extends Lowercase<Dropped>
      ? true
      : // A name made from a template, such as `c${number}`, is known only at run time.
        Record<never, never> extends Record<Name, true>
        ? true
        : false
    : true;

type Mismatch<Name extends string, Held extends string, Wanted extends string> = "any" extends
  Held | Wanted
  ? never
  : [Held] extends [never]
    ? never
    : [Held & Wanted] extends [never]
      ? `Column '${Name}' holds ${Held}, where ${Wanted} are needed`
      : never;

type KindOf<Value> = unknown extends Value
  ? "any"
  : Value extends null | undefined
    ? never
    : Value extends number | bigint
      ? "numbers"
      : Value extends string
        ? "strings"
        : Value extends boolean
          ? "booleans"
          : Value extends Date
            ? "dates"
            : "nested values";
