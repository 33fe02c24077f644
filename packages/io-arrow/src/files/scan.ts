import {
  Scratch,
  selectAll,
  selectedRows,
  type Batch,
  type Selection,
  type Vector,
} from "@foldframe/core/data";
import type { FileSource, Reading, Slice, TaskContext } from "@foldframe/core/plan";
import { reading as naming } from "../damage";
import { ColumnPlan } from "./column-plan";
import { originOf, type ColumnCursor, type Container, type Stretch } from "./container";
import type { Details } from "./open";

/** A batch ends where a page does, which spares a copy, unless it would have fewer rows than this. */
const FEW_ROWS = 1024;

/**
 * With the files laid end to end, a stretch goes to the slice that holds its first row. One is cut
 * only if it would leave threads idle, since both sides decode the page at the cut.
 */
export function* scanFiles<Index>(
  container: Container<Index>,
  { details, schema, work }: FileSource<Details<Index>>,
  columns: readonly number[],
  slice: Slice,
  task: TaskContext,
  reading: Reading = {},
): Generator<Batch, void> {
  const { tuning, threads } = task.settings;
  const [start, end] = [Math.floor(slice.from * work), Math.floor(slice.to * work)];
  const longest = Math.max(tuning.morselRows, work / (2 * threads));
  const readBatch = batchReader(reading);
  const { batchRows = tuning.batchRows, reuse } = reading;
  const account = task.account(`A page of a ${container.title} file`);
  const context = { settings: task.settings, account, reuse, verify: details.verifyChecksums };
  let next = 0;
  for (const part of details.parts) {
    const stretches = part.stretches.flatMap((stretch): Stretch[] => {
      const [first, rows] = [next, stretch.to - stretch.from];
      next += rows;
      if (rows <= longest) return first >= start && first < end ? [stretch] : [];
      const [from, to] = [start, end].map(
        (row) => stretch.from + Math.min(rows, Math.max(0, row - first)),
      );
      return from < to ? [{ ...stretch, from, to }] : [];
    });
    if (stretches.length === 0) continue;
    const { file, survey } = part;
    const origin = originOf(file);
    const plan = new ColumnPlan(details, part, schema, task.settings).select(columns);

    const open = naming(origin, () => container.open(file, survey, plan.wanted, context));
    let cursors: ColumnCursor[] = [];
    for (const [i, { piece, from, to }] of stretches.entries()) {
      if (piece !== stretches[i - 1]?.piece)
        cursors = naming(origin, () => plan.complete(open(piece)));
      for (let row = from, length = 0; row < to; row += length) {
        const batch = naming(origin, () => {
          const most = Math.min(batchRows, to - row);
          const reach = cursors.reduce(
            (least, cursor) => Math.min(least, cursor.reach(row)),
            Infinity,
          );
          length = Math.min(most, Math.max(FEW_ROWS, reach - row));
          return readBatch.early(cursors, row, length);
        });
        task.advance(length);
        const kept = reading.filter?.keep(selectAll(batch));
        yield kept ? naming(origin, () => readBatch.late(cursors, row, kept)) : batch;
      }
    }
  }
  account.set(0);
}

/** Reads the columns of a filter first, and the others only at the rows that it keeps. */
function batchReader({ filter, reuse }: Reading): {
  early(cursors: readonly ColumnCursor[], start: number, length: number): Batch;
  late(cursors: readonly ColumnCursor[], start: number, kept: Selection): Batch;
} {
  const isEarly = (column: number): boolean => filter?.reads.includes(column) ?? true;
  const scratches: Scratch[] = [];
  return {
    early(cursors, start, length) {
      const columns = new Array<Vector>(cursors.length);
      for (const [i, cursor] of cursors.entries()) {
        if (isEarly(i)) columns[i] = cursor.read(start, length, null);
      }
      return { length, columns };
    },
    late(cursors, start, kept) {
      const { batch, rows, length } = kept;
      const columns = (length === 0 ? [] : cursors).map((cursor, i) =>
        isEarly(i)
          ? selectedRows(kept, batch.columns[i], (scratches[i] ??= new Scratch({ reuse })))
          : cursor.read(start, batch.length, rows),
      );
      return { length, columns };
    },
  };
}
