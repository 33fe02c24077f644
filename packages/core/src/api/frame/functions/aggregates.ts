import { aggregateFunction, withSavedStates } from "../column/aggregate-function";
import type { ColumnOrName } from "../column/column";
import {
  callColumn,
  columnFunction,
  type Applied,
  type FirstArgument,
  type NullIfArgumentIs,
} from "../column/column-function";
import type { ListOf, Present } from "../typing/column-types";

type Total = number | NullIfArgumentIs;
type List = ListOf<Present<FirstArgument>>;

/** The number of rows in which the column is not null; `count("*")` counts all rows. */
export const count = aggregateFunction<[unknown], number>("count");
/** The number of different values, or combinations of values, that hold no null. */
export const countDistinct = columnFunction<[unknown, ...unknown[]], number>("count", {
  distinct: true,
});
/** The sum, or null if there is no value. */
export const sum = aggregateFunction<[number], Total>("sum");
/** The sum of the different values. */
export const sumDistinct = columnFunction<[number], Total>("sum", { distinct: true });
/** The mean, or null if there is no value. */
export const avg = aggregateFunction<[number], Total>("avg");
/** The same as `avg`. */
export const mean = avg;
/** The least value. */
export const min = aggregateFunction<[unknown], FirstArgument>("min");
/** The greatest value. */
export const max = aggregateFunction<[unknown], FirstArgument>("max");
/** The sample variance, or null if there are fewer than two values. */
export const variance = aggregateFunction<[number], Total>("variance");
/** The sample standard deviation, or null if there are fewer than two values. */
export const stddev = aggregateFunction<[number], Total>("stddev");
/** The values that are not null, in input order. */
export const collectList = aggregateFunction<[unknown], List>("collect_list");
/** The different values that are not null. */
export const collectSet = aggregateFunction<[unknown], List>("collect_set");

/** The first value in input order, or with `ignoreNulls` the first that is not null. */
export const first = picking("first");
/** The last value in input order, or with `ignoreNulls` the last that is not null. */
export const last = picking("last");

/** With `rollup` or `cube`: 1 in rows that total over this key, else 0. */
export const grouping = columnFunction<[unknown], number>("grouping");
/** With `rollup` or `cube`: the `grouping` of each key, as the bits of one number. */
export const groupingId = columnFunction<unknown[], number>("grouping_id");

function picking(name: string) {
  const pick = <C extends ColumnOrName>(
    column: C,
    ignoreNulls = false,
  ): Applied<[unknown], FirstArgument, [C]> =>
    callColumn(name, [column], ignoreNulls ? { ignoreNulls } : {});
  return withSavedStates<typeof pick, [unknown, boolean?], FirstArgument>(name, pick);
}
/** The same as `first`. */
export const firstValue = first;
/** The same as `last`. */
export const lastValue = last;
