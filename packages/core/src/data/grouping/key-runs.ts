import { selectLoop } from "../codegen/array-loop";
import { Scratch } from "../vector/scratch";

const SAMPLED_ROWS = 8;

/** Whether the rows from `first` up to `end` seem to come in long runs of one key. */
export function looksSorted(words: Int32Array, width: number, first: number, end: number): boolean {
  const step = Math.floor((end - first) / SAMPLED_ROWS);
  if (step < SAMPLED_ROWS) return false;
  let changes = 0;
  for (let row = first; row + step <= end && changes < 2; row += step) {
    let difference = 0;
    for (let k = row * width; k < (row + 4) * width; k++) difference |= words[k] ^ words[k + width];
    changes += +(difference !== 0);
  }
  return changes < 2;
}

const listChanges = selectLoop(
  "words, width",
  "+(words[i] !== words[(i + width) | 0])",
  (i, words: Int32Array, width: number) => words[i] !== words[i + width],
);

const scratch = new Scratch();

/** Lists in `starts` the rows whose key differs from the one before, and `first`. Gives their count. */
export function listRunStarts(
  words: Int32Array,
  width: number,
  first: number,
  end: number,
  starts: Int32Array,
): number {
  const compared = (end - first - 1) * width;
  const changes = listChanges(
    compared,
    scratch.array(Int32Array, compared),
    words.subarray(first * width),
    width,
  );
  let count = 0;
  starts[count++] = first;
  for (let i = 0; i < changes.length; i++) {
    const row = first + 1 + ((changes[i] / width) | 0);
    if (row !== starts[count - 1]) starts[count++] = row;
  }
  return count;
}
