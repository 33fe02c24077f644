import type { CellIndex, TextFile, TextFiles } from "@foldframe/io";
import type { Dialect } from "./dialect";
import type { ReadOptions } from "./read-options";

/** All that opening settled. A scan guesses nothing, and another engine can do the same from this. */
export interface CsvDetails extends TextFiles<CsvFile> {
  /** Under the names of Spark's options. */
  readonly dialect: Dialect;
  /** Whether each file has a header. */
  readonly header: boolean;
  /** One for each of the stored columns, less the corrupt one. */
  readonly styles: readonly ColumnStyle[];
  /** The position in the schema of the column that takes the text of bad records, or -1. */
  readonly corruptColumn: number;
  /** Whether the types come from the data, so that every good record is known to fit them. */
  readonly inferred: boolean;
  /** What is never guessed: the mode, the texts of null and NaN, and the datetime options. */
  readonly options: ReadOptions;
}

export interface CsvFile extends TextFile {
  /** The lines above the header, or above the first row: `sep=`, titles and empty ones. */
  readonly skippedLines: number;
  /** For each cell of a record, its position among `styles`, or −1 if it is not read. */
  readonly columns: readonly number[];
  /** Offsets at which a record is proven to start, in order. The first is that of the first row. */
  readonly places: readonly number[];
  /** Its columns are named by their numbers. It is empty under a declared schema. */
  readonly index: CellIndex;
}

export type DecimalMark = "." | ",";

/** How the values of one column are spelt. Spark itself reads only `PLAIN_STYLE`, and a pattern. */
export interface ColumnStyle {
  readonly decimalMark: DecimalMark;
  /** Whether thousands may be set apart. */
  readonly grouped: boolean;
  /** Spark's pattern for the column's dates or timestamps. Without one they are ISO 8601. */
  readonly pattern?: string;
}

export const PLAIN_STYLE: ColumnStyle = { decimalMark: ".", grouped: false };
