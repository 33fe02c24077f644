import {
  ArrayType,
  DoubleType,
  LongType,
  StructType,
  UserDefinedAggregateFunction,
  type DataType,
  type MutableAggregationBuffer,
  type Row,
} from "foldframe";

abstract class OfDoubles extends UserDefinedAggregateFunction {
  inputSchema = new StructType().add("x", DoubleType);
  dataType: DataType = DoubleType;
  deterministic = true;
  initialize(buffer: MutableAggregationBuffer): void {
    for (let i = 0; i < buffer.length; i++) buffer.update(i, 0);
  }
}

export class Average extends OfDoubles {
  bufferSchema = new StructType().add("sum", DoubleType).add("count", LongType);
  update(buffer: MutableAggregationBuffer, input: Row): void {
    if (input.isNullAt(0)) return;
    buffer.update(0, buffer.getDouble(0) + input.getDouble(0));
    buffer.update(1, buffer.getLong(1) + 1);
  }
  merge(into: MutableAggregationBuffer, from: Row): void {
    into.update(0, into.getDouble(0) + from.getDouble(0));
    into.update(1, into.getLong(1) + from.getLong(1));
  }
  evaluate(buffer: Row): number {
    return buffer.getDouble(0) / buffer.getLong(1);
  }
}

export class Harmonic extends Average {
  override update(buffer: MutableAggregationBuffer, input: Row): void {
    if (input.isNullAt(0)) return;
    buffer.update(0, buffer.getDouble(0) + 1 / input.getDouble(0));
    buffer.update(1, buffer.getLong(1) + 1);
  }
  override evaluate(buffer: Row): number {
    return buffer.getLong(1) / buffer.getDouble(0);
  }
}

export class Products extends OfDoubles {
  override inputSchema = new StructType().add("x", DoubleType).add("y", DoubleType);
  bufferSchema = new StructType().add("total", DoubleType);
  update(buffer: MutableAggregationBuffer, input: Row): void {
    if (input.isNullAt(0) || input.isNullAt(1)) return;
    buffer.update(0, buffer.getDouble(0) + input.getDouble(0) * input.getDouble(1));
  }
  merge(into: MutableAggregationBuffer, from: Row): void {
    into.update(0, into.getDouble(0) + from.getDouble(0));
  }
  evaluate(buffer: Row): number {
    return buffer.getDouble(0);
  }
}

export class Variance extends OfDoubles {
  bufferSchema = new StructType().add("n", LongType).add("mean", DoubleType).add("m2", DoubleType);
  update(buffer: MutableAggregationBuffer, input: Row): void {
    if (input.isNullAt(0)) return;
    const x = input.getDouble(0);
    const n = buffer.getLong(0) + 1;
    const before = buffer.getDouble(1);
    const mean = before + (x - before) / n;
    buffer.update(0, n);
    buffer.update(1, mean);
    buffer.update(2, buffer.getDouble(2) + (x - before) * (x - mean));
  }
  merge(into: MutableAggregationBuffer, from: Row): void {
    const count = into.getLong(0);
    const n = count + from.getLong(0);
    const delta = from.getDouble(1) - into.getDouble(1);
    const share = n === 0 ? 0 : from.getLong(0) / n;
    into.update(0, n);
    into.update(1, into.getDouble(1) + delta * share);
    into.update(2, into.getDouble(2) + from.getDouble(2) + delta * delta * count * share);
  }
  evaluate(buffer: Row): number {
    return buffer.getDouble(2) / (buffer.getLong(0) - 1);
  }
}

export class List extends OfDoubles {
  bufferSchema = new StructType().add("values", ArrayType(DoubleType));
  override dataType = ArrayType(DoubleType);
  override initialize(buffer: MutableAggregationBuffer): void {
    buffer.update(0, []);
  }
  update(buffer: MutableAggregationBuffer, input: Row): void {
    const values = buffer.getSeq<number>(0);
    values.push(input.getDouble(0));
    buffer.update(0, values);
  }
  merge(into: MutableAggregationBuffer, from: Row): void {
    into.update(0, into.getSeq(0).concat(from.getSeq(0)));
  }
  evaluate(buffer: Row): number[] {
    return buffer.getSeq(0);
  }
}
