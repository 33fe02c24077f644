import { allocateLike } from "./allocate";
import { takeVector } from "./take";
import { numberVector, stringVector, type Batch, type NumberVector, type Vector } from "./vector";

/**
 * `batch` with row `i` moved to `positions[i]`, a permutation. It reads in order, so it beats
 * `takeBatch` when the rows fall into a few ascending runs, as they do into buckets.
 */
export function scatterBatch({ length, columns }: Batch, positions: Int32Array): Batch {
  let rows: Int32Array | undefined;
  const move = (vector: Vector): Vector => {
    if (vector.kind !== "number" && vector.kind !== "string") {
      return takeVector(vector, (rows ??= inverse(positions)));
    }
    const validity = vector.validity && scatter(vector.validity, positions);
    return vector.kind === "number"
      ? numberVector(scatter(vector.values, positions), validity)
      : stringVector(scatter(vector.codes, positions), vector.dictionary, validity);
  };
  return { length, columns: columns.map(move) };
}

/** Four rows a turn, because V8 checks every array again on each turn. */
function scatter<T extends NumberVector["values"]>(values: T, positions: Int32Array): T {
  const moved = allocateLike(values, values.length);
  let i = 0;
  for (const last = values.length - 4; i <= last; i += 4) {
    moved[positions[i]] = values[i];
    moved[positions[i + 1]] = values[i + 1];
    moved[positions[i + 2]] = values[i + 2];
    moved[positions[i + 3]] = values[i + 3];
  }
  for (; i < values.length; i++) moved[positions[i]] = values[i];
  return moved;
}

function inverse(positions: Int32Array): Int32Array {
  const rows = new Int32Array(positions.length);
  for (let row = 0; row < rows.length; row++) rows[positions[row]] = row;
  return rows;
}
