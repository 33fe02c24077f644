import { allocate, DoubleType, IntegerType, numberVector, type Vector } from "../../data";
import type { WindowFunction, WindowLayout } from "../definition";
import { positiveInt } from "./row-count";

/**
 * The value for a run of rows that tie. It is the `run`th of a partition of `size` rows, and has
 * those from `start` up to `end`. All count from 0.
 */
type Standing = (start: number, end: number, run: number, size: number) => number;

function defineRanking(
  label: string,
  summary: string,
  whole: boolean,
  standing: Standing,
): WindowFunction {
  const evaluate = (_: unknown, layout: WindowLayout): Vector => {
    const { length, partitions } = layout;
    const peers = layout.peers();
    const values = whole ? allocate(Int32Array, length) : allocate(Float64Array, length);
    for (let p = 1, at = 0; p < partitions.length; p++) {
      const [first, size] = [partitions[p - 1], partitions[p] - partitions[p - 1]];
      for (let run = 0; peers[at] < partitions[p]; run++, at++) {
        const value = standing(peers[at] - first, peers[at + 1] - first, run, size);
        for (let row = peers[at]; row < peers[at + 1]; row++) values[row] = value;
      }
    }
    return numberVector(values);
  };
  return {
    ...withoutArguments(label.toLowerCase(), summary),
    label: () => `${label}()`,
    bind: () => ({ inputs: [], type: whole ? IntegerType : DoubleType, nullable: false, evaluate }),
  };
}

function withoutArguments(name: string, summary: string): Omit<WindowFunction, "bind"> {
  return { kind: "window", name, parameters: "", summary, arity: [0, 0], frame: "running" };
}

export const rank = defineRanking(
  "RANK",
  "One more than the number of rows that sort before this one, so ties leave gaps.",
  true,
  (start) => start + 1,
);

export const denseRank = defineRanking(
  "DENSE_RANK",
  "Like `rank`, but ties leave no gaps.",
  true,
  (_start, _end, run) => run + 1,
);

export const percentRank = defineRanking(
  "PERCENT_RANK",
  "The share of the partition's other rows that sort before this one.",
  false,
  (start, _end, _run, size) => (size > 1 ? start / (size - 1) : 0),
);

export const cumeDist = defineRanking(
  "cume_dist",
  "The share of the partition's rows that sort before this one or tie with it.",
  false,
  (_start, end, _run, size) => end / size,
);

export const rowNumber: WindowFunction = {
  ...withoutArguments("row_number", "The position of the row in its partition, from 1."),
  bind: () => ({
    inputs: [],
    type: IntegerType,
    nullable: false,
    evaluate: (_, layout) => tiles(layout, Infinity),
  }),
};

export const ntile: WindowFunction = {
  kind: "window",
  name: "ntile",
  parameters: "[n]",
  summary: "Which of `n` nearly equal parts of the partition the row is in, from 1.",
  arity: [0, 1],
  frame: "running",
  label: ([n = "1"]) => `ntile(${n})`,
  bind(signature, settings) {
    const count = signature.args.length > 0 ? positiveInt("ntile", signature, 0, settings) : 1;
    return {
      inputs: signature.args.map(() => null),
      type: IntegerType,
      nullable: false,
      evaluate: (_, layout) => tiles(layout, count),
    };
  },
};

/** Cuts each partition into at most `count` parts, the longer ones first, and numbers them. */
function tiles({ length, partitions }: WindowLayout, count: number): Vector {
  const values = allocate(Int32Array, length);
  for (let p = 1, row = 0; p < partitions.length; p++) {
    const size = partitions[p] - row;
    const parts = Math.min(count, size);
    const shortest = Math.floor(size / parts);
    const longer = size - shortest * parts;
    for (let tile = 1; tile <= parts; tile++) {
      for (const end = row + shortest + (tile <= longer ? 1 : 0); row < end;) values[row++] = tile;
    }
  }
  return numberVector(values);
}
