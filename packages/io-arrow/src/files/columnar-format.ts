import { splitBatch, type Batch } from "@foldframe/core/data";
import type { FileSource, Format, Slice, TaskContext } from "@foldframe/core/plan";
import { reading } from "../damage";
import { columnPlan } from "./column-plan";
import { originOf, type Container } from "./container";
import { openFiles, type Details } from "./open";

/** The reading half of a `Format`, for any number of files of one kind. */
export function columnarReader<Index>(
  container: Container<Index>,
): Pick<Format<Details<Index>>, "name" | "tasks" | "open" | "scan"> {
  return {
    name: container.name,
    tasks: [],
    open: (request, { settings }) => openFiles(container, request, settings),
    scan: (source, columns, slice, context) => scan(container, source, columns, slice, context),
  };
}

/** A piece goes to the slice that holds its first row, with the files laid end to end. */
function* scan<Index>(
  container: Container<Index>,
  { details, schema, work }: FileSource<Details<Index>>,
  columns: readonly number[],
  slice: Slice,
  context: TaskContext,
): Generator<Batch, void> {
  const { settings } = context;
  const [from, to] = [Math.floor(slice.from * work), Math.floor(slice.to * work)];
  let row = 0;
  for (const part of details.parts) {
    const { file, survey } = part;
    const pieces: number[] = [];
    survey.pieces.forEach((rows, piece) => {
      if (rows > 0 && row >= from && row < to) pieces.push(piece);
      row += rows;
    });
    if (pieces.length === 0) continue;
    const plan = columnPlan(details, part, schema, columns, settings);
    const batches = container.read(file, survey, pieces, plan.wanted, context);
    for (;;) {
      const next = reading(originOf(file), () => batches.next());
      if (next.done) break;
      // Lists are made to conform whole, so a piece is completed before it is cut.
      for (const batch of splitBatch(plan.complete(next.value), settings.tuning.batchRows)) {
        context.advance(batch.length);
        yield batch;
      }
    }
  }
}
