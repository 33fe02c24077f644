import type { Batch } from "@foldframe/core/data";
import type { FileSource, MemoryAccount, Reading, Slice, TaskContext } from "@foldframe/core/plan";
import { ColumnPlan } from "./column-plan";
import type { ColumnCursor, Container, Stretch } from "./container";
import type { Details, Part } from "./open";
import { openFile } from "./open-file";
import { PartReader } from "./part-reader";

/** A thread's next slice goes on from where its last one ended, so that it decodes no page twice. */
const paused = new WeakMap<Reading, { reader: PartReader; account: MemoryAccount }>();

export function* scanFiles<Index>(
  container: Container<Index>,
  source: FileSource<Details<Index>>,
  columns: readonly number[],
  slice: Slice,
  task: TaskContext,
  reading: Reading = {},
): Generator<Batch, void> {
  const [{ settings }, { details, schema, work }] = [task, source];
  const { batchRows = settings.tuning.batchRows, reuse } = reading;
  const account =
    paused.get(reading)?.account ?? task.account(`A page of a ${container.title} file`);
  const context = { settings, account, reuse, verify: details.verifyChecksums };
  const start = (part: Part<Index>): PartReader => {
    const file = openFile(part.file);
    const plan = new ColumnPlan(details, part, schema, settings).select(columns);
    let open: ReturnType<typeof container.open> | undefined;
    const cursors = (piece: number): ColumnCursor[] =>
      plan.complete((open ??= container.open(file, part.survey, plan.wanted, context))(piece));
    return new PartReader(file, cursors, { ...reading, batchRows });
  };

  // A piece is cut only if it would leave threads idle, since both sides decode the page at the cut.
  const longest = container.hasPages
    ? Math.max(settings.tuning.morselRows, work / (2 * settings.threads))
    : Infinity;
  let { reader } = paused.get(reading) ?? {};
  paused.delete(reading);
  for (const part of partsIn(source, slice, longest)) {
    if (reader?.file.file !== part.file || !reader.isBefore(part.stretches[0]))
      reader = start(part);
    try {
      for (const stretch of part.stretches)
        yield* reader.read(stretch, (rows) => task.advance(rows));
    } finally {
      reader.file.close();
    }
  }
  account.set(0);
  if (reader) paused.set(reading, { reader, account });
}

/** With the files laid end to end, a stretch goes to the slice that holds its first row, or is cut if longer than `longest`. */
function* partsIn<Index>(
  { details, work }: FileSource<Details<Index>>,
  slice: Slice,
  longest: number,
): Iterable<Part<Index>> {
  const [start, end] = [Math.floor(slice.from * work), Math.floor(slice.to * work)];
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
