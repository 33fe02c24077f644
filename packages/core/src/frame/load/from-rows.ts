import { describeValue } from "../../errors/describe";
import { FoldframeError } from "../../errors/foldframe-error";
import { didYouMean } from "../../errors/suggest";
import type { Field } from "../../types/data-type";
import { getField, isRecord } from "../../values/from-js";
import { ColumnLoader, type LoadedColumn } from "./column-loader";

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

export function columnOfValues(
  name: string,
  values: ArrayLike<unknown>,
  field?: Field,
): LoadedColumn {
  const loader = new ColumnLoader(name, values.length);
  for (let i = 0; i < values.length; i++) loader.set(i, values[i]);
  return loader.finish(field);
}

function fromObjects(rows: readonly unknown[], schema?: readonly Field[]): LoadedColumn[] {
  const loaders = loadObjects(rows, schema && new Set(schema.map((field) => field.name)));
  if (schema === undefined) return Array.from(loaders.values(), (loader) => loader!.finish());
  return schema.map((field) => {
    const loader = loaders.get(field.name);
    if (loader) return loader.finish(field);
    // No row has such a key, but its class may have a getter.
    const values = rows.map((row) => getField(row as Record<string, unknown>, field.name));
    const skipped = [...loaders.keys()].filter((key) => !loaders.get(key));
    const hint = didYouMean(field.name, skipped);
    if (hint && values.every((value) => value === undefined)) {
      const detail = `The schema has a field ${JSON.stringify(field.name)} that no row has.${hint}`;
      throw new FoldframeError("FIELD_NOT_FOUND", detail);
    }
    return columnOfValues(field.name, values, field);
  });
}

/**
 * One pass over the rows. In `for...in`, V8 reads `row[key]` by its position in the object's shape,
 * so this is as quick as code written for these names, and it also sees every row's keys.
 */
function loadObjects(
  rows: readonly unknown[],
  wanted?: Set<string>,
): Map<string, ColumnLoader | null> {
  const loaders = new Map<string, ColumnLoader | null>();
  const lastKeys: string[] = [];
  const lastLoaders: (ColumnLoader | null)[] = [];
  let checkedClass: unknown = loaders;
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i] as Record<string, unknown>;
    if (row?.constructor !== checkedClass || row === null || row === undefined) {
      if (!isRecord(row)) throw wrongRow(rows, i, "an object, as the first row is");
      checkedClass = row.constructor;
    }
    let position = 0;
    for (const key in row) {
      if (position === lastKeys.length || lastKeys[position] !== key) {
        if (!loaders.has(key)) {
          loaders.set(key, wanted?.has(key) === false ? null : new ColumnLoader(key, rows.length));
        }
        lastKeys[position] = key;
        lastLoaders[position] = loaders.get(key)!;
      }
      lastLoaders[position++]?.set(i, row[key]);
    }
  }
  return loaders;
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

function wrongRow(rows: readonly unknown[], index: number, expected: string): FoldframeError {
  const detail = `Row ${index} is ${describeValue(rows[index])}, but must be ${expected}.`;
  return new FoldframeError("INVALID_ROW", detail);
}
