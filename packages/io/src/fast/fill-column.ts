import { classOf, MICROS_PER_DAY, toInstant } from "@foldframe/core/data";
import type { ColumnBuffer, ScalarBuffer, StringBuffer } from "../column-buffer";
import type { Annex } from "./annex";
import type { Form } from "./forms";

/** What the kernels of every text format have. `assembly/column.ts` says what they do. */
export interface ColumnKernels {
  placeColumn(valid: number, values: number, longs: number, odd: number, spare: number): void;
  convert(form: number, cells: number, stride: number, rows: number): number;
  pack(cells: number, rows: number, stride: number, to: number): number;
}

/** The cells of one column in an annex: `rows` words, `stride` apart. They go to the rows from `row`. */
export interface Cells {
  readonly at: number;
  readonly stride: number;
  readonly rows: number;
  readonly row: number;
}

/**
 * Reads a column of scalars whose `form` is written at `formAt`. A cell that is not of that form goes
 * to `general`, with a note of the format's. False as soon as that is.
 */
export function fillColumn(
  annex: Annex,
  kernels: ColumnKernels,
  { form, formAt, buffer }: { form: Form; formAt: number; buffer: ColumnBuffer },
  { at, stride, rows, row }: Cells,
  general: (row: number, start: number, end: number, note: number) => boolean,
): boolean {
  const { space, words } = annex;
  const outcome = kernels.convert(formAt, at, stride, rows);
  buffer.valid.set(space.bytes.subarray(annex.valid, annex.valid + rows), row);
  const scalars = buffer as ScalarBuffer;
  if (form.kind === "text") intern(annex, buffer as StringBuffer, row, rows);
  else if (form.kind !== "other") {
    scalars.values.set(new (classOf(scalars.values))(space.bytes.buffer, annex.values, rows), row);
    if (outcome & 1)
      scalars.setLongs(row, new BigInt64Array(space.bytes.buffer, annex.longs, rows));
  }
  for (let i = annex.odd >> 2, end = i + 4 * (outcome >> 1); i < end; i += 4) {
    const to = row + words[i];
    if (words[i + 3] < 0) {
      const days = Math.floor(scalars.values[to] / MICROS_PER_DAY);
      scalars.set(to, toInstant(days, scalars.values[to] - days * MICROS_PER_DAY, form.zone!));
    } else if (!general(to, words[i + 1], words[i + 2], words[i + 3])) return false;
  }
  return true;
}

function intern(
  { space: { view }, words, values }: Annex,
  buffer: StringBuffer,
  first: number,
  rows: number,
): void {
  const { valid, codes, interner } = buffer;
  for (let row = first, i = values >> 2; row < first + rows; row++, i += 2) {
    if (valid[row] === 1) codes[row] = interner.code(view, words[i], words[i + 1], true);
  }
}
