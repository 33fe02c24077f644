import { FoldframeError } from "../../../base";
import { isRecord, type Field } from "../../../data";
import type { LoadedColumn } from "../../../plan";
import { ColumnLoader, columnOfValues } from "./column-loader";
import { fromObjects } from "./from-objects";
import { wrongRow } from "./wrong-row";

/** The columns of objects, by name; of tuples, by position; or of single values, as `value`. */
export function columnsOfRows(rows: readonly unknown[], schema?: readonly Field[]): LoadedColumn[] {
  if (rows.length === 0 && schema === undefined) {
    throw new FoldframeError(
      "CANNOT_INFER_EMPTY_SCHEMA",
      'There are no rows to infer a schema from. Give one, such as "id INT, name STRING".',
    );
  }
  const [first] = rows;
  if (rows.length === 0 || isRecord(first)) return fromObjects(rows, schema);
  if (Array.isArray(first)) return fromTuples(rows, schema?.length ?? first.length, schema);
  if (schema !== undefined && schema.length !== 1) throw wrongRow(rows, 0, tupleOf(schema.length));
  return [columnOfValues(schema?.[0].name ?? "value", rows, schema?.[0])];
}

function fromTuples(
  rows: readonly unknown[],
  width: number,
  schema?: readonly Field[],
): LoadedColumn[] {
  const loaders = Array.from({ length: width }, (_, c) => {
    return new ColumnLoader(schema?.[c].name ?? `_${c + 1}`, rows.length);
  });
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (!Array.isArray(row) || row.length !== width) throw wrongRow(rows, i, tupleOf(width));
    for (let c = 0; c < width; c++) loaders[c].set(i, row[c]);
  }
  return loaders.map((loader, c) => loader.finish(schema?.[c]));
}

function tupleOf(width: number): string {
  return `an array of ${width} ${width === 1 ? "value" : "values"}, one for each column`;
}
