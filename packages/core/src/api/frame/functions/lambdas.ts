import { Column, type ColumnOrName } from "../column/column";
import { callColumn } from "../column/column-function";
import { invalidArgument } from "../invalid-argument";
import type { ElementOf, ListOf, NeedsOf, NullsOf, ValueOf } from "../typing/column-types";
import type { ColumnOf } from "../typing/derived-columns";

// Each JavaScript function here is called once, with columns that stand for the elements.

type Variable<Value> = Column<Value, string, never>;
type Item<C> = Variable<ElementOf<ValueOf<C>>>;
type Index = Variable<number>;
type Unknown = Variable<unknown>;
type OfMap<R> = (key: Unknown, value: Unknown) => R;

/** A column of `Value` that is null where one of `Given` is, and reads what they and the lambda's result `R` do. */
type Over<Value, Given, R> = ColumnOf<Value | NullsOf<ValueOf<Given>>, string, NeedsOf<Given | R>>;

/** The result of `change` for each element, which also gets the index from 0. */
export function transform<C extends ColumnOrName, R extends Column>(
  array: C,
  change: (x: Item<C>, index: Index) => R,
): Over<ListOf<ValueOf<R>>, C, R> {
  return callColumn("transform", [array, lambda(change, 2)]);
}

/** The elements for which `test` is true. */
export function filter<C extends ColumnOrName, R extends Column>(
  array: C,
  test: (x: Item<C>, index: Index) => R,
): Over<ValueOf<C>, C, R> {
  return callColumn("filter", [array, lambda(test, 2)]);
}

/** Whether `test` is true of some element; null if of none, and null of one. */
export function exists<C extends ColumnOrName, R extends Column>(
  array: C,
  test: (x: Item<C>) => R,
): Over<boolean | null, C, R> {
  return callColumn("exists", [array, lambda(test, 1)]);
}

/** Whether `test` is true of every element; null if false of none, and null of one. */
export function forall<C extends ColumnOrName, R extends Column>(
  array: C,
  test: (x: Item<C>) => R,
): Over<boolean | null, C, R> {
  return callColumn("forall", [array, lambda(test, 1)]);
}

function folding(name: string) {
  return <C extends ColumnOrName, S extends Column, R extends Column, F extends Column = R>(
    array: C,
    start: S,
    merge: (state: Variable<ValueOf<S>>, x: Item<C>) => R,
    finish?: (state: Variable<ValueOf<S>>) => F,
  ): Over<ValueOf<F> | null, C, S | R | F> =>
    callColumn(name, [array, start, lambda(merge, 2), finish && lambda(finish, 1)]);
}

/** Folds the elements into `start` by `merge`, which must give the type of `start`, and then applies `finish`. */
export const aggregate = folding("aggregate");
/** The same as `aggregate`. */
export const reduce = folding("reduce");

/** The result of `combine` at each index. The shorter array is padded with nulls. */
export function zipWith<A extends ColumnOrName, B extends ColumnOrName, R extends Column>(
  left: A,
  right: B,
  combine: (
    x: Variable<ElementOf<ValueOf<A>> | null>,
    y: Variable<ElementOf<ValueOf<B>> | null>,
  ) => R,
): Over<ListOf<ValueOf<R>>, A | B, R> {
  return callColumn("zip_with", [left, right, lambda(combine, 2)]);
}

/** The array in ascending order with nulls last; or by a comparator, whose number is negative if `a` comes first. */
export function arraySort<C extends ColumnOrName, R extends Column = never>(
  array: C,
  compare?: (a: Item<C>, b: Item<C>) => R,
): Over<ValueOf<C>, C, R> {
  const sign = (order: Column): Column => (callColumn("signum", [order]) as Column).cast("int");
  return callColumn("array_sort", [array, compare && lambda(compare, 2, sign)]);
}

/** The map with the keys that `change` gives. A null or repeated key is an error. */
export function transformKeys<C extends ColumnOrName, R extends Column>(
  map: C,
  change: OfMap<R>,
): Over<Map<unknown, unknown>, C, R> {
  return callColumn("transform_keys", [map, lambda(change, 2)]);
}

/** The map with the values that `change` gives. */
export function transformValues<C extends ColumnOrName, R extends Column>(
  map: C,
  change: OfMap<R>,
): Over<Map<unknown, unknown>, C, R> {
  return callColumn("transform_values", [map, lambda(change, 2)]);
}

/** The entries for which `test` is true. */
export function mapFilter<C extends ColumnOrName, R extends Column>(
  map: C,
  test: OfMap<R>,
): Over<ValueOf<C>, C, R> {
  return callColumn("map_filter", [map, lambda(test, 2)]);
}

/** For each key of either map, the result of `combine`. A missing value is null. */
export function mapZipWith<A extends ColumnOrName, B extends ColumnOrName, R extends Column>(
  left: A,
  right: B,
  combine: (key: Unknown, x: Unknown, y: Unknown) => R,
): Over<Map<unknown, unknown>, A | B, R> {
  return callColumn("map_zip_with", [left, right, lambda(combine, 3)]);
}

let variables = 0;

function lambda(code: unknown, count: number, finish = (result: Column) => result): Column {
  if (typeof code !== "function")
    throw invalidArgument("A lambda", "a function of columns, such as (x) => x.plus(1)", code);
  // No column is likely to have such a name, and no lambda around this one does.
  const names = Array.from({ length: count }, () => `λ${++variables}`);
  const result = (code as (...given: Column[]) => unknown)(
    ...names.map((name) => new Column(() => ({ kind: "column", path: [name] }))),
  );
  if (!(result instanceof Column)) {
    throw invalidArgument(
      "The result of a lambda",
      "a column, such as x.gt(1) or lit(0), since it gets columns and not values",
      result,
    );
  }
  return new Column((scope) => ({
    kind: "lambda",
    names,
    body: finish(result as Column).build(scope),
  }));
}
