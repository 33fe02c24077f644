import {
  narrowSelection,
  rowRange,
  Scratch,
  selectedRows,
  selectLoop,
  takeBatch,
  valueReader,
  type Batch,
  type NumberVector,
  type Value,
  type ValueReader,
  type Vector,
} from "../../data";
import type { RowFilter } from "../../plan";
import { compareDirected } from "./compare-directed";
import type { SortColumn } from "./order-key";

/** Rows are sampled for a bound once there are this many times more of them than are wanted. */
const SAMPLE_FROM = 16;
const SPREAD_SAMPLES = 64;

/** Finds the rows of each batch that could still be among the first `limit` of a sort. */
export class Contenders {
  /** The keys of the last of `limit` rows that came earlier. */
  private bar: readonly Value[] | undefined;
  private readonly scratch = new Scratch();

  constructor(
    private readonly keys: readonly SortColumn[],
    private readonly limit: number,
  ) {}

  /** `best` has `limit` rows, in order. A row that ties with its last comes later, and loses. */
  mustBeat(best: Batch): void {
    this.bar = this.readers(best).map((read) => read(best.length - 1));
  }

  /** A copy of those rows, if there are any. */
  among(batch: Batch): Batch | undefined {
    if (batch.length === 0) return undefined;
    const { keys, bar } = this;
    let rows = this.byFirstKey(batch.columns[keys[0].column]);
    if (bar !== undefined && rows.length > 0) {
      const reads = this.readers(batch);
      rows = rows.filter((row) => {
        let order = 0;
        for (let k = 0; order === 0 && k < keys.length; k++)
          order = compareDirected(reads[k](row), bar[k], keys[k]);
        return order < 0;
      });
    }
    return rows.length > 0 ? takeBatch(batch, rows) : undefined;
  }

  private readers({ columns }: Batch): ValueReader[] {
    return this.keys.map(({ column, type }) => valueReader(columns[column], type));
  }

  /** Most rows lose by their first key. For numbers, that takes one comparison. */
  private byFirstKey(vector: Vector): Int32Array {
    if (vector.kind !== "number") return rowRange(0, vector.length);
    const sign = this.keys[0].ascending ? 1 : -1;
    const bar = this.bar?.[0];
    // In a log that is sorted the other way every row beats the bar, but few beat a sample.
    const sampled =
      vector.length >= SAMPLE_FROM * this.limit ? sampledBound(vector, sign, this.limit) : NaN;
    const bound = typeof bar === "number" && !(sampled < sign * bar) ? sign * bar : sampled;
    return notPast(vector, sign, bound, this.scratch.array(Int32Array, vector.length));
  }
}

/** Keeps at least the rows whose number in `column` does not sort after `last`. */
export function notAfter(column: number, last: number, { ascending }: SortColumn): RowFilter {
  const [sign, keys, scratch] = [ascending ? 1 : -1, new Scratch(), new Scratch()];
  return (selection) => {
    const vector = selectedRows(selection, selection.batch.columns[column], keys);
    if (vector.kind !== "number") return selection;
    const places = notPast(vector, sign, sign * last, scratch.array(Int32Array, vector.length));
    return narrowSelection(selection, places, scratch);
  };
}

/** The rows that are null, or whose number times `sign` is not above `bound`. */
function notPast(
  { values, validity }: NumberVector,
  sign: number,
  bound: number,
  rows: Int32Array,
): Int32Array {
  if (validity !== null) return listOpenOrNull(values.length, rows, values, validity, sign, bound);
  return listOpen(values.length, rows, values, sign, bound);
}

const listOpen = selectLoop(
  "values, sign, bound",
  "+(sign * values[i] > bound) ^ 1",
  (i, values: NumberVector["values"], sign: number, bound: number) => !(sign * values[i] > bound),
);

const listOpenOrNull = selectLoop(
  "values, validity, sign, bound",
  "(+(sign * values[i] > bound) & validity[i]) ^ 1",
  (i, values: NumberVector["values"], validity: Uint8Array, sign: number, bound: number) =>
    !(sign * values[i] > bound) || validity[i] === 0,
);

/** A number that `limit` rows are not past, from the ends and some rows between. NaN if there is none. */
function sampledBound(
  { values, validity, length }: NumberVector,
  sign: number,
  limit: number,
): number {
  const step = Math.ceil(length / (SPREAD_SAMPLES + limit));
  const sample: number[] = [];
  for (let row = 0; row < length; row += row < limit || row + step + limit >= length ? 1 : step) {
    if (validity?.[row] !== 0 && !Number.isNaN(values[row])) sample.push(sign * values[row]);
  }
  return (
    Float64Array.from(sample)
      .sort()
      .at(limit - 1) ?? NaN
  );
}
