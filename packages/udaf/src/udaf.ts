import { callColumn, requireString, type ColumnFunction, type Stored } from "@foldframe/core/api";
import { requireEncoder, type Encoder } from "@foldframe/core/data";
import { USER_FUNCTION } from "@foldframe/core/functions";
import { moduleExport } from "@foldframe/core/user-code";
import type { AggregatorDefinition } from "./aggregator";
import type { LegacyResult, UserDefinedAggregateFunction } from "./legacy-function";
import { userAggregate, type UserAggregate } from "./user-aggregate";

/** A function of columns, or of their names, that aggregates them. Each modifier returns a new one. */
export interface UserDefinedAggregate<
  Wanted extends readonly unknown[] = unknown[],
  OUT = unknown,
> extends ColumnFunction<Wanted, OUT> {
  /** The aggregate of each group's distinct values. A null counts as one value. */
  readonly distinct: ColumnFunction<Wanted, OUT>;
  /** Each group's partial state, as bytes that `mergeStates` takes. */
  readonly state: ColumnFunction<Wanted, Uint8Array>;
  /** Merges a column of saved states, binary or base64, and finishes them. */
  readonly mergeStates: ColumnFunction<[unknown], OUT>;
  /** Names it, in errors and in the default names of columns. */
  withName(name: string): UserDefinedAggregate<Wanted, OUT>;
  /** Leaves out the rows in which any argument is null. */
  skipNulls(): UserDefinedAggregate<Wanted, OUT>;
  /** Says that equal calls may differ, so they are never computed once for both. */
  asNondeterministic(): UserDefinedAggregate<Wanted, OUT>;
  /** Says that the order of the rows does not matter, which lets rollup and cube reuse states. */
  commutative(): UserDefinedAggregate<Wanted, OUT>;
  /** Says which export of which module is this aggregate, so that workers can import it. */
  fromModule(url: string | URL, exportName: string): UserDefinedAggregate<Wanted, OUT>;
}

/** What a column must hold to become a `T`. A long is a `number` in a frame's type. */
export type WantedFor<T> = T extends bigint
  ? number | bigint
  : T extends Date | Uint8Array | string | number | boolean | null
    ? T
    : unknown;

/** One parameter for each member of a tuple. */
export type TupleParameters<IN extends readonly unknown[]> = {
  -readonly [I in keyof IN]: WantedFor<IN[I]>;
};

/** The parameters of an aggregate whose `reduce` takes `IN`: a tuple or a record may be spread. */
export type ParametersFor<IN> = unknown extends IN
  ? unknown[]
  : [IN] extends [readonly [unknown, unknown, ...unknown[]]]
    ? Extract<TupleParameters<IN>, unknown[]>
    : unknown extends WantedFor<IN>
      ? unknown[]
      : [WantedFor<IN>];

/**
 * Makes an aggregate of either API into a function of columns.
 *
 * Several arguments reach `reduce` as a tuple, or as a record under a `product` encoder. Without
 * `inputEncoder` they arrive uncast, and a null is an error unless `.skipNulls()` drops its row.
 *
 * @example
 * df.groupBy("team").agg(udaf(new MyAverage())(col("points")).alias("mean"));
 */
export function udaf<F extends UserDefinedAggregateFunction>(
  definition: F,
): UserDefinedAggregate<unknown[], LegacyResult<F>>;
export function udaf<IN, BUF, OUT>(
  definition: AggregatorDefinition<IN, BUF, OUT>,
  inputEncoder?: Encoder<IN>,
): UserDefinedAggregate<ParametersFor<IN>, Stored<OUT>>;
export function udaf(definition: unknown, inputEncoder?: unknown): unknown {
  const options =
    inputEncoder === undefined ? {} : { input: requireEncoder(inputEncoder, "inputEncoder") };
  return columnFunctionOf(userAggregate({ flavor: "aggregate", code: definition, options }));
}

function columnFunctionOf(aggregate: UserAggregate): UserDefinedAggregate {
  return Object.assign((...columns: readonly unknown[]) => callColumn(aggregate, columns), {
    [USER_FUNCTION]: aggregate,
    distinct: (...columns: readonly unknown[]) =>
      callColumn(aggregate, columns, { distinct: true }),
    state: (...columns: readonly unknown[]) => callColumn(aggregate.saved("state"), columns),
    mergeStates: (...columns: readonly unknown[]) => callColumn(aggregate.saved("merge"), columns),
    withName: (name: string) =>
      columnFunctionOf(aggregate.with({ name: requireString(name, "The name") })),
    skipNulls: () => columnFunctionOf(aggregate.with({ skipNulls: true })),
    asNondeterministic: () => columnFunctionOf(aggregate.with({ nondeterministic: true })),
    commutative: () => columnFunctionOf(aggregate.with({ commutative: true })),
    fromModule: (url: string | URL, exportName: string) =>
      columnFunctionOf(aggregate.located(moduleExport(url, exportName))),
  });
}
