import { columnFunction, type FirstArgument } from "../column/column-function";
import type { ElementOf } from "../typing/column-types";

type Element = ElementOf<FirstArgument>;

/** One row for each element of an array, in `col`, or each entry of a map, in `key` and `value`. */
export const explode = columnFunction<[unknown], Element>("explode");
/** Like `explode`, but a null or empty collection gives one row with null. */
export const explodeOuter = columnFunction<[unknown], Element | null>("explode_outer");
/** Like `explode`, with the position from 0 in a first column `pos`. */
export const posexplode = columnFunction<[unknown], unknown>("posexplode");
/** Like `posexplode`, but a null or empty collection gives one row of nulls. */
export const posexplodeOuter = columnFunction<[unknown], unknown>("posexplode_outer");
/** One row for each struct in an array, with a column for each field. */
export const inline = columnFunction<[unknown], unknown>("inline");
/** Like `inline`, but a null or empty array gives one row of nulls. */
export const inlineOuter = columnFunction<[unknown], unknown>("inline_outer");
/** `(n, value, ...)`: the values dealt into `n` rows, with nulls to fill the last. */
export const stack = columnFunction<[number, ...unknown[]], unknown>("stack");
