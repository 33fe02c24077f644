import type { Settings } from "@foldframe/core/base";
import { repeatValue, type Field, type Value, type Vector } from "@foldframe/core/data";
import { columnDecoder, type ColumnDecoder } from "../decode/column-decoder";
import { conformer } from "./conform";
import { originOf, type ColumnCursor, type WantedColumn } from "./container";

import type { Details, Part } from "./open";
import { matchFields, pathValue, scannedField } from "@foldframe/io";

/** Where a column of the frame comes from. One that the file lacks is a folder's value, or null. */
export type ColumnOrigin = { readonly position: number } | { readonly value: Value };

/** How one file gives the columns of the frame. */
export class ColumnPlan<Index> {
  /** For each field of the file. */
  readonly decoders: readonly ColumnDecoder[];
  private readonly inFile: readonly number[];

  constructor(
    { nanoseconds }: Details<Index>,
    private readonly part: Part<Index>,
    private readonly schema: readonly Field[],
    private readonly settings: Settings,
  ) {
    this.decoders = part.survey.fields.map((f) =>
      columnDecoder(f, originOf(part.file), nanoseconds),
    );
    this.inFile = matchFields(
      this.decoders.map(({ field }) => field),
      schema,
    );
  }

  originOf(column: number): ColumnOrigin {
    if (this.inFile[column] >= 0) return { position: this.inFile[column] };
    return { value: pathValue(this.part.file, scannedField(this.schema, column), this.settings) };
  }

  /** What to read from the file for `columns`, and how cursors over that become theirs. */
  select(columns: readonly number[]): {
    wanted: WantedColumn[];
    complete: (stored: readonly ColumnCursor[]) => ColumnCursor[];
  } {
    const wanted: WantedColumn[] = [];
    const makers = columns.map((column): ((stored: readonly ColumnCursor[]) => ColumnCursor) => {
      const { name, dataType } = scannedField(this.schema, column);
      const origin = this.originOf(column);
      if ("value" in origin) {
        let same: Vector | undefined;
        const repeated = (count: number): Vector =>
          same?.length === count ? same : (same = repeatValue(dataType, origin.value, count));
        return () => ({
          reach: () => Infinity,
          read: (_, length, rows) => repeated(rows?.length ?? length),
        });
      }
      const decoder = this.decoders[origin.position];
      const at = wanted.push({ ...origin, decoder }) - 1;
      const subject = `The column ${JSON.stringify(name)} of ${originOf(this.part.file)}`;
      const conform = conformer(decoder.field.dataType, dataType, subject, this.settings);
      return (stored) => ({
        reach: (row) => stored[at].reach(row),
        read: (start, length, rows) => conform(stored[at].read(start, length, rows)),
      });
    });
    return { wanted, complete: (stored) => makers.map((make) => make(stored)) };
  }
}
