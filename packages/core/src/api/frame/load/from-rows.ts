import { FoldframeError, type Job, TICK } from "../../../base";
import { isRecord, type Field } from "../../../data";
import type { LoadedColumn } from "../../../plan";
import { ColumnLoader, loaderOf } from "./column-loader";
import { fromObjects } from "./from-objects";
import { wrongRow } from "./wrong-row";

/**
 * The columns of objects, by name; of tuples, by position; or of single values, as `value`. It takes
 * the rows in any number of runs, and keeps none of them.
 */
export class RowLoader {
  length = 0;
  private first: unknown;
  /** The runs of each column, by its name or its position, and the row at which each starts. */
  private readonly runs = new Map<string | number, [start: number, loader: ColumnLoader][]>();

  constructor(private readonly schema?: readonly Field[]) {}

  add(rows: readonly unknown[]): this {
    const { schema, length: start } = this;
    if (start === 0) this.first = rows[0];
    const byName = schema === undefined && isRecord(this.first);
    this.load(rows).forEach((loader, i) => {
      const key = byName ? loader.name : i;
      if (!this.runs.has(key)) this.runs.set(key, []);
      this.runs.get(key)!.push([start, loader]);
    });
    this.length += rows.length;
    return this;
  }

  *finish(): Job<LoadedColumn[]> {
    const { schema, length } = this;
    if (length === 0 && schema === undefined) {
      throw new FoldframeError(
        "CANNOT_INFER_EMPTY_SCHEMA",
        'There are no rows to infer a schema from. Give one, such as "id INT, name STRING".',
      );
    }
    const columns: LoadedColumn[] = [];
    for (const runs of this.runs.values()) {
      const [[, first]] = runs;
      const whole = first.length === length ? first : new ColumnLoader(first.name, length);
      for (const [start, run] of whole === first ? [] : runs.splice(0)) {
        run.copyTo(whole, start);
        yield TICK;
      }
      columns.push(whole.finish(schema?.[columns.length]));
    }
    return columns;
  }

  private load(rows: readonly unknown[]): ColumnLoader[] {
    const { schema, first, length: start } = this;
    if (start + rows.length === 0 || isRecord(first)) return fromObjects(rows, start, schema);
    if (Array.isArray(first))
      return fromTuples(rows, start, schema?.length ?? first.length, schema);
    if (schema !== undefined && schema.length !== 1)
      throw wrongRow(first, 0, tupleOf(schema.length));
    return [loaderOf(schema?.[0].name ?? "value", rows)];
  }
}

function fromTuples(
  rows: readonly unknown[],
  start: number,
  width: number,
  schema?: readonly Field[],
): ColumnLoader[] {
  const loaders = Array.from({ length: width }, (_, c) => {
    return new ColumnLoader(schema?.[c].name ?? `_${c + 1}`, rows.length);
  });
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (!Array.isArray(row) || row.length !== width) throw wrongRow(row, start + i, tupleOf(width));
    for (let c = 0; c < width; c++) loaders[c].set(i, row[c]);
  }
  return loaders;
}

function tupleOf(width: number): string {
  return `an array of ${width} ${width === 1 ? "value" : "values"}, one for each column`;
}
