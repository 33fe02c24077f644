export {
  ArrayType,
  BinaryType,
  BooleanType,
  ByteType,
  DateType,
  DayTimeIntervalType,
  DecimalType,
  DoubleType,
  Encoders,
  FloatType,
  IntegerType,
  LongType,
  MapType,
  NullType,
  ShortType,
  StringType,
  StructField,
  StructType,
  TimestampNTZType,
  TimestampType,
  YearMonthIntervalType,
  type DataType,
  type Encoder,
} from "@foldframe/core/data";
export { FoldframeError } from "@foldframe/core/base";

// Columns, and the functions that make them.
export { Column, TypedColumn, Window, WindowSpec } from "@foldframe/core/api";
export * from "@foldframe/core/api/frame/functions";
export {
  aggregator,
  Aggregator,
  Aggregators,
  assertLaws,
  checkLaws,
  udaf,
  UserDefinedAggregateFunction,
  type AggregatorColumn,
  type AggregatorDefinition,
  type LawFailure,
  type LawOptions,
  type LawReport,
  type MutableAggregationBuffer,
  type Row,
  type UserDefinedAggregate,
} from "@foldframe/udaf";

// Sessions and frames.
export { createSession } from "./create-session";
export { broadcast, DataFrame, Session } from "@foldframe/core/api";
export type {
  AsyncOptions,
  DataFrameReader,
  DataFrameWriter,
  Dataset,
  KeyValueGroupedDataset,
  RelationalGroupedDataset,
  SessionOptions,
} from "@foldframe/core/api";
export type { Progress } from "@foldframe/core/plan";

// The tables of other libraries.
export type { ArrowOptions, ArrowTable } from "@foldframe/core/plan";
export { toDanfo } from "@foldframe/danfo";
export { sparkEngine, type SparkOptions } from "@foldframe/spark";

// Notebooks.
export type { HtmlOptions } from "@foldframe/core/api";
export { plot, type PlotOptions } from "@foldframe/plot";
