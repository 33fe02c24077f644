import { aggregateFunction, type SavedStates } from "../column/aggregate-function";
import type { Column, ColumnOrName } from "../column/column";
import type { Applied, Constant, FirstArgument } from "../column/column-function";
import type { ListOf, Present } from "../typing/column-types";

/** A percentile of a column: one answer for one fraction, and an array of them for an array. */
export interface PercentileFunction<Input, One, Many> extends SavedStates<
  [Input, Constant<number | readonly number[]>, number?],
  number | null
> {
  <C extends ColumnOrName, P extends number | readonly number[] | Column>(
    column: C,
    percentage: P,
    option?: ColumnOrName | number,
  ): Applied<[Input], (P extends number ? One : P extends Column ? unknown : Many) | null, [C]>;
}

type Approximate = PercentileFunction<unknown, FirstArgument, ListOf<Present<FirstArgument>>>;

/** The exact percentile, interpolated. A third argument says how often each row counts. */
export const percentile = aggregateFunction("percentile") as PercentileFunction<
  number,
  number,
  number[]
>;
/** A value whose rank is within `1 / accuracy` of the percentage. The accuracy is 10,000 unless given. */
export const percentileApprox = aggregateFunction("percentile_approx") as Approximate;
/** The same as `percentileApprox`. */
export const approxPercentile = aggregateFunction("approx_percentile") as Approximate;
