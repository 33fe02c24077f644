import { Scratch, type Selection } from "../../data";
import { compileExpression, type Attribute, type Evaluation, type Expression } from "../../plan";
import { bucketFinder, type JoinIndex } from "./join-index";
import { OnlyCursor, PairCursor, type Cursor } from "./pairs";
import { RangeCursor } from "./range-index";

/** A cursor over at `most` so many pairs of each row of a batch, but for the rows that are `settled`. */
export type OpenCursor = (most: number, settled?: Uint8Array) => Cursor;

/** Prepares to look rows up in `index` by `keys`. What it gives for a batch is valid until the next. */
export function cursorOpener(
  keys: readonly Expression[],
  index: JoinIndex,
  layout: readonly Attribute[],
  how: Evaluation,
): (selection: Selection) => OpenCursor {
  const { rows } = index;
  const compile = (e: Expression) => compileExpression(e, layout, { ...how, reuse: () => true });
  const [columns, find, scratch] = [keys.map(compile), bucketFinder(index), new Scratch()];
  const ends =
    "bounds" in rows
      ? [rows.bounds.low, rows.bounds.high].map((end) => end && compile(end.left))
      : [];
  return (selection) => {
    const all = find({ length: selection.length, columns: columns.map((key) => key(selection)) });
    const bounds = ends.map((end) => end?.(selection));
    return (most, settled) => {
      const buckets = settled ? all.map((bucket, row) => bucket | -settled[row]) : all;
      if ("only" in rows) return new OnlyCursor(rows.only, buckets, scratch);
      return "bounds" in rows
        ? new RangeCursor(rows, buckets, most, bounds)
        : new PairCursor(rows, buckets, most);
    };
  };
}
