import { type Column, type ColumnOrName } from "../column/column";
import {
  callColumn,
  columnFunction,
  type Applied,
  type Constant,
  type FirstArgument,
} from "../column/column-function";
import type { NeedsOf } from "../typing/column-types";
import type { ColumnOf } from "../typing/derived-columns";

type OtherRow<C> = Applied<[unknown], FirstArgument | null, [C]>;

/** The position of the row in its partition, from 1. Like all of these, it needs `.over(window)`. */
export const rowNumber = columnFunction<[], number>("row_number");
/** One more than the number of rows that sort before this one, so ties leave gaps. */
export const rank = columnFunction<[], number>("rank");
/** Like `rank`, but ties leave no gaps. */
export const denseRank = columnFunction<[], number>("dense_rank");
/** The share of the partition's other rows that sort before this one. */
export const percentRank = columnFunction<[], number>("percent_rank");
/** The share of the partition's rows that sort before this one or tie with it. */
export const cumeDist = columnFunction<[], number>("cume_dist");
/** Which of `n` nearly equal parts of the partition the row is in, from 1. */
export const ntile = columnFunction<[Constant<number>], number>("ntile", { constants: [0] });

/** The value `offset` rows earlier, or `defaultValue`. With `ignoreNulls`, only values count. */
export function lag<C extends ColumnOrName>(
  column: C,
  offset = 1,
  defaultValue: unknown = null,
  ignoreNulls = false,
): OtherRow<C> {
  return otherRow("lag", [column, offset, defaultValue], ignoreNulls);
}

/** The value `offset` rows later, or `defaultValue`. With `ignoreNulls`, only values count. */
export function lead<C extends ColumnOrName>(
  column: C,
  offset = 1,
  defaultValue: unknown = null,
  ignoreNulls = false,
): OtherRow<C> {
  return otherRow("lead", [column, offset, defaultValue], ignoreNulls);
}

/** The value of the frame's `n`th row, from 1, or with `ignoreNulls` its `n`th value. */
export function nthValue<C extends ColumnOrName>(
  column: C,
  n: number,
  ignoreNulls = false,
): OtherRow<C> {
  return otherRow("nth_value", [column, n], ignoreNulls);
}

function otherRow(name: string, args: readonly unknown[], ignoreNulls: boolean) {
  return callColumn(name, args, { constants: [1, 2], ...(ignoreNulls ? { ignoreNulls } : {}) });
}

type Span<Name extends string, Given> = ColumnOf<{ start: Date; end: Date }, Name, NeedsOf<Given>>;

/**
 * As a key of `groupBy`, buckets of time such as `"10 minutes"`. One opens every `slide`, counted from
 * 1970 in UTC plus `start`, and a row is in each that holds its time. Rows without a time are left out.
 */
export function window<C extends ColumnOrName>(
  time: C,
  duration: string,
  slide?: string,
  start?: string,
): Span<"window", C> {
  const every = start === undefined ? slide : (slide ?? duration);
  return callColumn("window", [time, duration, every, start], { constants: [1, 2, 3] });
}

/** As a key of `groupBy`, runs of rows that agree in the other keys, and each follow within `gap`. Aggregates see them in order of time. */
export function sessionWindow<C extends ColumnOrName>(
  time: C,
  gap: string | Column,
): Span<"session_window", C> {
  return callColumn("session_window", [time, gap], { constants: [1] });
}
