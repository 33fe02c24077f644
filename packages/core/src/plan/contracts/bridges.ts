import type { Batch, Field, Vector } from "../../data";
import type { FormatOptions } from "./format";

/** A `Table` of apache-arrow, in so far as it can be named without that library's typings. */
export interface ArrowTable {
  readonly numRows: number;
  readonly numCols: number;
  readonly schema: { readonly fields: readonly { readonly name: string }[] };
}

/** Options for copying an Arrow table. */
export type ArrowOptions = {
  /** For timestamps in nanoseconds. The default, `exact`, refuses one finer than a microsecond. */
  readonly nanoseconds?: "exact" | "truncate" | "long";
};

/** A `WebAssembly.Memory`, or its buffer. */
export type WasmMemory = { readonly buffer: ArrayBufferLike } | ArrayBufferLike;

/** A DataFrame or a Series of danfo.js. */
export interface DanfoFrame {
  readonly columns: readonly string[];
  readonly values: readonly unknown[];
}

export interface LoadedColumn {
  readonly field: Field;
  readonly vector: Vector;
}

/** Columns that share no memory with the table that they came from. */
export interface LoadedTable {
  readonly columns: readonly LoadedColumn[];
  readonly length: number;
}

/** Tables of apache-arrow, and of Arrow's C Data Interface. It checks what users pass. */
export interface ArrowBridge {
  fromTable(table: unknown, options: FormatOptions): LoadedTable;
  fromMemory(
    memory: WasmMemory,
    arrays: number | ArrayLike<number>,
    schema: number,
    options: FormatOptions,
  ): LoadedTable;
  toTable(fields: readonly Field[], batch: Batch): ArrowTable;
}

/** The tables of other libraries, which the packages around `core` convert. */
export interface Bridges {
  readonly arrow: ArrowBridge;
  fromDanfo(frame: unknown, options: FormatOptions): LoadedTable;
}
