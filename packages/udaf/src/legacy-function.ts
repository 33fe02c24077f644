import { callColumn, type Applied, type ColumnOrName, type ValueOfType } from "@foldframe/core/api";
import type { DataType, Encoder, StructType } from "@foldframe/core/data";
import { LIBRARY_CLASS } from "@foldframe/core/user-code";
import type { Aggregator } from "./aggregator";
import { Aggregators } from "./combinators/aggregators";
import type { MutableAggregationBuffer, Row } from "./legacy/row";
import { userAggregate } from "./user-aggregate";

/** The result of a legacy aggregate, as `collect()` gives it. */
export type LegacyResult<F extends { readonly dataType: DataType }> = ValueOfType<F["dataType"]>;

/**
 * Spark's legacy aggregate, whose state is a mutable buffer with a schema. Pass an instance to
 * `udaf` or `session.udf.register`, or call `apply` on it.
 */
export abstract class UserDefinedAggregateFunction {
  /** The arguments, by position. Each column is cast to its type here. */
  abstract readonly inputSchema: StructType;
  /** The slots of the buffer. Any slot may hold null. */
  abstract readonly bufferSchema: StructType;
  /** The type of the result. */
  abstract readonly dataType: DataType;
  /** If false, two equal calls are computed separately. */
  abstract readonly deterministic: boolean;

  /** Writes the state of no rows. Merging it with any state must give that state. */
  abstract initialize(buffer: MutableAggregationBuffer): void;
  /** Adds one row. It sees every row, nulls too. */
  abstract update(buffer: MutableAggregationBuffer, input: Row): void;
  /** Folds `from`, which has the later rows, into `into`. */
  abstract merge(into: MutableAggregationBuffer, from: Row): void;
  /** The result for a state. A struct is an object, or an array of its fields. */
  abstract evaluate(buffer: Row): unknown;

  /** This aggregate of the given columns. */
  apply<F extends UserDefinedAggregateFunction, const Args extends readonly ColumnOrName[]>(
    this: F,
    ...columns: Args
  ): Applied<unknown[], LegacyResult<F>, Args> {
    return callColumn(userAggregate({ flavor: "aggregate", code: this, options: {} }), columns);
  }

  /** This aggregate of each group's distinct values in the given columns. */
  distinct<F extends UserDefinedAggregateFunction, const Args extends readonly ColumnOrName[]>(
    this: F,
    ...columns: Args
  ): Applied<unknown[], LegacyResult<F>, Args> {
    const aggregate = userAggregate({ flavor: "aggregate", code: this, options: {} });
    return callColumn(aggregate, columns, { distinct: true });
  }

  /** Each group's buffer, as bytes that `mergeStates` takes. */
  state<const Args extends readonly ColumnOrName[]>(
    ...columns: Args
  ): Applied<unknown[], Uint8Array, Args> {
    const options = { form: "state" } as const;
    return callColumn(userAggregate({ flavor: "aggregate", code: this, options }), columns);
  }

  /** Merges a column of saved buffers, binary or base64, and evaluates them. */
  mergeStates<F extends UserDefinedAggregateFunction, C extends ColumnOrName>(
    this: F,
    column: C,
  ): Applied<unknown[], LegacyResult<F>, [C]> {
    const options = { form: "merge" } as const;
    return callColumn(userAggregate({ flavor: "aggregate", code: this, options }), [column]);
  }

  /** As `Aggregator.mapInput`. `convert` gives the one argument, or an array of several. */
  mapInput<F extends UserDefinedAggregateFunction, IN>(
    this: F,
    convert: (input: IN) => unknown,
  ): Aggregator<IN, unknown, LegacyResult<F>> {
    return Aggregators.from(this).mapInput(convert);
  }

  /** As `Aggregator.mapResult`. */
  mapResult<F extends UserDefinedAggregateFunction, OUT>(
    this: F,
    convert: (result: LegacyResult<F>) => OUT,
    outputEncoder?: Encoder<OUT>,
  ): Aggregator<unknown, unknown, OUT> {
    return Aggregators.from(this).mapResult(convert, outputEncoder);
  }

  /** As `Aggregator.where`. `test` gets the one argument, or an array of several, nulls too. */
  where<F extends UserDefinedAggregateFunction, IN>(
    this: F,
    test: (input: IN) => boolean,
  ): Aggregator<IN, unknown, LegacyResult<F>> {
    return Aggregators.from<F, IN>(this).where(test);
  }

  /** As `Aggregator.orNull`. */
  orNull<F extends UserDefinedAggregateFunction>(
    this: F,
  ): Aggregator<unknown, unknown, LegacyResult<F> | null> {
    return Aggregators.from(this).orNull();
  }
}

Object.defineProperty(UserDefinedAggregateFunction.prototype, LIBRARY_CLASS, { value: true });
