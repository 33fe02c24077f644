import { arrayLoop } from "../codegen/array-loop";
import { Scratch } from "./scratch";
import { rowsWhere } from "./selection";
import { sliceVector } from "./slice";
import { takeVector } from "./take";
import type { NumberVector } from "./vector";

export const BLOCK_ROWS = 8192;

/**
 * The least and the greatest stored number in each block of a column's rows. A NaN counts as
 * Infinity, since it sorts last. In a block of nothing but nulls, the least is above the greatest.
 */
export interface BlockRanges {
  readonly least: Float64Array;
  readonly greatest: Float64Array;
}

const widen = arrayLoop(
  "values, range",
  `const x = values[i];
   if (x < range[0]) range[0] = x;
   if (!(x <= range[1])) range[1] = x === x ? x : Infinity;`,
  (i, values: NumberVector["values"], range: Float64Array) => {
    range[0] = Math.min(range[0], Number.isNaN(values[i]) ? Infinity : values[i]);
    range[1] = Math.max(range[1], Number.isNaN(values[i]) ? Infinity : values[i]);
  },
);

export function blockRanges(vector: NumberVector): BlockRanges {
  const blocks = Math.ceil(vector.length / BLOCK_ROWS);
  const [least, greatest] = [new Float64Array(blocks), new Float64Array(blocks)];
  const [range, rows, present] = [new Float64Array(2), new Scratch(), new Scratch()];
  for (let block = 0; block < blocks; block++) {
    const start = block * BLOCK_ROWS;
    const all = sliceVector(vector, start, Math.min(vector.length, start + BLOCK_ROWS));
    const some = all.validity ? takeVector(all, rowsWhere(all.validity, 1, rows), present) : all;
    range.set([Infinity, -Infinity]);
    widen(some.length, (some as NumberVector).values, range);
    [least[block], greatest[block]] = range;
  }
  return { least, greatest };
}
