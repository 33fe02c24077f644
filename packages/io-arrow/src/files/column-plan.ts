import type { Settings } from "@foldframe/core/base";
import { repeatValue, type Batch, type Field, type Vector } from "@foldframe/core/data";
import { valueCaster } from "@foldframe/core/functions";
import { columnDecoder } from "../decode/column-decoder";
import { conformer } from "./conform";
import { originOf, type WantedColumn } from "./container";
import { matchFields } from "./match-fields";
import type { Details, Part } from "./open";

/** How one file gives some columns of the frame. */
export interface ColumnPlan {
  /** What to read from the file. */
  readonly wanted: readonly WantedColumn[];
  /** From a batch of `wanted` to one of the frame's columns. */
  complete(batch: Batch): Batch;
}

/** A column that the file lacks comes from the name of a folder, or else is null. */
export function columnPlan<Index>(
  { partitionFields, nanoseconds }: Details<Index>,
  { file, survey, partition }: Part<Index>,
  schema: readonly Field[],
  columns: readonly number[],
  settings: Settings,
): ColumnPlan {
  const origin = originOf(file);
  const decoders = survey.fields.map((field) => columnDecoder(field, origin, nanoseconds));
  const stored = decoders.map((decoder) => decoder.field);
  const [inFile, inFolders] = [matchFields(stored, schema), matchFields(partitionFields, schema)];
  const wanted: WantedColumn[] = [];
  const makers = columns.map((column): ((batch: Batch) => Vector) => {
    const { name, dataType } = schema[column];
    const position = inFile[column];
    if (position < 0) {
      const text = partition[inFolders[column]] ?? null;
      const value =
        text === null ? null : valueCaster({ kind: "string" }, dataType, settings)(text);
      return ({ length }) => repeatValue(dataType, value, length);
    }
    const at = wanted.push({ position, decoder: decoders[position] }) - 1;
    const subject = `The column ${JSON.stringify(name)} of ${origin}`;
    const conform = conformer(stored[position].dataType, dataType, subject, settings);
    return (batch) => conform(batch.columns[at]);
  });
  return {
    wanted,
    complete: (batch) => ({ length: batch.length, columns: makers.map((make) => make(batch)) }),
  };
}
