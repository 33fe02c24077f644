import { describeValue, type Settings } from "@foldframe/core/base";
import { typeName, type Field, type Value } from "@foldframe/core/data";
import { formOf, type ColumnBuffer, type ScalarBuffer, type StringBuffer } from "@foldframe/io";
import { valueReaderFor, type ValueReader } from "../cells/value-reader";
import type { CsvDetails } from "../details";
import type { FastColumn } from "../fast/fast-scanner";
import { BARE, ESCAPED, type Cell } from "../records/cell";

/**
 * Puts cells into their columns. A cell of a declared type is checked even if no one wants it, so
 * that which records are bad does not depend on the query.
 */
export class RowWriter {
  private readonly readers: (ValueReader | undefined)[];

  /** `fields` and `buffers` are by the position of the cell. */
  constructor(
    private readonly fields: readonly Field[],
    private readonly buffers: readonly (ColumnBuffer | undefined)[],
    private readonly details: CsvDetails,
    settings: Settings,
  ) {
    const { styles, options, inferred } = details;
    this.readers = fields.map(({ dataType }, i) =>
      dataType.kind === "string" || (inferred && buffers[i] === undefined)
        ? undefined
        : valueReaderFor(dataType, styles[i], options, settings),
    );
  }

  /** Gives false, and leaves the row null there, if the cell does not fit its column's type. */
  write(column: number, cell: Cell, row: number): boolean {
    const buffer = this.buffers[column];
    if (this.readers[column] === undefined) {
      if (buffer !== undefined) this.writeText(buffer as StringBuffer, cell, row);
      return true;
    }
    const value = this.valueOf(column, cell);
    if (value !== undefined && value !== null)
      (buffer as ScalarBuffer | undefined)?.set(row, value);
    return value !== undefined;
  }

  describeMisfit(column: number, cell: Cell): string {
    const { name, dataType } = this.fields[column];
    const target = `the ${typeName(dataType)} column ${describeValue(name)}`;
    return `${describeValue(cell.text())} does not fit ${target}`;
  }

  fastColumns(): FastColumn[] {
    const { styles, options } = this.details;
    return this.fields.map(({ dataType }, i) => {
      const { decimalMark, pattern } = styles[i];
      const datetime = { ...options.datetime, patterns: { [dataType.kind]: pattern } };
      return {
        form: formOf(dataType, datetime, decimalMark),
        accepts: this.readers[i] && ((cell) => this.valueOf(i, cell) !== undefined),
        buffer: this.buffers[i],
        write: (cell, row) => this.write(i, cell, row),
      };
    });
  }

  private valueOf(column: number, cell: Cell): Value | undefined {
    const isEmptyBinary = cell.quoting !== BARE && this.fields[column].dataType.kind === "binary";
    return isEmptyBinary || cell.trimToValue() ? this.readers[column]!(cell) : null;
  }

  /** Quotes make a cell text, whatever it spells. */
  private writeText(buffer: StringBuffer, cell: Cell, row: number): void {
    const { window, start, end, quoting } = cell;
    if ((quoting === BARE && cell.spellsNull()) || !window.isValid(start, end)) return;
    const { interner } = buffer;
    if (start < end && quoting !== ESCAPED) {
      buffer.set(row, interner.code(window.view, start, end, true));
    } else {
      const text = start < end ? cell.text() : this.details.options.emptyValue;
      buffer.set(row, interner.codeOfText(text, true));
    }
  }
}
