// The numbers of the fields and of the values that we use in `parquet.thrift`.

export const File = {
  version: 1,
  schema: 2,
  rows: 3,
  groups: 4,
  metadata: 5,
  writer: 6,
  orders: 7,
} as const;
export const Pair = { key: 1, value: 2 } as const;
export const Order = { ofType: 1 } as const;
export const Element = {
  type: 1,
  size: 2,
  repetition: 3,
  name: 4,
  children: 5,
  converted: 6,
  scale: 7,
  precision: 8,
  logical: 10,
} as const;
export const Group = { chunks: 1, bytes: 2, rows: 3 } as const;
export const Chunk = {
  path: 1,
  offset: 2,
  details: 3,
  pageOffsets: 4,
  pageOffsetsSize: 5,
  pageBounds: 6,
  pageBoundsSize: 7,
} as const;
export const Details = {
  type: 1,
  encodings: 2,
  path: 3,
  codec: 4,
  values: 5,
  fullSize: 6,
  size: 7,
  firstPage: 9,
  dictionaryPage: 11,
  statistics: 12,
} as const;
export const Statistics = { oldMax: 1, oldMin: 2, nulls: 3, max: 5, min: 6 } as const;
export const PageBounds = { allNull: 1, mins: 2, maxes: 3, nulls: 5 } as const;
export const PageOffsets = { pages: 1, firstRow: 3 } as const;

export const Page = {
  kind: 1,
  fullSize: 2,
  size: 3,
  checksum: 4,
  data: 5,
  dictionary: 7,
  dataV2: 8,
} as const;
export const PageKind = { data: 0, dictionary: 2, dataV2: 3 } as const;
/** A dictionary page has the first two. */
export const Data = { values: 1, encoding: 2, definitions: 3, repetitions: 4 } as const;
export const DataV2 = {
  encoding: 4,
  definitionBytes: 5,
  repetitionBytes: 6,
  compressed: 7,
} as const;

export const Physical = {
  boolean: 0,
  int32: 1,
  int64: 2,
  int96: 3,
  float: 4,
  double: 5,
  bytes: 6,
  fixedBytes: 7,
} as const;
export const Repetition = { required: 0, optional: 1, repeated: 2 } as const;
export const Encoding = {
  plain: 0,
  oldDictionary: 2,
  runs: 3,
  oldBits: 4,
  deltas: 5,
  deltaLengths: 6,
  prefixes: 7,
  dictionary: 8,
  split: 9,
} as const;
/** By their numbers. */
export const CODECS = [
  "none",
  "snappy",
  "gzip",
  "lzo",
  "brotli",
  "old lz4",
  "zstd",
  "lz4",
] as const;

/** The older annotations. Those of integers go on from `uint8` and `int8` by doubling. */
export const Converted = {
  utf8: 0,
  map: 1,
  mapEntry: 2,
  list: 3,
  enum: 4,
  decimal: 5,
  date: 6,
  timeMillis: 7,
  timeMicros: 8,
  timestampMillis: 9,
  timestampMicros: 10,
  uint8: 11,
  int8: 15,
  json: 19,
  interval: 21,
} as const;
export const Logical = {
  string: 1,
  map: 2,
  list: 3,
  enum: 4,
  decimal: 5,
  date: 6,
  time: 7,
  timestamp: 8,
  integer: 10,
  null: 11,
  json: 12,
  uuid: 14,
  float16: 15,
} as const;

/** Arrow's writers keep their own schema under this key of the metadata, in base64. */
export const SPARK_SCHEMA = "org.apache.spark.sql.parquet.row.metadata";
export const ARROW_SCHEMA = "ARROW:schema";
