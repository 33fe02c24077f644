import { aggregateFunction, type SavedStates } from "../column/aggregate-function";
import { columnBuilder, operandBuilder, Column, type ColumnOrName } from "../column/column";
import type { Applied, Constant, FirstArgument } from "../column/column-function";
import { callBuilder, orderTerm } from "../column/term-builder";
import type { ListOf, Present } from "../typing/column-types";

/** A percentile of a column: one answer for one fraction, and an array of them for an array. */
interface PercentileFunction<Input, One, Many> extends SavedStates<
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

function ordered(callee: string) {
  return <C extends ColumnOrName>(
    column: C,
    percentage: number,
  ): Applied<[number], number | null, [C]> => {
    const call = callBuilder(callee, [operandBuilder(percentage)]);
    return new Column((scope) => ({
      ...call(scope),
      withinGroup: [orderTerm(columnBuilder(column)(scope))],
    }));
  };
}

/** The interpolated percentile. The column may say `.desc()`. */
export const percentileCont = ordered("percentile_cont");
/** The first value that reaches the percentage. The column may say `.desc()`. */
export const percentileDisc = ordered("percentile_disc");
