import {
  DoubleType,
  isEncoder,
  plainEncoder,
  requireDataType,
  requireEncoder,
  type DataType,
  type Encoder,
} from "../../../data";
import { scalarUdf, USER_FUNCTION, type Recipe, type ScalarUdfOptions } from "../../../functions";
import { moduleExport } from "../../../user-code";
import {
  columnFunction,
  type ColumnFunction,
  type NullIfArgumentIs,
} from "../column/column-function";
import { invalidArgument, requireString } from "../invalid-argument";
import type { Widened } from "../typing/stored";

/** A JavaScript function as a function of columns. Each method gives a changed copy. */
export interface UserDefinedFunction<Args extends readonly unknown[], Value> extends ColumnFunction<
  Args,
  Value
> {
  /** Names it in its column's default name, in plans and in errors. */
  withName(name: string): UserDefinedFunction<Args, Value>;
  /** Gives null, without a call, for a row in which an argument is null. */
  skipNulls(): UserDefinedFunction<Args, Value | NullIfArgumentIs>;
  /** Says that equal arguments may give different results, so calls are never shared or moved. */
  asNondeterministic(): UserDefinedFunction<Args, Value>;
  /** Names the module that exports it, so that worker threads can run it whatever it uses. */
  fromModule(url: string | URL, exportName: string): UserDefinedFunction<Args, Value>;
}

/**
 * Makes a function of columns from a function of one row's values. It gets `null` for a null.
 * The result is a double unless `returnType` says otherwise.
 * With `inputs`, one encoder for each argument, the arguments are first cast to those types.
 *
 * @example
 * const size = udf((text: string) => text.length, IntegerType).skipNulls();
 */
export function udf<Args extends unknown[], Result>(
  code: (...args: Args) => Result,
  returnType?: DataType | Encoder<unknown>,
  inputs?: { [I in keyof Args]: Encoder<Args[I]> },
): UserDefinedFunction<Args, Widened<Result>> {
  const output = isEncoder(returnType)
    ? returnType
    : plainEncoder(requireDataType(returnType ?? DoubleType, "The second argument of udf"), true);
  if (inputs !== undefined && !Array.isArray(inputs)) {
    throw invalidArgument("The third argument of udf", "an array of encoders", inputs);
  }
  const encoders = inputs?.map((input) => requireEncoder(input, "An input of udf"));
  const misfitHint = returnType
    ? undefined
    : "Give udf a return type, as in udf(code, StringType).";
  return fluent({ flavor: "scalar", code, options: { output, inputs: encoders, misfitHint } });
}

function fluent<Args extends unknown[], Value>(
  recipe: Recipe<ScalarUdfOptions>,
): UserDefinedFunction<Args, Value> {
  const definition = scalarUdf(recipe);
  const changed = <Next>(options: Partial<ScalarUdfOptions>): UserDefinedFunction<Args, Next> =>
    fluent({ ...recipe, options: { ...recipe.options, ...options } });
  return Object.assign(columnFunction<Args, Value>(definition), {
    [USER_FUNCTION]: definition,
    withName: (name: string) => changed<Value>({ name: requireString(name, "A function's name") }),
    skipNulls: () => changed<Value | NullIfArgumentIs>({ skipNulls: true }),
    asNondeterministic: () => changed<Value>({ nondeterministic: true }),
    fromModule: (url: string | URL, exportName: string) =>
      fluent<Args, Value>({ ...recipe, module: moduleExport(url, exportName) }),
  });
}
