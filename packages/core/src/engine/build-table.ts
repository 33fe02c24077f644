import { isSharedArrayBuffer } from "node:util/types";
import { TICK, type Job } from "../base";
import {
  concatVectors,
  createTable,
  rowsIn,
  vectorOf,
  type Batch,
  type DataType,
  type Table,
} from "../data";
import type { Scheduler, Task } from "../plan";

/** Copying this many values is about one row of a query's work. */
const VALUES_IN_ROW = 32;

interface ColumnParts {
  /** One column each. */
  readonly parts: readonly Batch[];
  readonly type: DataType;
}

export const columnTask: Task<readonly ColumnParts[], Table> = {
  name: "build column",
  start: (columns) => (piece) => joinColumn(columns[piece]),
};

/**
 * Joins `batches` into a table, a column at a time so that an asynchronous caller can breathe.
 * With a `scheduler`, workers take those columns of a large table that are cheap to post.
 */
export function* buildTable(
  batches: readonly Batch[],
  types: readonly DataType[],
  scheduler?: Scheduler,
): Job<Table> {
  const length = rowsIn(batches);
  const inputs = types.map((type, i) => ({
    type,
    parts: batches.map((batch) => ({ length: batch.length, columns: [batch.columns[i]] })),
  }));
  const posted = inputs.filter(({ parts }) => parts.length > 1 && isCheapToPost(parts));
  const threads = scheduler?.threadsFor((length * posted.length) / VALUES_IN_ROW) ?? 1;
  const built =
    threads > 1 ? yield* scheduler!.runAll(columnTask, posted, posted.length, threads) : [];
  const columns: Table[] = [];
  for (const input of inputs) {
    columns.push(built[posted.indexOf(input)] ?? (yield* joinColumn(input)));
  }
  return sideBySide(columns, length);
}

/** The columns of several tables of `length` rows, as one. */
export function sideBySide(tables: readonly Table[], length: number): Table {
  return {
    length,
    columns: tables.flatMap(({ columns }) => columns),
    domains: tables.flatMap(({ domains }) => domains),
    ranges: tables.flatMap(({ columns, ranges }) => ranges ?? columns.map(() => undefined)),
  };
}

function* joinColumn({ parts, type }: ColumnParts): Job<Table> {
  const vectors = parts.map(({ columns }) => columns[0]);
  const column = vectors.length > 0 ? concatVectors(vectors, true) : vectorOf(type, []);
  const table = createTable({ length: column.length, columns: [column] }, [type]);
  yield TICK;
  return table;
}

/** Whether every part is flat, and nearly all their rows are in shared memory. */
function isCheapToPost(parts: readonly Batch[]): boolean {
  let copied = 0;
  for (const { length, columns } of parts) {
    const [vector] = columns;
    if (vector.kind !== "number" && vector.kind !== "wide" && vector.kind !== "string")
      return false;
    const { buffer } = vector.kind === "string" ? vector.codes : vector.values;
    if (!isSharedArrayBuffer(buffer)) copied += length;
  }
  return 8 * copied < rowsIn(parts);
}
