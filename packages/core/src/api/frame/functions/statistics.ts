import { aggregateFunction, type BuiltInAggregate } from "../column/aggregate-function";
import type { Constant, FirstArgument } from "../column/column-function";
import type { ListOf, Present } from "../typing/column-types";

const ofOne = (name: string): BuiltInAggregate<[number], number | null> => aggregateFunction(name);
const ofTwo = (name: string): BuiltInAggregate<[number, number], number | null> =>
  aggregateFunction(name);
const ofFlags = (name: string): BuiltInAggregate<[boolean], boolean | null> =>
  aggregateFunction(name);
const joining = (name: string): BuiltInAggregate<[unknown, Constant<string>?], string | null> =>
  aggregateFunction(name, { constants: [1] });

/** The sample variance, or null if there are fewer than two values. */
export const varSamp = ofOne("var_samp");
/** The population variance. */
export const varPop = ofOne("var_pop");
/** The sample standard deviation, or null if there are fewer than two values. */
export const stddevSamp = ofOne("stddev_samp");
/** The same as `stddevSamp`. */
export const std = ofOne("std");
/** The population standard deviation. */
export const stddevPop = ofOne("stddev_pop");
/** The population skewness. */
export const skewness = ofOne("skewness");
/** The population excess kurtosis. */
export const kurtosis = ofOne("kurtosis");
/** The middle value, or the mean of the two middle values. */
export const median = ofOne("median");
/** The product of the values, as a double. */
export const product = ofOne("product");
/** Like `sum`, but null on overflow. */
export const trySum = ofOne("try_sum");
/** Like `avg`, but null on overflow. */
export const tryAvg = ofOne("try_avg");
/** The bits that every integer has. */
export const bitAnd = ofOne("bit_and");
/** The bits that some integer has. */
export const bitOr = ofOne("bit_or");
/** The bits that an odd number of the integers have. */
export const bitXor = ofOne("bit_xor");
/** Pearson's correlation coefficient. */
export const corr = ofTwo("corr");
/** The population covariance. */
export const covarPop = ofTwo("covar_pop");
/** The sample covariance. */
export const covarSamp = ofTwo("covar_samp");
/** For `(y, x)`: the mean of `x` over the pairs that hold no null. */
export const regrAvgx = ofTwo("regr_avgx");
/** For `(y, x)`: the mean of `y` over the pairs that hold no null. */
export const regrAvgy = ofTwo("regr_avgy");
/** For `(y, x)`: where the least-squares line meets the `y` axis. */
export const regrIntercept = ofTwo("regr_intercept");
/** For `(y, x)`: the slope of the least-squares line. */
export const regrSlope = ofTwo("regr_slope");
/** For `(y, x)`: the coefficient of determination. */
export const regrR2 = ofTwo("regr_r2");
/** For `(y, x)`: the sum of squares of `x` about its mean. */
export const regrSxx = ofTwo("regr_sxx");
/** For `(y, x)`: the sum of cross products about the means. */
export const regrSxy = ofTwo("regr_sxy");
/** For `(y, x)`: the sum of squares of `y` about its mean. */
export const regrSyy = ofTwo("regr_syy");
/** The number of pairs that hold no null. */
export const regrCount = aggregateFunction<[number, number], number>("regr_count");
/** The number of rows in which the condition is true. */
export const countIf = aggregateFunction<[boolean], number>("count_if");
/** Whether every value that is not null is true. */
export const boolAnd = ofFlags("bool_and");
/** The same as `boolAnd`. */
export const every = ofFlags("every");
/** Whether some value is true. */
export const boolOr = ofFlags("bool_or");
/** The same as `boolOr`. */
export const some = ofFlags("some");
/** The same as `boolOr`. */
export const any = ofFlags("any");
/** The first column's value in the row where the second is least. */
export const minBy = aggregateFunction<[unknown, unknown], FirstArgument | null>("min_by");
/** The first column's value in the row where the second is greatest. */
export const maxBy = aggregateFunction<[unknown, unknown], FirstArgument | null>("max_by");
/** The most frequent value. Of several, any; or with `true`, the least. */
export const mode = aggregateFunction<[unknown, Constant<boolean>?], FirstArgument>("mode");
/** The value of some row, or with `true` of some row in which it is not null. */
export const anyValue = aggregateFunction<[unknown, Constant<boolean>?], FirstArgument>(
  "any_value",
);
/** The same as `collectList`. */
export const arrayAgg = aggregateFunction<[unknown], ListOf<Present<FirstArgument>>>("array_agg");
/** The `k` largest values that are not null, as a descending array. */
export const topK = aggregateFunction<[unknown, Constant<number>], ListOf<Present<FirstArgument>>>(
  "top_k",
);
/** The number of distinct values: exact up to 512, then within about 5 %, or the given share. */
export const approxCountDistinct = aggregateFunction<[unknown, Constant<number>?], number>(
  "approx_count_distinct",
);
/** The values that are not null, joined in input order by an optional delimiter. */
export const listagg = joining("listagg");
/** The same as `listagg`. */
export const stringAgg = joining("string_agg");
