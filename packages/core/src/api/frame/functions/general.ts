import type { Column } from "../column/column";
import {
  callColumn,
  columnFunction,
  type ArgumentsFor,
  type Constant,
  type FirstArgument,
  type NullIfArgumentIs,
} from "../column/column-function";
import type { NeedsOf, NullsOf, Present, ValueOf } from "../typing/column-types";

type Last<Args> = Args extends readonly [...unknown[], infer Arg] ? Arg : Args[number & keyof Args];

/** The values of the first argument, with nulls only if the last has them. */
type Filled<Args extends readonly unknown[]> = Column<
  Present<ValueOf<Args[0]>> | NullsOf<ValueOf<Last<Args>>>,
  string,
  NeedsOf<Args[number]>
>;

type NumberOrNull = number | NullIfArgumentIs;

/** The first argument that is not null. */
export function coalesce<const Args extends Readonly<ArgumentsFor<[unknown, ...unknown[]]>>>(
  ...args: Args
): Filled<Args> {
  return callColumn("coalesce", args);
}
/** The first value, or the second if that is null. */
export function nvl<const Args extends Readonly<ArgumentsFor<[unknown, unknown]>>>(
  ...args: Args
): Filled<Args> {
  return callColumn("nvl", args);
}
/** The same as `nvl`. */
export function ifnull<const Args extends Readonly<ArgumentsFor<[unknown, unknown]>>>(
  ...args: Args
): Filled<Args> {
  return callColumn("ifnull", args);
}
/** The second value if the first is not null, and else the third. */
export const nvl2 = columnFunction<[unknown, unknown, unknown], unknown>("nvl2");
/** Null if the two values are equal, and else the first. */
export const nullif = columnFunction<[unknown, unknown], FirstArgument | null>("nullif");
/** Null for zero, and else `x`. */
export const nullifzero = columnFunction<[number], FirstArgument | null>("nullifzero");
/** Zero for null, and else `x`. */
export const zeroifnull = columnFunction<[number], number>("zeroifnull");
/** `(x, otherwise)`: `x`, unless it is NaN. */
export const nanvl = columnFunction<[number, number], NumberOrNull>("nanvl");
/** Whether the value is null. */
export const isnull = columnFunction<[unknown], boolean>("isnull");
/** Whether the value is not null. */
export const isnotnull = columnFunction<[unknown], boolean>("isnotnull");
/** Whether the number is NaN. False for null. */
export const isnan = columnFunction<[unknown], boolean>("isnan");
/** `(left, right)`: the same as `eqNullSafe`. */
export const equalNull = columnFunction<[unknown, unknown], boolean>("equal_null");
/** The greatest argument that is not null. */
export const greatest = columnFunction<[unknown, unknown, ...unknown[]], FirstArgument>("greatest");
/** The least argument that is not null. */
export const least = columnFunction<[unknown, unknown, ...unknown[]], FirstArgument>("least");
/** Spark's 32-bit Murmur3 hash of the values. */
export const hash = columnFunction<[unknown, ...unknown[]], number>("hash");
/** The name of the argument's type. */
export const typeOf = columnFunction<[unknown], string>("typeof");
/** A random UUID as text. */
export const uuid = columnFunction<[], string>("uuid");
/** Fails the query with this message, if a row reaches it. */
export const raiseError = columnFunction<[Constant<string>], null>("raise_error", {
  constants: [0],
});
/** `(condition[, message])`: null if the condition is true; else it fails the query. */
export const assertTrue = columnFunction<[unknown, Constant<string>?], null>("assert_true", {
  constants: [1],
});
/** A number that rises with each row: here from 0, and on Spark with gaps between partitions. */
export const monotonicallyIncreasingId = columnFunction<[], number>("monotonically_increasing_id");

/** The URL of the file that each row was read from, or the empty string. */
export const inputFileName = columnFunction<[], string>("input_file_name");
