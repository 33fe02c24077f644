// A legacy aggregate whose buffer and result are arrays, used twice in one aggregation.
import {
  ArrayType,
  col,
  createSession,
  DoubleType,
  StructType,
  udaf,
  UserDefinedAggregateFunction,
  type MutableAggregationBuffer,
  type Row,
} from "foldframe";

class GatherValues extends UserDefinedAggregateFunction {
  inputSchema = new StructType().add("value", DoubleType);
  bufferSchema = new StructType().add("values", ArrayType(DoubleType));
  dataType = ArrayType(DoubleType);
  deterministic = false;

  initialize(buffer: MutableAggregationBuffer) {
    buffer.update(0, []);
  }

  update(buffer: MutableAggregationBuffer, input: Row) {
    if (input.isNullAt(0)) return;
    const values = buffer.getSeq<number>(0);
    values.push(input.getDouble(0));
    buffer.update(0, values);
  }

  merge(into: MutableAggregationBuffer, from: Row) {
    into.update(0, into.getSeq(0).concat(from.getSeq(0)));
  }

  evaluate(buffer: Row) {
    return buffer.getSeq(0);
  }
}

const gather = udaf(new GatherValues());

const df = createSession()
  .createDataFrame([
    [92, "", 2, 266],
    [93, "1", 1000, 288],
    [92, "1", 1750, 288],
    [92, "D", 25, 472],
  ])
  .toDF("ID", "name", "idsum", "indx");

df.groupBy("ID")
  .agg(gather(col("indx")).alias("indx"), gather(col("idsum")).alias("idsum"))
  .show(20, false);
