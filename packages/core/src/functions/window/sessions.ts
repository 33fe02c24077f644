import { takeVector, valueReader, type DataType, type Integer, type Vector } from "../../data";
import type { WindowFunction, WindowLayout } from "../definition";

/** For each row, the first row of its session, and the one that ends last. Sessions that touch are one. */
function sessionRows(
  args: readonly Vector[],
  type: DataType,
  { length, partitions }: WindowLayout,
): Int32Array[] {
  const [start, end] = args.map((arg) => valueReader(arg, type) as (row: number) => Integer);
  const [firsts, lasts] = [new Int32Array(length), new Int32Array(length)];
  for (let p = 1, row = 0; p < partitions.length; p++) {
    while (row < partitions[p]) {
      const first = row;
      let last = row;
      while (++row < partitions[p] && start(row) <= end(last)) if (end(row) > end(last)) last = row;
      firsts.fill(first, first, row);
      lasts.fill(last, first, row);
    }
  }
  return [firsts, lasts];
}

/** The bounds of `session_window`, over rows that are sorted by their start and have no nulls. */
export const SESSION_BOUNDS = ["session_start", "session_end"].map(
  (name, bound): WindowFunction => ({
    kind: "window",
    name,
    hidden: true,
    parameters: "start, end",
    summary: "A bound of the run of overlapping spans that this row's is in.",
    arity: [2, 2],
    frame: "running",
    bind: ({ args: [{ type }] }) => ({
      inputs: [type, type],
      type,
      nullable: false,
      evaluate: (args, layout) => takeVector(args[bound], sessionRows(args, type, layout)[bound]),
    }),
  }),
);
