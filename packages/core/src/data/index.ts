// Types, values, time, vectors, encoders, grouping, and the compiler of loops.
export { arrayLoop, selectLoop } from "./codegen/array-loop";
export { canCompile, compile } from "./codegen/compile";
export { LoopCache } from "./codegen/loop-cache";
export {
  firstSlotOnly,
  isFirstSlotOnly,
  runSlotLoop,
  type LoopSource,
  type SlotBatch,
} from "./codegen/slot-loop";
export { MOST_ROWS, rowsPerTurn, unrolledLoop } from "./codegen/unroll";
export { decimalToNumber, decodeWith, unsafeLong } from "./encoders/decode";
export { encodeWith } from "./encoders/encode";
export type { AnyEncoder, Encoder, Shape } from "./encoders/encoder";
export {
  Encoders,
  isCallableEncoder,
  isEncoder,
  plainEncoder,
  recordEncoder,
  requireEncoder,
} from "./encoders/encoders";
export { fittedEncoder } from "./encoders/fitted-encoder";
export { uncastEncoder } from "./encoders/uncast-encoder";
export { bucketPlaces, bucketRows, type Buckets } from "./grouping/bucket";
export { DenseGrouper } from "./grouping/dense-grouper";
export { Grouper } from "./grouping/grouper";
export type { Groups } from "./grouping/groups";
export { integersOf, KeyEncoder } from "./grouping/key-encoder";
export { layOutKeys, type KeyColumn } from "./grouping/key-layout";
export {
  findBuckets,
  KeyNumbering,
  lookupOf,
  onlyRows,
  type KeyLookup,
} from "./grouping/key-lookup";
export {
  doubleWords,
  halvesOf,
  longWords,
  writeWords,
  type WordSource,
} from "./grouping/key-words";
export { Partitioner } from "./grouping/partitioner";
export { bitCount } from "./grouping/rank-index";
export {
  addMonths,
  civilFromDays,
  dayOfMonth,
  dayOfYear,
  daysFromCivil,
  daysInMonth,
  monthOf,
  validDate,
  weekday,
  yearOf,
} from "./time/calendar";
export { patternFormatter } from "./time/format-pattern";
export {
  intervalUnit,
  parseFields,
  parseInterval,
  parseUnits,
  sumOfParts,
  type IntervalPart,
  type Invalid,
} from "./time/interval-text";
export {
  formatDate,
  formatTimestamp,
  padded,
  parseDate,
  parseTimestamp,
  trimControls,
} from "./time/iso-text";
export {
  epochSeconds,
  MICROS_PER_DAY,
  MICROS_PER_HOUR,
  MICROS_PER_MINUTE,
  MICROS_PER_SECOND,
  toInstant,
  toLocal,
  validClock,
  zoneFor,
  type LocalTime,
} from "./time/local-time";
export { DAY_NAMES, MONTH_NAMES } from "./time/names";
export { patternParser } from "./time/parse-pattern";
export { atOneInstant, now } from "./time/query-clock";
export { requireZone, SECONDS_PER_DAY, UTC, type Zone } from "./time/zone";
export {
  canAssign,
  canCast,
  canCastImplicitly,
  castIsNullable,
  commonType,
  isDatetime,
} from "./types/coercion";
export {
  ArrayType,
  BinaryType,
  BooleanType,
  ByteType,
  DateType,
  DayTimeIntervalType,
  DecimalType,
  DoubleType,
  FloatType,
  IntegerType,
  LongType,
  MapType,
  NullType,
  requireDataType,
  ShortType,
  StringType,
  structOf,
  TimestampNTZType,
  TimestampType,
  YearMonthIntervalType,
} from "./types/constructors";
export {
  containsType,
  innerTypes,
  isFloating,
  isIntegral,
  isInterval,
  isNested,
  isNumeric,
  MAX_DECIMAL_PRECISION,
  sameType,
  withNulls,
  type ArrayDataType,
  type AtomicKind,
  type DataType,
  type DecimalDataType,
  type Field,
  type IntervalDataType,
  type MapDataType,
  type StructDataType,
} from "./types/data-type";
export {
  fieldsOfInterval,
  fullInterval,
  intervalStep,
  intervalType,
  withPlainIntervals,
} from "./types/interval-fields";
export { asDecimal, bitsOf, boundedDecimal, rangeTest } from "./types/numeric-range";
export { sparkSchema, sparkType, type SparkStruct, type SparkType } from "./types/spark-json";
export { StructField, StructType } from "./types/struct-type";
export { intervalNamed, isDataType, typeName } from "./types/type-name";
export { compareValues } from "./values/compare";
export { crc32 } from "./values/crc32";
export { formatDecimal, parseDecimal } from "./values/decimal-text";
export {
  absExact,
  addExact,
  divideExact,
  multiplyExact,
  negateExact,
  powerOfTen,
  remainderExact,
  rescale,
  subtractExact,
  type Rounding,
} from "./values/exact";
export { formatDouble } from "./values/float-text";
export {
  convertElements,
  fromJsConverter,
  getField,
  inside,
  isList,
  isRecord,
  Misfit,
  type FromJs,
} from "./values/from-js";
export { hashValue } from "./values/hash";
export { setField, toJsConverter, unchanged, type ToJs } from "./values/to-js";
export { textFormatter } from "./values/to-text";
export { asBuffer, decodeUtf8, encodeUtf8 } from "./values/utf8";
export { fitsLong, MAX_LONG, MIN_LONG, toInteger, type Integer, type Value } from "./values/value";
export { ValueIndex } from "./values/value-index";
export {
  allocate,
  classOf,
  copyOf,
  withCapacity,
  withZeros,
  type ArrayClass,
} from "./vector/allocate";
export { BLOCK_ROWS, blockRanges, type BlockRanges } from "./vector/block-ranges";
export { checkListSize, vectorBuilder, VectorBuilder, vectorOf } from "./vector/builder";
export { ByteInterner } from "./vector/byte-interner";
export { batchBytes, vectorBytes } from "./vector/byte-size";
export { concatBatches, concatVectors } from "./vector/concat";
export {
  asUtf8,
  compareEntries,
  entryReader,
  textDictionary,
  utf8Dictionary,
  type Dictionary,
  type Utf8Dictionary,
} from "./vector/dictionary";
export { fetchAhead } from "./vector/fetch-entries";
export { valueReader, valuesOf, type ValueReader } from "./vector/read";
export { Recoder } from "./vector/recoder";
export { scatterBatch, scatterer } from "./vector/scatter";
export { Scratch, type Reuse } from "./vector/scratch";
export {
  jointValidity,
  narrowSelection,
  repeatValue,
  rowRange,
  rowsWhere,
  selectAll,
  selectedRows,
  selectRows,
  type Selection,
} from "./vector/selection";
export { noteSharedBytes, sharedBuffer, sharedBytesNoted } from "./vector/shared-memory";
export { sliceBatch, sliceVector, splitBatch } from "./vector/slice";
export { StringInterner } from "./vector/string-interner";
export { createTable, postable, selectColumns, type Domain, type Table } from "./vector/table";
export { gather, takeArray, takeBatch, takeOrNull, takeVector } from "./vector/take";
export {
  boxedVector,
  childTypeOf,
  listVector,
  numberClassOf,
  numberVector,
  rowsIn,
  stringVector,
  structVector,
  wideVector,
  type Batch,
  type BoxedVector,
  type ListVector,
  type NumberVector,
  type StringVector,
  type StructVector,
  type Vector,
  type WideVector,
} from "./vector/vector";
