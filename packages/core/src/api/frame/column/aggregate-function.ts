import type { DataType } from "../../../data";
import type { ListOf } from "../typing/column-types";
import type { ValueOfType } from "../typing/stored";
import { Column, operandBuilder, type ColumnOrName } from "./column";
import {
  callColumn,
  columnFunction,
  type Applied,
  type ColumnFunction,
  type FirstArgument,
  type FunctionOptions,
  type NullIfArgumentIs,
} from "./column-function";

/** What `mergeStates` gives when it is told no type: the result for a column of doubles. */
export type MergedResult<Value> = Value extends FirstArgument | NullIfArgumentIs
  ? Value extends FirstArgument
    ? number | null
    : null
  : Value extends ListOf<unknown>
    ? number[]
    : Value;

/** The two ways in which a built-in aggregate's work is saved and taken up again. */
export interface SavedStates<Wanted extends readonly unknown[], Value> {
  /** Each group's partial state, as bytes that `mergeStates` takes. */
  readonly state: ColumnFunction<Wanted, Uint8Array>;
  /**
   * Merges a column of saved states, binary or base64, and finishes them. The result has the type
   * that a column of doubles would give, unless `type` names another; it is never rounded to fit.
   */
  mergeStates<C extends ColumnOrName>(column: C): Applied<[unknown], MergedResult<Value>, [C]>;
  mergeStates<C extends ColumnOrName, Type extends DataType | string>(
    column: C,
    type: Type,
  ): Applied<[unknown], ValueOfType<Type> | null, [C]>;
}

/** A built-in aggregate as a function of columns. */
export interface BuiltInAggregate<Wanted extends readonly unknown[], Value>
  extends ColumnFunction<Wanted, Value>, SavedStates<Wanted, Value> {}

const names = new WeakMap<object, string>();

/** The fluent form of the built-in aggregate `name`. */
export function aggregateFunction<Wanted extends readonly unknown[], Value>(
  name: string,
  options?: FunctionOptions,
): BuiltInAggregate<Wanted, Value> {
  return withSavedStates(name, columnFunction<Wanted, Value>(name, options), options);
}

/** Adds `state` and `mergeStates` to a fluent aggregate whose signature is written out. */
export function withSavedStates<F extends object, Wanted extends readonly unknown[], Value>(
  name: string,
  f: F,
  options?: FunctionOptions,
): F & SavedStates<Wanted, Value> {
  names.set(f, name);
  return Object.assign(f, {
    state: columnFunction<Wanted, Uint8Array>(`${name}_state`, options),
    mergeStates(column: ColumnOrName, type?: DataType | string) {
      const like = type === undefined ? type : new Column(operandBuilder(null)).cast(type);
      return callColumn(`${name}_merge`, [column, like]);
    },
  });
}

/** The name in SQL of a fluent aggregate, if `value` is one. */
export function builtInAggregateName(value: unknown): string | undefined {
  return names.get(value as object);
}
