import {
  callColumn,
  LIBRARY_CLASS,
  type Applied,
  type ColumnOrName,
  type DataType,
  type StructType,
  type ValueOfType,
} from "@foldframe/core";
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
}

Object.defineProperty(UserDefinedAggregateFunction.prototype, LIBRARY_CLASS, { value: true });
