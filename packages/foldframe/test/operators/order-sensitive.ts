// Aggregates whose result shows every row and its place, and that change their states in place.
import {
  aggregator,
  ArrayType,
  Encoders,
  IntegerType,
  LongType,
  StructType,
  udaf,
  UserDefinedAggregateFunction,
  type MutableAggregationBuffer,
  type Row,
  type Session,
} from "foldframe";

/** The ids as digits of one number, modulo a prime. */
export function digitsOf(ids: readonly number[]): number {
  return ids.reduce((hash, id) => (hash * 101 + id + 1) % 1_000_003, 0);
}

const typedDigits = aggregator({
  zero: () => ({ hash: 0, scale: 1 }),
  reduce(b, id: number) {
    b.hash = (b.hash * 101 + id + 1) % 1_000_003;
    b.scale = (b.scale * 101) % 1_000_003;
    return b;
  },
  merge(a, b) {
    a.hash = (a.hash * b.scale + b.hash) % 1_000_003;
    a.scale = (a.scale * b.scale) % 1_000_003;
    return a;
  },
  finish: (b) => b.hash,
  bufferEncoder: Encoders.product({ hash: Encoders.long, scale: Encoders.long }),
});

const typedList = aggregator({
  zero: (): number[] => [],
  reduce: (list, id: number) => (list.push(id), list),
  merge: (a, b) => (a.length === 0 ? b : (a.push(...b.splice(0)), a)),
  finish: (list) => list.splice(0),
  outputEncoder: Encoders.array(Encoders.int),
});

class LegacyDigits extends UserDefinedAggregateFunction {
  inputSchema = new StructType().add("id", IntegerType);
  bufferSchema = new StructType().add("hash", LongType).add("scale", LongType);
  dataType = LongType;
  deterministic = true;
  initialize(buffer: MutableAggregationBuffer) {
    buffer.update(0, 0);
    buffer.update(1, 1);
  }
  update(buffer: MutableAggregationBuffer, input: Row) {
    buffer.update(0, (buffer.getLong(0) * 101 + input.getInt(0) + 1) % 1_000_003);
    buffer.update(1, (buffer.getLong(1) * 101) % 1_000_003);
  }
  merge(into: MutableAggregationBuffer, from: Row) {
    into.update(0, (into.getLong(0) * from.getLong(1) + from.getLong(0)) % 1_000_003);
    into.update(1, (into.getLong(1) * from.getLong(1)) % 1_000_003);
  }
  evaluate(buffer: Row) {
    return buffer.getLong(0);
  }
}

class LegacyList extends UserDefinedAggregateFunction {
  inputSchema = new StructType().add("id", IntegerType);
  bufferSchema = new StructType().add("ids", ArrayType(IntegerType));
  dataType = ArrayType(IntegerType);
  deterministic = true;
  initialize(buffer: MutableAggregationBuffer) {
    buffer.update(0, []);
  }
  update(buffer: MutableAggregationBuffer, input: Row) {
    const ids = buffer.get(0) as number[];
    ids.push(input.getInt(0));
    buffer.update(0, ids);
  }
  merge(into: MutableAggregationBuffer, from: Row) {
    const [ids, later] = [into.get(0), from.get(0)] as number[][];
    ids.push(...later);
    into.update(0, ids);
  }
  evaluate(buffer: Row) {
    return buffer.get(0);
  }
}

export function registerOrderSensitive(session: Session): void {
  session.udf.register("typed_digits", udaf(typedDigits));
  session.udf.register("typed_list", udaf(typedList));
  session.udf.register("legacy_digits", udaf(new LegacyDigits()));
  session.udf.register("legacy_list", udaf(new LegacyList()));
}
