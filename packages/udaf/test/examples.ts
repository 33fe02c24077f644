// Correct aggregates of both APIs, with every kind of state. All of them can travel to a worker.
import {
  aggregator,
  ArrayType,
  DoubleType,
  Encoders,
  LongType,
  MapType,
  StringType,
  StructType,
  UserDefinedAggregateFunction,
} from "foldframe";

export class LegacyAverage extends UserDefinedAggregateFunction {
  inputSchema = new StructType().add("value", LongType);
  bufferSchema = new StructType().add("sum", LongType).add("count", LongType);
  dataType = DoubleType;
  deterministic = true;
  initialize(buffer) {
    buffer.update(0, 0);
    buffer.update(1, 0);
  }
  update(buffer, input) {
    if (input.isNullAt(0)) return;
    buffer.update(0, buffer.getLong(0) + input.getLong(0));
    buffer.update(1, buffer.getLong(1) + 1);
  }
  merge(into, from) {
    into.update(0, into.getLong(0) + from.getLong(0));
    into.update(1, into.getLong(1) + from.getLong(1));
  }
  evaluate(buffer) {
    return buffer.getLong(1) === 0 ? null : buffer.getLong(0) / buffer.getLong(1);
  }
}

export class LegacyList extends UserDefinedAggregateFunction {
  inputSchema = new StructType().add("value", DoubleType);
  bufferSchema = new StructType().add("values", ArrayType(DoubleType));
  dataType = ArrayType(DoubleType);
  deterministic = true;
  initialize(buffer) {
    buffer.update(0, []);
  }
  update(buffer, input) {
    const values = buffer.getSeq(0);
    values.push(input.get(0));
    buffer.update(0, values);
  }
  merge(into, from) {
    into.update(0, into.getSeq(0).concat(from.getSeq(0)));
  }
  evaluate(buffer) {
    return buffer.getSeq(0);
  }
}

/** A slot that starts as null, a map slot and a struct result. */
export class LegacyProfile extends UserDefinedAggregateFunction {
  inputSchema = new StructType().add("value", StringType);
  bufferSchema = new StructType().add("last", StringType).add("n", MapType(StringType, LongType));
  dataType = new StructType().add("last", StringType).add("kinds", LongType);
  deterministic = true;
  initialize(buffer) {
    buffer.update(1, new Map());
  }
  update(buffer, input) {
    if (input.isNullAt(0)) return;
    const counts = buffer.getMap(1);
    counts.set(input.getString(0), (counts.get(input.getString(0)) ?? 0) + 1);
    buffer.update(0, input.getString(0));
    buffer.update(1, counts);
  }
  merge(into, from) {
    const counts = into.getMap(1);
    for (const [key, n] of from.getMap(1)) counts.set(key, (counts.get(key) ?? 0) + n);
    into.update(1, counts);
    if (!from.isNullAt(0)) into.update(0, from.getString(0));
  }
  evaluate(buffer) {
    return [buffer.getString(0), buffer.getMap(1).size];
  }
}

export const average = aggregator({
  name: "average",
  zero: () => ({ sum: 0, count: 0 }),
  reduce: (b, x: number) => ({ sum: b.sum + x, count: b.count + 1 }),
  merge: (a, b) => ({ sum: a.sum + b.sum, count: a.count + b.count }),
  finish: (b) => (b.count === 0 ? null : b.sum / b.count),
  bufferEncoder: Encoders.product({ sum: Encoders.double, count: Encoders.long }),
});

/** A nested flat state that depends on the order of the rows. */
export const ends = aggregator({
  zero: () => ({ seen: false, ends: [0, 0] }),
  reduce: (b, x: number) => ({ seen: true, ends: [b.seen ? b.ends[0] : x, x] }),
  merge: (a, b) =>
    a.seen && b.seen ? { seen: true, ends: [a.ends[0], b.ends[1]] } : a.seen ? a : b,
  finish: (b) => (b.seen ? b.ends : []),
  bufferEncoder: Encoders.product({
    seen: Encoders.boolean,
    ends: Encoders.tuple(Encoders.int, Encoders.double),
  }),
  outputEncoder: Encoders.array(Encoders.double),
});

export const list = aggregator({
  zero: (): number[] => [],
  reduce: (values, x: number) => (values.push(x), values),
  merge: (a, b) => (a.push(...b), a),
  finish: (values) => values,
  bufferEncoder: Encoders.array(Encoders.double),
  outputEncoder: Encoders.array(Encoders.double),
});

export const bareDistinct = aggregator({
  zero: () => new Set<number>(),
  reduce: (seen, x: number) => seen.add(x),
  merge: (a, b) => new Set([...a, ...b]),
  finish: (seen) => seen.size,
});

export class Span {
  low = Infinity;
  high = -Infinity;
  widen(low, high) {
    this.low = Math.min(this.low, low);
    this.high = Math.max(this.high, high);
    return this;
  }
}

export const beanSpan = aggregator({
  zero: () => new Span(),
  reduce: (span, x: number) => span.widen(x, x),
  merge: (a, b) => a.widen(b.low, b.high),
  finish: (span) => span.high - span.low,
  bufferEncoder: Encoders.bean(Span, { low: Encoders.double, high: Encoders.double }),
});
