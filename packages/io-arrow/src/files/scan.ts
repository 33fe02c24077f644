import { Scratch, selectAll, selectedRows, type Batch, type Vector } from "@foldframe/core/data";
import type { FileSource, Reading, Slice, TaskContext } from "@foldframe/core/plan";
import { reading as naming } from "../damage";
import { ColumnPlan } from "./column-plan";
import { originOf, type ColumnCursor, type Container, type Stretch } from "./container";
import type { Details, Part } from "./open";
import { openFile } from "./open-file";

/** A batch ends where a page does, which spares a copy, unless it would have fewer rows than this. */
const FEW_ROWS = 256;

export function* scanFiles<Index>(
  container: Container<Index>,
  source: FileSource<Details<Index>>,
  columns: readonly number[],
  slice: Slice,
  task: TaskContext,
  reading: Reading = {},
): Generator<Batch, void> {
  const [{ settings }, { details, schema }] = [task, source];
  const { batchRows = settings.tuning.batchRows, reuse } = reading;
  const account = task.account(`A page of a ${container.title} file`);
  const context = { settings, account, reuse, verify: details.verifyChecksums };
  const readBatch = batchReader(reading);
  for (const part of partsIn(source, slice, task)) {
    const [origin, file] = [originOf(part.file), openFile(part.file)];
    try {
      const plan = new ColumnPlan(details, part, schema, settings).select(columns);
      const open = naming(origin, () => container.open(file, part.survey, plan.wanted, context));
      let cursors: ColumnCursor[] = [];
      let isSkipping = reading.filter !== undefined;
      for (const [i, { piece, from, to }] of part.stretches.entries()) {
        if (piece !== part.stretches[i - 1]?.piece)
          cursors = naming(origin, () => plan.complete(open(piece)));
        for (let row = from, length; row < to; row += length) {
          // Where a filter has just left no row, not even the headers of the other columns are read.
          const guides = isSkipping
            ? reading.filter!.reads.map((column) => cursors[column])
            : cursors;
          const reach = naming(origin, () =>
            guides.reduce((least, c) => Math.min(least, c.reach(row)), to),
          );
          length = Math.min(batchRows, to - row, Math.max(FEW_ROWS, reach - row));
          task.advance(length);
          const batch = readBatch(cursors, row, length, origin);
          isSkipping = batch.length === 0;
          yield batch;
        }
      }
    } finally {
      file.close();
    }
  }
  account.set(0);
}

/**
 * With the files laid end to end, a stretch goes to the slice that holds its first row. One is cut
 * only if it would leave threads idle, since both sides decode the page at the cut.
 */
function* partsIn<Index>(
  { details, work }: FileSource<Details<Index>>,
  slice: Slice,
  { settings: { tuning, threads } }: TaskContext,
): Iterable<Part<Index>> {
  const [start, end] = [Math.floor(slice.from * work), Math.floor(slice.to * work)];
  const longest = Math.max(tuning.morselRows, work / (2 * threads));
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
    if (stretches.length > 0) yield { ...part, stretches };
  }
}

/** Reads the columns of a filter first, and the others only at the rows that it keeps. */
function batchReader({
  filter,
  reuse,
}: Reading): (
  cursors: readonly ColumnCursor[],
  start: number,
  length: number,
  origin: string,
) => Batch {
  const scratches: Scratch[] = [];
  return (cursors, start, length, origin) => {
    const read = (i: number, rows: Int32Array | null): Vector =>
      naming(origin, () => cursors[i].read(start, length, rows));
    const early = new Array<Vector>(cursors.length);
    for (const i of filter?.reads ?? cursors.keys()) early[i] ??= read(i, null);
    if (filter === undefined) return { length, columns: early };
    const kept = filter.keep(selectAll({ length, columns: early }));
    const columns = (kept.length === 0 ? [] : cursors).map((_, i) =>
      i in early
        ? selectedRows(kept, early[i], (scratches[i] ??= new Scratch({ reuse })))
        : read(i, kept.rows),
    );
    return { length: kept.length, columns };
  };
}
