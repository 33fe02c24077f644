import {
  DoubleType,
  LongType,
  StructType,
  UserDefinedAggregateFunction,
  type MutableAggregationBuffer,
  type Row,
} from "foldframe";

/** An average in the legacy API: the state is a mutable buffer with a schema. */
export class MyAverage extends UserDefinedAggregateFunction {
  inputSchema = new StructType().add("value", LongType);
  bufferSchema = new StructType().add("sum", LongType).add("count", LongType);
  dataType = DoubleType;
  deterministic = true;

  initialize(buffer: MutableAggregationBuffer) {
    buffer.update(0, 0);
    buffer.update(1, 0);
  }

  update(buffer: MutableAggregationBuffer, input: Row) {
    if (input.isNullAt(0)) return;
    buffer.update(0, buffer.getLong(0) + input.getLong(0));
    buffer.update(1, buffer.getLong(1) + 1);
  }

  merge(into: MutableAggregationBuffer, from: Row) {
    into.update(0, into.getLong(0) + from.getLong(0));
    into.update(1, into.getLong(1) + from.getLong(1));
  }

  evaluate(buffer: Row) {
    return buffer.getLong(0) / buffer.getLong(1);
  }
}
