import type { Settings } from "@foldframe/core/base";
import type { Reuse, Vector } from "@foldframe/core/data";
import type { BoundsTest, MemoryAccount } from "@foldframe/core/plan";
import { IN_MEMORY, type InputFile } from "@foldframe/io";
import type { ColumnDecoder } from "../decode/column-decoder";

import type { ArrowField } from "../layout";
import type { OpenFile } from "./open-file";

/** What is learnt of a file when it is opened. Plain data. */
export interface Survey<Index> {
  readonly fields: readonly ArrowField[];
  /** The rows in each piece: a row group or a record batch. */
  readonly pieces: readonly number[];
  /** Whatever else `open` needs. */
  readonly index: Index;
}

export interface WantedColumn {
  /** Among the file's fields. */
  readonly position: number;
  readonly decoder: ColumnDecoder;
}

/** The rows of a piece from `from` up to `to`. */
export interface Stretch {
  readonly piece: number;
  readonly from: number;
  readonly to: number;
}

/** One column of one piece. It goes only forwards, and reads nothing that it is not asked for. */
export interface ColumnCursor {
  /** Up to which row it can read from `row` without joining two parts. */
  reach(row: number): number;
  /** `length` rows from `start`; or of those, only the ones at the positions `rows`. */
  read(start: number, length: number, rows: Int32Array | null): Vector;
}

export interface ScanContext extends Reuse {
  readonly settings: Settings;
  /** For the page that is being decoded. */
  readonly account: MemoryAccount;
  /** Whether to refuse a page that does not match its checksum. */
  readonly verify: boolean;
}

/** A kind of file that holds Arrow's columns in pieces that can be read apart. */
export interface Container<Index> {
  readonly name: string;
  /** For messages. */
  readonly title: string;
  /** Whether some rows of a piece can be read without all. */
  readonly hasPages: boolean;
  /** Spark's options for reading that we lack. */
  readonly unsupportedOptions: readonly string[];
  survey(file: OpenFile): Survey<Index>;
  /** Gives a cursor for each of `columns` in a piece. Pieces are asked for in order. */
  open(
    file: OpenFile,
    survey: Survey<Index>,
    columns: readonly WantedColumn[],
    context: ScanContext,
  ): (piece: number) => ColumnCursor[];
  /** The stretches that may pass `test`, whose columns are positions among `decoders`. */
  candidates?(
    file: OpenFile,
    survey: Survey<Index>,
    decoders: readonly ColumnDecoder[],
    test: BoundsTest,
  ): Stretch[];
}

export function originOf(file: InputFile): string {
  return file.name === IN_MEMORY ? "the bytes in memory" : file.name;
}
