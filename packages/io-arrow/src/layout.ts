import type { IntervalDataType } from "@foldframe/core/data";

// Arrow's types and arrays as plain data. The members are named as in apache-arrow, so that objects
// from any copy of that library fit as they are.

/** The numbers of Arrow's `Schema.fbs`, and apache-arrow's for a dictionary. */
export enum TypeId {
  Dictionary = -1,
  Null = 1,
  Int,
  Float,
  Binary,
  Utf8,
  Bool,
  Decimal,
  Date,
  Time,
  Timestamp,
  Interval,
  List,
  Struct,
  Union,
  FixedSizeBinary,
  FixedSizeList,
  Map,
  Duration,
  LargeBinary,
  LargeUtf8,
  LargeList,
  RunEndEncoded,
  BinaryView,
  Utf8View,
  ListView,
  LargeListView,
  /** Not Arrow's: Parquet's old timestamp, in twelve bytes. */
  Int96 = 96,
}

/** `ArrowType.unit` of a time, a timestamp or a duration. It has three digits for each step. */
export const Unit = { second: 0, millisecond: 1, microsecond: 2, nanosecond: 3 } as const;

/** Which members are set depends on `typeId`. */
export interface ArrowType {
  readonly typeId: TypeId;
  readonly children?: readonly ArrowField[] | null;
  readonly bitWidth?: number;
  readonly isSigned?: boolean;
  /** The digits of a decimal; for a float, 0, 1 or 2 for 16, 32 or 64 bits. */
  readonly precision?: number;
  readonly scale?: number;
  /** A `Unit`; for a date, 0 for days and 1 for milliseconds; for an interval, 0 for months. */
  readonly unit?: number;
  readonly timezone?: string | null;
  readonly byteWidth?: number;
  readonly listSize?: number;
  /** 1 for a dense union. */
  readonly mode?: number;
  readonly id?: number;
  readonly indices?: ArrowType;
  readonly dictionary?: ArrowType;
  /** Not Arrow's: old dates are counted in the Julian calendar, as Spark 2 wrote them. */
  readonly julian?: boolean;
  /** Not Arrow's: the interval type that these microseconds or months are. */
  readonly interval?: IntervalDataType;
  /** Not Arrow's: these sixteen bytes are a UUID. */
  readonly isUuid?: boolean;
  /** Not Arrow's: these integers count periods of pandas with this frequency, such as `M`. */
  readonly period?: string;
}

/** The key in a field's metadata that names its interval type, as in `interval day to second`. */
export const INTERVAL_KEY = "foldframe.type";

export const INT32: ArrowType = { typeId: TypeId.Int, bitWidth: 32, isSigned: true };

export interface ArrowField {
  readonly name: string;
  readonly type: ArrowType;
  readonly nullable: boolean;
}

/** One chunk of a column. Nothing in it is trusted: lengths and offsets are checked on decoding. */
export interface ArrowData {
  readonly length: number;
  /** The bit at which `nullBitmap` and boolean `values` start. Other buffers start at row 0. */
  readonly offset: number;
  readonly nullCount: number;
  readonly nullBitmap?: Uint8Array;
  readonly values?: ArrayBufferView;
  /** 64-bit if it is a `BigInt64Array`, else 32-bit. */
  readonly valueOffsets?: ArrayBufferView;
  readonly variadicBuffers?: readonly Uint8Array[];
  readonly children: readonly ArrowData[];
  readonly dictionary?: { readonly data: readonly ArrowData[] };
}

/** Counted in Arrow's types, where a map takes two levels. */
export const MAX_DEPTH = 200;
/** Counted at every depth. */
export const MAX_FIELDS = 50_000;
