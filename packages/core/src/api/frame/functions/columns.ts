import { Column, columnBuilder, operandBuilder } from "../column/column";
import { columnFunction, type NullIfArgumentIs } from "../column/column-function";
import { requireString } from "../invalid-argument";
import type { AsOperand, NeedsOf, Unmatched, ValueIn, ValueOf } from "../typing/column-types";
import type { Total } from "../typing/derived-columns";

/** The column called `name`. `a.b` is a path into a struct, backticks quote, and `*` is all. */
export function col<Name extends string>(name: Name): Column<ValueIn<Name>, Name, NeedsOf<Name>> {
  return new Column(columnBuilder(requireString(name, "The name of a column")));
}

/** The same as `col`. */
export const column = col;

/** A constant. A whole number is an `int` if it fits and else a long; another number is a double. */
export function lit<T>(value: T): Total<ValueOf<AsOperand<T>>, T> {
  return new Column(operandBuilder(value));
}

/** A column written in SQL, such as `expr("salary * 12 AS yearly")`. */
export function expr(text: string): Column<unknown, string, never> {
  requireString(text, "The argument of expr");
  return new Column((scope) => scope.parseTerm(text));
}

/** `value` where `condition` holds. Go on with `.when(...)`, and end with `.otherwise(...)`. */
export function when<C extends Column, V>(
  condition: C,
  value: V,
): Total<ValueOf<AsOperand<V>> | Unmatched, C | V> {
  return new Column(() => ({ kind: "case", branches: [] })).when(condition, value) as never;
}

/** `NOT condition`. */
export const not = columnFunction<[unknown], boolean | NullIfArgumentIs>("not");

/** `-value`. */
export const negate = columnFunction<[unknown], number | NullIfArgumentIs>("negative");

/** Calls the function that SQL knows as `name`: a registered one, or a built-in. */
export function callFunction<const Args extends readonly (Column | string)[]>(
  name: string,
  ...args: Args
): Column<unknown, string, NeedsOf<Args[number]>> {
  const callee = requireString(name, "The name of a function");
  const builders = args.map(columnBuilder);
  return new Column((scope) => ({ kind: "call", callee, args: builders.map((b) => b(scope)) }));
}

type SortKeyFunction = <Key extends Column | string>(
  key: Key,
) => Column<unknown, string, NeedsOf<Key>>;

function sortKey(order: (key: Column) => Column): SortKeyFunction {
  return (key) => order(new Column(columnBuilder(key))) as never;
}

/** A sort key: ascending, with nulls first. */
export const asc = sortKey((key) => key.asc());
/** A sort key: descending, with nulls last. */
export const desc = sortKey((key) => key.desc());
/** A sort key: ascending, with nulls first. */
export const ascNullsFirst = sortKey((key) => key.ascNullsFirst());
/** A sort key: ascending, with nulls last. */
export const ascNullsLast = sortKey((key) => key.ascNullsLast());
/** A sort key: descending, with nulls first. */
export const descNullsFirst = sortKey((key) => key.descNullsFirst());
/** A sort key: descending, with nulls last. */
export const descNullsLast = sortKey((key) => key.descNullsLast());
/** The same as `negate`. */
export const negative = negate;
