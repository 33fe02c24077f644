import type { Batch } from "@foldframe/core/data";
import type { TaskContext } from "@foldframe/core/plan";
import { openBytes, readAndClose, type InputFile } from "@foldframe/io";
import type { ColumnDecoder } from "../decode/column-decoder";
import { bytesInMemory, randomBytes, type RandomBytes } from "../ipc/messages";
import type { ArrowField } from "../layout";

/** What is learnt of a file when it is opened. Plain data. */
export interface Survey<Index> {
  readonly fields: readonly ArrowField[];
  /** The rows in each piece: a row group or a record batch, which one thread reads. */
  readonly pieces: readonly number[];
  /** Whatever else `read` needs. */
  readonly index: Index;
}

export interface WantedColumn {
  /** Among the file's fields. */
  readonly position: number;
  readonly decoder: ColumnDecoder;
}

/** A kind of file that holds Arrow's columns in pieces that can be read apart. */
export interface Container<Index> {
  readonly name: string;
  /** For messages. */
  readonly title: string;
  /** Spark's options for reading that we lack. */
  readonly unsupportedOptions: readonly string[];
  survey(file: InputFile): Survey<Index>;
  /** The rows of `pieces`, whose numbers ascend. */
  read(
    file: InputFile,
    survey: Survey<Index>,
    pieces: readonly number[],
    columns: readonly WantedColumn[],
    context: TaskContext,
  ): Iterator<Batch, void>;
}

/** No file stays open between reads, and each read checks that the file has not changed. */
export function bytesOf(file: InputFile): RandomBytes {
  if (file.content !== undefined) return bytesInMemory(file.content);
  return randomBytes(file.size, (at, length) => readAndClose(openBytes(file, at), length));
}

export function originOf(file: InputFile): string {
  return file.content === undefined ? file.name : "the bytes in memory";
}
