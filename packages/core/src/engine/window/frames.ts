import { valueReader, type Vector } from "../../data";
import type { Bounds, WindowLayout } from "../../functions";
import { compareDirected } from "../sort/compare-directed";
import type { SortColumn } from "../sort/order-key";

/** One end of a frame. A `range` edge names the column of bounding values, and the key in its type. */
export type EdgeSpec =
  | { readonly kind: "unbounded" | "peers" }
  | { readonly kind: "rows"; readonly offset: number }
  | { readonly kind: "range"; readonly key: SortColumn; readonly bound: number };

export interface FrameSpec {
  readonly start: EdgeSpec;
  readonly end: EdgeSpec;
}

type Runs = Pick<WindowLayout, "length" | "partitions" | "peers">;

/** Each row's frame. Neither starts nor ends ever decrease, and an empty frame ends at its start. */
export function frameBounds(frame: FrameSpec, runs: Runs, columns: readonly Vector[]): Bounds {
  const starts = edgeRows(frame.start, 0, runs, columns);
  const ends = edgeRows(frame.end, 1, runs, columns);
  for (let row = 0; row < ends.length; row++) if (ends[row] < starts[row]) ends[row] = starts[row];
  return { starts, ends };
}

/** `side` is 0 for the first row inside a frame, and 1 for the first row after it. */
function edgeRows(edge: EdgeSpec, side: 0 | 1, runs: Runs, columns: readonly Vector[]): Int32Array {
  const rows = new Int32Array(runs.length);
  const cuts = edge.kind === "peers" ? runs.peers() : runs.partitions;
  if (edge.kind === "range") {
    const { key, bound } = edge;
    const [readKey, readBound] = [key.column, bound].map((c) => valueReader(columns[c], key.type));
    for (let run = 1; run < cuts.length; run++) {
      const end = cuts[run];
      for (let row = cuts[run - 1], at = row; row < end; row++) {
        const limit = readBound(row);
        while (at < end && Math.sign(compareDirected(readKey(at), limit, key)) < side) at++;
        rows[row] = at;
      }
    }
  } else {
    // Far enough to be cut back to the run's own end, from any row.
    const offset = edge.kind === "rows" ? edge.offset + side : (2 * side - 1) * runs.length;
    for (let run = 1; run < cuts.length; run++) {
      const [start, end] = [cuts[run - 1], cuts[run]];
      for (let row = start; row < end; row++) {
        rows[row] = Math.max(start, Math.min(end, row + offset));
      }
    }
  }
  return rows;
}

/** Frames of which no two neighbours are equal. */
export interface DistinctFrames extends Bounds {
  /** For each row, the position of its frame. */
  readonly frameOf: Int32Array;
}

/** Drops the repeats from the bounds that it is given, in place. */
export function distinctFrames({ starts, ends }: Bounds): DistinctFrames {
  const { length } = starts;
  const frameOf = new Int32Array(length);
  let last = -1;
  for (let row = 0; row < length; row++) {
    if (row === 0 || starts[row] !== starts[last] || ends[row] !== ends[last]) {
      starts[++last] = starts[row];
      ends[last] = ends[row];
    }
    frameOf[row] = last;
  }
  return { starts: starts.subarray(0, last + 1), ends: ends.subarray(0, last + 1), frameOf };
}
