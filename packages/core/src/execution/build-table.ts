import type { DataType } from "../types/data-type";
import { concatBatches } from "../vector/concat";
import { createTable, type Table } from "../vector/table";
import type { Batch } from "../vector/vector";
import { TICK, type Job } from "./job";

/** Joins `batches` into a table, a column at a time so that an asynchronous caller can breathe. */
export function* buildTable(batches: readonly Batch[], types: readonly DataType[]): Job<Table> {
  const columns: Table[] = [];
  for (const [i, type] of types.entries()) {
    const parts = batches.map((batch) => ({ ...batch, columns: [batch.columns[i]] }));
    columns.push(createTable(concatBatches(parts, [type]), [type]));
    yield TICK;
  }
  return sideBySide(
    columns,
    batches.reduce((sum, { length }) => sum + length, 0),
  );
}

/** The columns of several tables of `length` rows, as one. */
export function sideBySide(tables: readonly Table[], length: number): Table {
  return {
    length,
    columns: tables.flatMap(({ columns }) => columns),
    domains: tables.flatMap(({ domains }) => domains),
  };
}
