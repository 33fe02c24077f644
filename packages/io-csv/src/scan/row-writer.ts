import { describeValue, type Settings } from "@foldframe/core/base";
import { typeName, type Field } from "@foldframe/core/data";
import {
  EXACT_DIGITS,
  type ColumnBuffer,
  type ScalarBuffer,
  type StringBuffer,
} from "@foldframe/io";
import { valueReaderFor, type ValueReader } from "../cells/value-reader";
import type { CsvDetails } from "../details";
import { byteOf } from "../dialect";
import type { Form } from "../fast/cell-code";
import { BARE, ESCAPED, type Cell } from "../records/cell";

/** The most digits that always fit. */
const DIGITS: Partial<Record<string, number>> = {
  byte: 2,
  short: 4,
  integer: 9,
  long: EXACT_DIGITS,
  double: EXACT_DIGITS,
};

/**
 * Puts cells into their columns. A cell of a declared type is checked even if no one wants it, so
 * that which records are bad does not depend on the query.
 */
export class RowWriter {
  private readonly readers: (ValueReader | undefined)[];

  /** `fields` and `buffers` are by the position of the cell. */
  constructor(
    private readonly fields: readonly Field[],
    readonly buffers: readonly (ColumnBuffer | undefined)[],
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
  readonly write = (column: number, cell: Cell, row: number): boolean => {
    const read = this.readers[column];
    const buffer = this.buffers[column];
    if (read === undefined) {
      if (buffer !== undefined) this.writeText(buffer as StringBuffer, cell, row);
      return true;
    }
    const isEmptyBinary = cell.quoting !== BARE && this.fields[column].dataType.kind === "binary";
    if (!isEmptyBinary && !cell.trimToValue()) return true;
    const value = read(cell);
    if (value !== undefined) (buffer as ScalarBuffer | undefined)?.set(row, value);
    return value !== undefined;
  };

  describeMisfit(column: number, cell: Cell): string {
    const { name, dataType } = this.fields[column];
    const target = `the ${typeName(dataType)} column ${describeValue(name)}`;
    return `${describeValue(cell.text())} does not fit ${target}`;
  }

  forms(): Form[] {
    return this.fields.map(({ dataType: { kind } }, i): Form => {
      const stores = this.buffers[i] !== undefined;
      if (this.readers[i] === undefined) return { kind: stores ? "string" : "skip" };
      const digits = DIGITS[kind];
      if (digits === undefined) return { kind: "other" };
      const mark = byteOf(kind === "double" ? this.details.styles[i].decimalMark : "");
      return { kind: "number", digits, mark, stores };
    });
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
