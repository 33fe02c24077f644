import type { Callee } from "../../../functions";
import type {
  AsOperand,
  ElementOf,
  ListOf,
  NeedsOf,
  NullsOf,
  Present,
  ValueOf,
} from "../typing/column-types";
import type { ColumnOf } from "../typing/derived-columns";
import { Column, columnBuilder, operandBuilder, type ColumnOrName } from "./column";
import { callBuilder, type CallOptions } from "./term-builder";

/** A parameter that takes a column or a constant `T`: a string there is text, not a name. */
export interface Constant<T = unknown> {
  readonly "~constant": T;
}

/** In a function's result, stands for the values of its first argument. */
export interface FirstArgument {
  readonly "~firstArgument": true;
}

/** In a function's result, stands for `null` if any argument may be null. */
export interface NullIfArgumentIs {
  readonly "~nullIfArgumentIs": true;
}

/** The arguments for parameters that want the values `Wanted`. */
export type ArgumentsFor<Wanted extends readonly unknown[]> = {
  [I in keyof Wanted]: ArgumentFor<Wanted[I]>;
};

type ArgumentFor<Wanted> = unknown extends Wanted
  ? ColumnOrName | number | bigint | boolean | Date
  : Wanted extends Constant<infer T>
    ? Column | T
    : ColumnOrName | Extract<Wanted, number | bigint | boolean | Date>;

/** What the parameter at position `I` wants; past the named ones, what the rest want. */
type WantedAt<Wanted extends readonly unknown[], I> = I extends keyof Wanted
  ? Required<Wanted>[I]
  : Wanted extends readonly [unknown, ...infer Rest]
    ? WantedAt<Rest, I>
    : Wanted[number];

type IsConstant<Wanted> = unknown extends Wanted
  ? false
  : [Wanted] extends [Constant]
    ? true
    : false;

type Read<Args, Wanted extends readonly unknown[]> = {
  [I in keyof Args]: IsConstant<WantedAt<Wanted, I>> extends true ? AsOperand<Args[I]> : Args[I];
};

type NeedsOfAll<Args, Wanted extends readonly unknown[]> = {
  [I in keyof Args]: IsConstant<WantedAt<Wanted, I>> extends true
    ? NeedsOf<AsOperand<Args[I]>>
    : NeedsOf<Args[I], WantedAt<Wanted, I>>;
}[number & keyof Args];

type Result<Value, Args> = unknown extends Value
  ? unknown
  : Value extends null
    ? null
    : Value extends FirstArgument
      ? ValueOf<Args[0 & keyof Args]>
      : Value extends NullIfArgumentIs
        ? NullsOf<ValueOf<Args[number & keyof Args]>>
        : Value extends Present<infer Inner>
          ? Present<Result<Inner, Args>>
          : Value extends ListOf<infer Inner>
            ? ListOf<Result<Inner, Args>>
            : Value extends ElementOf<infer Inner>
              ? ElementOf<Result<Inner, Args>>
              : Value;

/** The column that a `ColumnFunction<Wanted, Value>` gives for `Args`. */
export type Applied<Wanted extends readonly unknown[], Value, Args> = ColumnOf<
  Result<Value, Read<Args, Wanted>>,
  string,
  NeedsOfAll<Args, Wanted>
>;

/**
 * A function of columns, or of their names, that gives a column of `Value`. `Wanted` lists the
 * values that each parameter takes: `[number]`, `[string, number?]`, or `unknown[]` for anything.
 */
export interface ColumnFunction<Wanted extends readonly unknown[], Value> {
  <const Args extends Readonly<ArgumentsFor<Wanted>>>(...args: Args): Applied<Wanted, Value, Args>;
}

export interface FunctionOptions extends CallOptions {
  /** The positions of the `Constant` parameters. */
  readonly constants?: readonly number[];
}

/**
 * The fluent form of a built-in or of a user's function. A string argument names a column, and
 * another plain value is a constant. Counts and types are checked when a frame resolves the call.
 *
 * @example
 * const upper = columnFunction<[unknown], string | NullIfArgumentIs>("upper");
 * const split = columnFunction<[string, Constant<string>], string[]>("split", { constants: [1] });
 * const collectList = columnFunction<[unknown], ListOf<Present<FirstArgument>>>("collect_list");
 */
export function columnFunction<Wanted extends readonly unknown[], Value>(
  callee: Callee,
  options: FunctionOptions = {},
): ColumnFunction<Wanted, Value> {
  return (...args) => callColumn(callee, args, options);
}

/** One call as a column, for a fluent function whose signature is written out. */
export function callColumn(
  callee: Callee,
  args: readonly unknown[],
  { constants, ...options }: FunctionOptions = {},
): Column<never, never, never> {
  const given = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
  const builders = given.map((arg, i) =>
    typeof arg === "string" && !constants?.includes(i) ? columnBuilder(arg) : operandBuilder(arg),
  );
  return new Column(callBuilder(callee, builders, options));
}
